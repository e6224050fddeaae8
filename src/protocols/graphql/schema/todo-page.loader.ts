import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { TodoDto } from '../../../todos/dto/todo.dto.js';
import { ListingService } from '../../../todos/querying/listing.service.js';
import type { TodoQuery } from '../../../todos/querying/todo-query.js';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { DEFAULT_PAGE } from './cost.js';
import type { QueryBudget } from './query-budget.js';
import type { TodoPage } from './types.js';

@Injectable()
export class TodoPageLoader {
  constructor(
    private readonly todos: TodosService,
    private readonly listing: ListingService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  load(actor: User, budget: QueryBudget, { limit = DEFAULT_PAGE, ...query }: TodoQuery): Promise<TodoPage> {
    budget.countItems(Math.max(limit, DEFAULT_PAGE));
    return budget.enqueue(async () => {
      const page = await this.todos.list(actor, { ...query, limit });
      const items = await budget.collect(page, (todos) => this.mapper.mapArray(todos, Todo, TodoDto));
      return {
        getItems: () => budget.throttle('items', items),
        nextCursor: page.next,
        count: () => budget.enqueue(() => this.listing.count(actor, query)),
      };
    });
  }
}
