import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, LessThan, Not, Repository } from 'typeorm';
import { PreparedTable } from '../database/prepared-table.js';
import type { Instant } from '../time/instant.js';
import type { User } from '../users/user.entity.js';
import { rankOf } from './priority.js';
import type { TodoFilter } from './todo-query.js';
import { type Position, type Sort, sortKey } from './todo-sort.js';
import { Todo } from './todo.entity.js';

const VISIBLE = 'todo.ownerId = :actorId';

@Injectable()
export class TodosRepository {
  private readonly table: PreparedTable<Todo>;

  constructor(@InjectRepository(Todo) private readonly todos: Repository<Todo>) {
    this.table = new PreparedTable(todos, 'todo');
  }

  /** A todo the actor may see, in the trash or not. */
  find(actor: User, id: number): Promise<Todo | undefined> {
    return this.table.selectOne(['todo.id = :id', VISIBLE], { id, actorId: actor.id });
  }

  page(actor: User, filter: TodoFilter, sort: Sort, limit: number, after?: Position): Promise<Todo[]> {
    const { where, parameters } = conditions(actor, filter);
    const { column, descending } = sortKey(sort);
    const direction = descending ? 'DESC' : 'ASC';
    if (after) where.push(`(todo.${column}, todo.id) ${descending ? '<' : '>'} (:key, :id)`);
    return this.table.select(
      { where, orderBy: { [`todo.${column}`]: direction, 'todo.id': direction }, limit },
      { ...parameters, ...after },
    );
  }

  async count(actor: User, filter: TodoFilter): Promise<number> {
    const { where, parameters } = conditions(actor, filter);
    return (await this.table.aggregate('COUNT(*)', where, parameters)) ?? 0;
  }

  lastOrder(actor: User): Promise<number | null> {
    const { where, parameters } = conditions(actor, {});
    return this.table.aggregate('MAX(todo.order)', where, parameters);
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.table.insert(todo);
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.table.update(before, after);
  }

  async trashAll(actor: User, { completed, priority }: TodoFilter, at: Instant): Promise<void> {
    await this.todos.update(
      {
        ownerId: actor.id,
        deletedAt: IsNull(),
        ...(completed !== undefined && { completed }),
        ...(priority && { priority }),
      },
      { deletedAt: at, updatedAt: at, version: () => '"version" + 1' },
    );
  }

  async emptyTrash(actor: User): Promise<void> {
    await this.todos.delete({ ownerId: actor.id, deletedAt: Not(IsNull()) });
  }

  async deleteTrashedBefore(cutoff: Instant): Promise<void> {
    await this.todos.delete({ deletedAt: LessThan(cutoff) });
  }
}

function conditions(
  actor: User,
  { completed, priority, trashed }: TodoFilter,
): { where: string[]; parameters: Record<string, unknown> } {
  const where = [VISIBLE, trashed ? 'todo.deletedAt IS NOT NULL' : 'todo.deletedAt IS NULL'];
  if (completed !== undefined) where.push('todo.completed = :completed');
  if (priority) where.push('todo.priority = :priority');
  return { where, parameters: { actorId: actor.id, completed, priority: priority && rankOf(priority) } };
}
