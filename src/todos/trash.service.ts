import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../database/transactions.js';
import { Schedule } from '../events/schedule.js';
import { NotFound } from '../http/problem.js';
import { DAY, fromNow, HOUR, now } from '../time/instant.js';
import type { User } from '../users/user.entity.js';
import type { TodoFilter } from './todo-query.js';
import type { Todo } from './todo.entity.js';
import { TodosRepository } from './todos.repository.js';
import { TodosService } from './todos.service.js';

const KEPT_FOR = 30 * DAY;

@Injectable()
export class TrashService implements OnModuleInit {
  constructor(
    private readonly todos: TodosRepository,
    private readonly service: TodosService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear old trash', () =>
      this.transactions.run(() => this.todos.deleteTrashedBefore(fromNow(-KEPT_FOR))),
    );
  }

  trash(actor: User, id: number): Promise<Todo> {
    return this.service.update(actor, id, { deletedAt: now() });
  }

  async trashAll(actor: User, filter: TodoFilter): Promise<void> {
    if (!filter.trashed) await this.transactions.run(() => this.todos.trashAll(actor, filter, now()));
  }

  /** Restoring a todo that is not in the trash changes nothing, so a retry is safe. */
  restore(actor: User, id: number): Promise<Todo> {
    return this.transactions.run(async () => {
      const todo = await this.todos.find(actor, id);
      if (!todo) throw new NotFound('todo');
      if (!todo.deletedAt) return todo;
      const restored = { ...todo, deletedAt: null, version: todo.version + 1, updatedAt: now() };
      await this.todos.update(todo, restored);
      return restored;
    });
  }

  empty(actor: User): Promise<void> {
    return this.transactions.run(() => this.todos.emptyTrash(actor));
  }
}
