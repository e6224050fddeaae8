import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import { insertWithIds, reserveIds } from '../common/database/bulk-insert.js';
import { inIds } from '../common/database/ids.js';
import { RowShape } from '../common/database/prepared/row-shape.js';
import type { Sized } from '../common/http/sized.js';
import type { Action } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { REF_FIELDS } from './outline/todo-ref.js';
import { derivedColumns, labelKeys } from './querying/derived-columns.js';
import { type PageOptions, PreparedTodoQueries } from './querying/prepared-todo-queries.js';
import { buildConditions, type PlainFilter } from './querying/todo-conditions.js';
import { SIZE_SQL } from './querying/row-size.js';
import { Todo } from './todo.entity.js';
import type { TodoState } from './todo.events.js';

@Injectable()
export class TodosRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedTodoQueries,
  ) {}

  /** A todo, in the trash or not, in a list where the actor may do this. In a transaction, that list is locked first. */
  find(actor: User, id: number, action: Action = 'read'): Promise<Todo | undefined> {
    return this.prepared.findOne(actor, id, action);
  }

  findByIds(actor: User, ids: number[], trashed = false): Promise<Todo[]> {
    return this.prepared.findByIds(actor, ids, trashed);
  }

  findPage(actor: User, filter: PlainFilter, options: PageOptions): Promise<Todo[]> {
    return this.prepared.findPage(actor, filter, options);
  }

  /** Checks no access. */
  findByIdsUnchecked(ids: number[]): Promise<Todo[]> {
    return this.todos
      .createQueryBuilder('todo')
      .addSelect('todo.trashedWithParent')
      .where({ id: inIds(ids) })
      .orderBy({ 'todo.order': 'ASC', 'todo.id': 'ASC' })
      .getMany();
  }

  /** Each todo's TodoRef and these fields. Checks no access. */
  findFields(ids: number[], fields: (keyof Todo)[]): Promise<TodoState[]> {
    return this.todos.find({
      select: [...new Set([...REF_FIELDS, ...fields])],
      where: { id: inIds(ids) },
      order: { id: 'ASC' },
    });
  }

  findSizes(ids: number[]): Promise<Sized[]> {
    return this.selectSizes()
      .where({ id: inIds(ids) })
      .getRawMany();
  }

  /** The first `limit` subtasks, in their order. Checks no access. */
  findSubtaskSizes(parentIds: number[], limit: number): Promise<Sized[]> {
    return this.selectSizes()
      .where({ parentId: inIds(parentIds), deletedAt: IsNull() })
      .orderBy({ 'todo.parentId': 'ASC', 'todo.order': 'ASC', 'todo.id': 'ASC' })
      .limit(limit)
      .getRawMany();
  }

  async count(actor: User, filter: PlainFilter): Promise<number> {
    const { sql, parameters } = buildConditions(actor, filter);
    // Not getCount, whose COUNT(DISTINCT) would sort them all.
    const row = await this.todos
      .createQueryBuilder('todo')
      .select('COUNT(*)', 'count')
      .where(sql, parameters)
      .getRawOne<{ count: number }>();
    return row?.count ?? 0;
  }

  findLastOrder(listId: number): Promise<number> {
    return this.prepared.findLastOrder(listId);
  }

  /** The todo as `insert` would return it, with 0 for an id. */
  withDefaults(todo: Partial<Todo>): Todo {
    const shape = new RowShape(this.todos.metadata);
    return shape.toInsertedEntity(0, shape.toRow(todo)) as unknown as Todo;
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.prepared.insert({ ...todo, ...derivedColumns(todo) });
  }

  reserveIds(count: number): Promise<number[]> {
    return reserveIds(this.todos, count);
  }

  /** An import has worked out the derived columns already, before its transaction. */
  insertAll(todos: Partial<Todo>[]): Promise<void> {
    const rows = todos.map((todo) => (todo.searchText ? todo : { ...todo, ...derivedColumns(todo) }));
    return insertWithIds(this.todos, rows);
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.prepared.update(before, { ...after, ...derivedColumns(after, before) });
  }

  /** Gives any number of todos the same values, and each its next version. */
  async updateAll(ids: number[], changes: Partial<Todo>): Promise<void> {
    await this.todos.update(
      { id: inIds(ids) },
      { ...changes, labelKeys: changes.labels && labelKeys(changes.labels), version: () => '"version" + 1' },
    );
  }

  async deleteAll(ids: number[]): Promise<void> {
    await this.todos.delete({ id: inIds(ids) });
  }

  private selectSizes(): SelectQueryBuilder<Todo> {
    return this.todos.createQueryBuilder('todo').select('todo.id', 'id').addSelect(SIZE_SQL, 'bytes');
  }
}
