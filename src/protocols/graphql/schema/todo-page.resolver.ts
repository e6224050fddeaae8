import { Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { TodoDto } from '../../../todos/dto/todo.dto.js';
import type { ThrottledItems } from './query-budget.js';
import { TodoPage, TodoType } from './types.js';

@Resolver(() => TodoPage)
export class TodoPageResolver {
  @ResolveField(() => [TodoType])
  items(@Parent() page: TodoPage): ThrottledItems<TodoDto> {
    return page.getItems();
  }

  @ResolveField(() => Int, { description: 'The matches on all pages' })
  totalCount(@Parent() page: TodoPage): Promise<number> {
    return page.count();
  }
}
