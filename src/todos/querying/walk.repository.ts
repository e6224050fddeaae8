import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds } from '../../common/database/ids.js';
import { isPostgres, queryRows } from '../../common/database/prepared/statement.js';
import type { Range } from '../../common/http/paging.js';
import { MAX_ID } from '../../common/http/parse-id.pipe.js';
import { listsAllowing } from '../../lists/access/permissions.js';
import { Todo } from '../todo.entity.js';
import type { Conditions } from './todo-conditions.js';
import { type TodoWindow, WINDOW_SIZE } from './todo-window.js';

/**
 * Where most ids are this user's, a window is simply the next range of ids. This is how many go by before that is
 * checked again.
 */
const UNMEASURED = 8;

/**
 * Splits one user's todos into windows of bounded size, so that a query which no index can answer runs in short
 * parts.
 */
@Injectable()
export class WalkRepository {
  constructor(@InjectRepository(Todo) private readonly todos: Repository<Todo>) {}

  async findIdsAfter(scope: Conditions, range: Range): Promise<number[]> {
    const sql = this.idsSql(scope);
    return getIds(await queryRows(this.todos, sql, { ...scope.parameters, ...range }));
  }

  /** Each todo of the scope whose id is beyond `after` is in one window, and the windows ascend. */
  async *windows(scope: Conditions, after = 0): AsyncGenerator<TodoWindow> {
    const sql = `${this.table} WHERE ${scope.sql} AND todo."id" > :after AND todo."id" <= :until`;
    for (let unmeasured = 0; after < MAX_ID;) {
      const until =
        unmeasured > 0 ? Math.min(after + WINDOW_SIZE, MAX_ID) : await this.endOfWindow(scope, after);
      if (unmeasured > 0) unmeasured -= 1;
      else if (until - after <= 2 * WINDOW_SIZE) unmeasured = UNMEASURED;
      yield { sql, parameters: { ...scope.parameters, after, until } };
      after = until;
      // better-sqlite3 answers without a turn of the event loop.
      await setImmediate();
    }
  }

  private async endOfWindow(scope: Conditions, after: number): Promise<number> {
    const sql = `SELECT COUNT(*) AS "count", MAX("id") AS "last" FROM (${this.idsSql(scope)}) ids`;
    const parameters = { ...scope.parameters, after, limit: WINDOW_SIZE };
    const [found] = await queryRows<{ count: number; last: number }>(this.todos, sql, parameters);
    return found?.count === WINDOW_SIZE ? found.last : MAX_ID;
  }

  /** SQLite stops early in each list by itself. PostgreSQL needs that spelt out. */
  private idsSql(scope: Conditions): string {
    const select = `SELECT todo."id" AS "id" FROM ${this.table} WHERE ${scope.sql} AND todo."id" > :after`;
    if (!isPostgres(this.todos.manager)) return `${select} ORDER BY todo."id" LIMIT :limit`;
    // With a plain equality, it may walk the primary key instead, through everyone's todos.
    const inList = 'todo."listId" BETWEEN m."listId" AND m."listId"';
    const inOneList = `${select} AND ${inList} ORDER BY todo."listId", todo."id" LIMIT :limit`;
    return `SELECT found."id" FROM ${listsAllowing('read')} m, LATERAL (${inOneList}) found ORDER BY 1 LIMIT :limit`;
  }

  private get table(): string {
    return isPostgres(this.todos.manager) ? '"todos" todo' : '"todos" todo INDEXED BY "todos_by_id"';
  }
}
