import { Injectable } from '@nestjs/common';
import { Transactions } from '../database/transactions.js';
import { MAX_PAGE, type Page } from '../http/paging.js';
import { NotFound } from '../http/problem.js';
import { now } from '../time/instant.js';
import type { User } from '../users/user.entity.js';
import type { TodoQuery } from './todo-query.js';
import { cursorAfter, positionOf } from './todo-sort.js';
import type { Todo } from './todo.entity.js';
import { TodosRepository } from './todos.repository.js';

@Injectable()
export class TodosService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly transactions: Transactions,
  ) {}

  async list(
    actor: User,
    { sort = 'order', limit = MAX_PAGE, cursor, count, ...filter }: TodoQuery,
  ): Promise<Page<Todo>> {
    const after = cursor === undefined ? undefined : positionOf(cursor, sort);
    // One more than is wanted shows whether another page follows.
    const found = await this.todos.page(actor, filter, sort, limit + 1, after);
    const last = found.length > limit ? found[limit - 1] : undefined;
    return {
      items: found.slice(0, limit),
      next: last && cursorAfter(last, sort),
      total: count ? await this.todos.count(actor, filter) : undefined,
    };
  }

  async get(actor: User, id: number): Promise<Todo> {
    const todo = await this.todos.find(actor, id);
    if (!todo || todo.deletedAt) throw new NotFound('todo');
    return todo;
  }

  create(actor: User, draft: Partial<Todo>): Promise<Todo> {
    return this.transactions.run(async () => {
      const at = now();
      return this.todos.insert({
        ...draft,
        ownerId: actor.id,
        createdBy: actor.id,
        updatedBy: actor.id,
        order: draft.order ?? ((await this.todos.lastOrder(actor)) ?? 0) + 1,
        createdAt: at,
        updatedAt: at,
        completedAt: draft.completed ? at : null,
      });
    });
  }

  update(actor: User, id: number, changes: Partial<Todo>): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.get(actor, id);
      const at = now();
      const updated = { ...todo, ...changes, version: todo.version + 1, updatedAt: at, updatedBy: actor.id };
      updated.completedAt = updated.completed ? (todo.completedAt ?? at) : null;
      await this.todos.update(todo, updated);
      return updated;
    });
  }
}
