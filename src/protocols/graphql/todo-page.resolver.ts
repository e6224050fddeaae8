import { Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { TodoPage } from './types.js';

@Resolver(() => TodoPage)
export class TodoPageResolver {
  @ResolveField(() => Int, { description: 'The matches on all pages' })
  totalCount(@Parent() page: TodoPage): Promise<number> {
    return page.count();
  }
}
