import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { among } from '../common/database/ids.js';
import { PreparedSql } from '../common/database/prepared/prepared-sql.js';
import { onPostgres } from '../common/database/prepared/statement.js';
import { type Action, listsAllowing } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { derivedColumns } from './querying/derived-columns.js';
import { pageIdsSql, shapeOf } from './querying/page-sql.js';
import { conditionsOf, visibleTo } from './querying/todo-conditions.js';
import type { TodoFilter } from './querying/todo-query.js';
import { type Position, type Sort, sortKey } from './querying/todo-sort.js';
import { Todo } from './todo.entity.js';

type Query = SelectQueryBuilder<Todo>;

/** One todo, a page, an insert and an update are what most requests cost, so those are prepared. */
@Injectable()
export class TodosRepository {
  constructor(
    @InjectRepository(Todo) private readonly todos: Repository<Todo>,
    private readonly prepared: PreparedSql,
  ) {}

  /** A todo, in the trash or not, in a list where the actor may do this. */
  async find(actor: User, id: number, action: Action = 'read'): Promise<Todo | undefined> {
    const build = (): Query =>
      this.query().where(`todo.id = :id AND todo.listId IN ${listsAllowing(action)}`);
    const [todo] = await this.prepared.getMany(this.todos, `todo: to ${action}`, build, {
      id,
      actorId: actor.id,
    });
    return todo;
  }

  withIds(actor: User, ids: number[]): Promise<Todo[]> {
    // "+ 0" keeps SQLite from reading whole lists by their index, when these few rows would do.
    const build = (): Query =>
      this.query().where(
        `todo.id IN (:...ids) AND todo.listId + 0 IN ${listsAllowing('read')} AND todo.deletedAt IS NULL`,
      );
    return this.prepared.getMany(this.todos, 'todos: by id', build, { ids, actorId: actor.id });
  }

  subtasksOf(actor: User, parentIds: number[]): Promise<Todo[]> {
    return this.todos.find({
      where: { ...visibleTo(actor), parentId: among(parentIds) },
      order: { order: 'ASC', id: 'ASC' },
    });
  }

  page(actor: User, filter: TodoFilter, sort: Sort, limit: number, after?: Position): Promise<Todo[]> {
    const { sql: where, parameters } = conditionsOf(actor, filter);
    const shape = shapeOf(where, filter, sort, after !== undefined);
    const build = (): Query => {
      const { column, descending } = sortKey(sort);
      const direction = descending ? 'DESC' : 'ASC';
      return this.query()
        .where(`todo.id IN (${pageIdsSql(shape, onPostgres(this.todos.manager))})`)
        .orderBy({ [`todo.${column}`]: direction, 'todo.id': direction });
    };
    const name = `page: ${Object.values(shape).join()}`;
    return this.prepared.getMany(this.todos, name, build, { ...parameters, ...after, limit });
  }

  async count(actor: User, filter: TodoFilter): Promise<number> {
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
    const [last] = await this.prepared.getRawMany<Todo>(this.todos, 'list: last order', build, { listId });
    return last?.order ?? 0;
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.prepared.insert(this.todos, { ...todo, ...derivedColumns(todo) });
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.prepared.update(this.todos, before, { ...after, ...derivedColumns(after, before) });
  }

  /** Gives any number of todos the same values, and each its next version. */
  async updateAll(ids: number[], changes: Partial<Todo>): Promise<void> {
    await this.todos.update({ id: among(ids) }, { ...changes, version: () => '"version" + 1' });
  }

  async deleteAll(ids: number[]): Promise<void> {
    await this.todos.delete({ id: among(ids) });
  }

  private query(): Query {
    return this.todos.createQueryBuilder('todo').select([]);
  }
}
