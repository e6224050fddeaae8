import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { PreparedTable } from '../common/database/prepared-table.js';
import { type ListRole, LISTS_OF } from '../lists/access/permissions.js';
import type { User } from '../users/user.entity.js';
import { derivedColumns } from './querying/derived-columns.js';
import { pageIdsSql } from './querying/page-sql.js';
import { accessibleAs, conditionsOf, LIVE } from './querying/todo-conditions.js';
import type { TodoFilter } from './querying/todo-query.js';
import { type Position, type Sort, sortKey } from './querying/todo-sort.js';
import { Todo } from './todo.entity.js';

const BY_ORDER = { 'todo.order': 'ASC', 'todo.id': 'ASC' } as const;

@Injectable()
export class TodosRepository {
  private readonly table: PreparedTable<Todo>;

  constructor(@InjectRepository(Todo) todos: Repository<Todo>) {
    this.table = new PreparedTable(todos, 'todo');
  }

  /** A todo, in the trash or not, in a list where the actor has at least this role. */
  find(actor: User, id: number, role: ListRole = 'viewer'): Promise<Todo | undefined> {
    return this.table.selectOne(['todo.id = :id', accessibleAs(role)], { id, actorId: actor.id });
  }

  /** The visible todos outside the trash that have one of these ids, or one of these parents. */
  findAll(actor: User, by: 'id' | 'parentId', ids: number[]): Promise<Todo[]> {
    // "+ 0" keeps SQLite from reading whole lists by their index, when these few rows would do.
    const where = [`todo.${by} IN (:...ids)`, `todo.listId + 0 IN ${LISTS_OF.viewer}`, LIVE];
    return this.table.select({ where, orderBy: BY_ORDER }, { ids, actorId: actor.id });
  }

  page(actor: User, filter: TodoFilter, sort: Sort, limit: number, after?: Position): Promise<Todo[]> {
    const { where, parameters } = conditionsOf(actor, filter);
    const { column, descending } = sortKey(sort);
    const direction = descending ? 'DESC' : 'ASC';
    const ids = pageIdsSql({
      where,
      filter,
      sort,
      resumes: Boolean(after),
      postgres: this.table.statements.postgres,
    });
    return this.table.selectAmong(ids, `"${column}" ${direction}, "id" ${direction}`, {
      ...parameters,
      ...after,
      limit,
    });
  }

  async count(actor: User, filter: TodoFilter): Promise<number> {
    const { where, parameters } = conditionsOf(actor, filter);
    return (await this.table.aggregate('COUNT(*)', where, parameters)) ?? 0;
  }

  /** Each combination of labels that is in use, oldest first. */
  async labelSets(actor: User): Promise<{ labels: string[]; count: number }[]> {
    const rows = await this.table.statements.rows<{ labels: string; count: number }>(
      `SELECT "labels", COUNT(*) AS "count" FROM "todos"
       WHERE "listId" IN ${LISTS_OF.viewer} AND "deletedAt" IS NULL GROUP BY "labels" ORDER BY MIN("id")`,
      { actorId: actor.id },
    );
    return rows.map(({ labels, count }) => ({ labels: JSON.parse(labels) as string[], count }));
  }

  async lastOrder(listId: number): Promise<number> {
    // Not MAX, for which PostgreSQL would read the whole list.
    const sql = `SELECT "order" FROM "todos" WHERE "listId" = :listId AND "deletedAt" IS NULL
      ORDER BY "deletedAt" DESC, "order" DESC LIMIT 1`;
    return (await this.table.statements.values(sql, { listId }))[0] ?? 0;
  }

  insert(todo: Partial<Todo>): Promise<Todo> {
    return this.table.insert({ ...todo, ...derivedColumns(todo) });
  }

  update(before: Todo, after: Todo): Promise<void> {
    return this.table.update(before, { ...after, ...derivedColumns(after, before) });
  }

  updateAll(ids: number[], changes: Partial<Todo>): Promise<void> {
    return this.table.updateAll(ids, changes, '"version" = "version" + 1');
  }

  async deleteAll(ids: number[]): Promise<void> {
    await this.table.statements.run('DELETE FROM "todos" WHERE "id" IN (:...ids)', { ids });
  }
}
