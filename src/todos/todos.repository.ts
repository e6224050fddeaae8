import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import { among } from '../common/database/ids.js';
import { PreparedSql } from '../common/database/prepared/prepared-sql.js';
import { type Caps, RowShape } from '../common/database/prepared/row-shape.js';
import { onPostgres, withIdsWrittenIn } from '../common/database/prepared/statement.js';
import { Transactions } from '../common/database/transactions.js';
import type { Sized } from '../common/http/sized.js';
import { type Action, listsAllowing } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { derivedColumns, labelKeys } from './querying/derived-columns.js';
import { pageIdsSql, shapeOf } from './querying/page-sql.js';
import { conditionsOf, type PlainFilter, visibleTo } from './querying/todo-conditions.js';
import { type Position, type Sort, sortKey } from './querying/todo-sort.js';
import { WEIGHT } from './querying/weight.js';
import { Todo } from './todo.entity.js';

type Query = SelectQueryBuilder<Todo>;

/** One todo, a page, an insert and an update are what most requests cost, so those are prepared. */
@Injectable()
export class TodosRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedSql,
    private readonly transactions: Transactions,
  ) {}

  /** A todo, in the trash or not, in a list where the actor may do this. In a transaction, that list is locked first. */
  async find(actor: User, id: number, action: Action = 'read'): Promise<Todo | undefined> {
    const where = `todo."id" = :id AND todo."listId" IN ${listsAllowing(action)}`;
    const ids = { id, actorId: actor.id };
    const { locks } = this.transactions;
    if (locks)
      await locks.listsSelected(withIdsWrittenIn(`SELECT "listId" FROM "todos" todo WHERE ${where}`, ids));
    const [todo] = await this.prepared.getMany(
      this.todos,
      `todo: to ${action}`,
      () => this.query().where(where),
      ids,
    );
    // It may have moved to another list in between.
    return todo && locks && (await locks.lists([todo.listId])) ? this.find(actor, id, action) : todo;
  }

  /** With no regard to who may see them, for copying. */
  whole(ids: number[]): Promise<Todo[]> {
    return this.todos
      .createQueryBuilder('todo')
      .addSelect('todo.trashedWithParent')
      .where({ id: among(ids) })
      .orderBy({ 'todo.order': 'ASC', 'todo.id': 'ASC' })
      .getMany();
  }

  withIds(actor: User, ids: number[], trashed = false): Promise<Todo[]> {
    const state = `todo.deletedAt IS ${trashed ? 'NOT NULL' : 'NULL'}`;
    // "+ 0" keeps SQLite from reading whole lists by their index, when these few rows would do.
    const build = (): Query =>
      this.query().where(`todo.id IN (:...ids) AND todo.listId + 0 IN ${listsAllowing('read')} AND ${state}`);
    return this.prepared.getMany(this.todos, `todos: by id, ${state}`, build, { ids, actorId: actor.id });
  }

  sizesOf(ids: number[]): Promise<Sized[]> {
    return this.sizes()
      .where({ id: among(ids) })
      .getRawMany();
  }

  /** The first so many subtasks, in their order. Some may not be the actor's to see. */
  sizesBelow(parentIds: number[], limit: number): Promise<Sized[]> {
    return this.sizes()
      .where({ parentId: among(parentIds), deletedAt: IsNull() })
      .orderBy({ 'todo.parentId': 'ASC', 'todo.order': 'ASC', 'todo.id': 'ASC' })
      .limit(limit)
      .getRawMany();
  }

  subtasksOf(actor: User, parentIds: number[]): Promise<Todo[]> {
    return this.todos.find({
      where: { ...visibleTo(actor), parentId: among(parentIds) },
      order: { order: 'ASC', id: 'ASC' },
    });
  }

  page(
    actor: User,
    filter: PlainFilter,
    sort: Sort,
    limit: number,
    after?: Position,
    caps?: Caps,
  ): Promise<Todo[]> {
    const { sql: where, parameters } = conditionsOf(actor, filter);
    const shape = shapeOf(where, filter, sort, after !== undefined);
    const build = (): Query => {
      const { column, descending } = sortKey(sort);
      const direction = descending ? 'DESC' : 'ASC';
      return this.query()
        .where(`todo.id IN (${pageIdsSql(shape, onPostgres(this.todos.manager))})`)
        .orderBy({ [`todo.${column}`]: direction, 'todo.id': direction });
    };
    const name = `page: ${Object.values(shape).join()} ${JSON.stringify(caps)}`;
    return this.prepared.getMany(this.todos, name, build, { ...parameters, ...after, limit }, caps);
  }

  async count(actor: User, filter: PlainFilter): Promise<number> {
    const { sql, parameters } = conditionsOf(actor, filter);
    // Not getCount, whose COUNT(DISTINCT) would sort them all.
    const row = await this.query()
      .select('COUNT(*)', 'count')
      .where(sql, parameters)
      .getRawOne<{ count: number }>();
    return row?.count ?? 0;
  }

  async lastOrder(listId: number): Promise<number> {
    // Not MAX, for which PostgreSQL would read the whole list.
    const build = (): Query =>
      this.query()
        .select('todo.order', 'order')
        .where('todo.listId = :listId AND todo.deletedAt IS NULL')
        .orderBy({ 'todo.deletedAt': 'DESC', 'todo.order': 'DESC' })
        .limit(1);
    const [last] = await this.prepared.getRawMany<Todo>(this.todos, 'place: last order', build, { listId });
    return last?.order ?? 0;
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.prepared.insert(this.todos, { ...todo, ...derivedColumns(todo) });
  }

  /** The todo as `insert` would give it, with 0 for an id. */
  withDefaults(todo: Partial<Todo>): Todo {
    const shape = new RowShape(this.todos.metadata);
    return shape.inserted(0, shape.toRow(todo)) as unknown as Todo;
  }

  /** Gives their ids. */
  async insertAll(todos: Partial<Todo>[]): Promise<number[]> {
    const ids = await this.prepared.reserveIds(this.todos, todos.length);
    await this.prepared.insertAll(
      this.todos,
      todos.map((todo, index) => ({ ...todo, ...derivedColumns(todo), id: ids[index] })),
    );
    return ids;
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.prepared.update(this.todos, before, { ...after, ...derivedColumns(after, before) });
  }

  /** Gives any number of todos the same values, and each its next version. */
  async updateAll(ids: number[], changes: Partial<Todo>): Promise<void> {
    await this.todos.update(
      { id: among(ids) },
      { ...changes, labelKeys: changes.labels && labelKeys(changes.labels), version: () => '"version" + 1' },
    );
  }

  async deleteAll(ids: number[]): Promise<void> {
    await this.todos.delete({ id: among(ids) });
  }

  private sizes(): Query {
    return this.query().select('todo.id', 'id').addSelect(WEIGHT, 'bytes');
  }

  private query(): Query {
    return this.todos.createQueryBuilder('todo').select([]);
  }
}
