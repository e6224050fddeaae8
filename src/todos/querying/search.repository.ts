import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { among } from '../../common/database/ids.js';
import { onPostgres, queryRows } from '../../common/database/prepared/statement.js';
import type { Sized } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import { Todo } from '../todo.entity.js';
import { addNeedles, type Haystacks, HAYSTACKS, type Needle } from './needles.js';
import { pageIdsSql, shapeOf } from './page-sql.js';
import { addTests, Conditions, scopeOf } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';
import { type Position, type Sort, sortKey } from './todo-sort.js';
import type { TodoWindow } from './todo-window.js';
import { IS_HEAVY, WEIGHT } from './weight.js';

export interface Search {
  actor: User;
  filter: TodoFilter;
  needles: Needle[];
  sort: Sort;
  after?: Position;
}

export type Match = Sized & Position;
/** With no key, it is too heavy to have been tested yet. */
export type Candidate = Sized & { key: Position['key'] | null };

/** Each query here tests a bounded number of rows and bytes. */
@Injectable()
export class SearchRepository {
  constructor(@InjectRepository(Todo) private readonly todos: Repository<Todo>) {}

  /** The first todos of the search's scope in its sort, whether they match or not. */
  firstInSort({ actor, filter, sort, after }: Search, limit: number): TodoWindow {
    const { sql, parameters } = scopeOf(actor, filter);
    const shape = shapeOf(sql, { trashed: filter.trashed }, sort, after !== undefined);
    const ids = pageIdsSql(shape, onPostgres(this.todos.manager));
    return {
      sql: `"todos" todo WHERE todo."id" IN (${ids})`,
      parameters: { ...parameters, ...after, limit },
    };
  }

  candidates(search: Search, window: TodoWindow): Promise<Candidate[]> {
    const tests = this.testsOf(search);
    const key = `CASE WHEN ${IS_HEAVY} THEN NULL ELSE ${keyOf(search)} END`;
    const passes = `CASE WHEN ${IS_HEAVY} THEN TRUE ELSE ${tests.sql} END`;
    const sql = `SELECT todo."id" AS "id", ${WEIGHT} AS "bytes", ${key} AS "key" FROM ${window.sql} AND ${passes}`;
    return queryRows(this.todos, sql, { ...window.parameters, ...tests.parameters });
  }

  /** Those that pass the tests in SQL, with their text for the rest. */
  texts(search: Search, ids: number[]): Promise<(Match & Haystacks)[]> {
    const tests = this.testsOf(search);
    const columns = ['id', ...HAYSTACKS].map((name) => `todo."${name}" AS "${name}"`);
    const select = `SELECT ${columns.join()}, ${WEIGHT} AS "bytes", ${keyOf(search)} AS "key"`;
    // CASE keeps the planner from trying another index than that of the ids.
    const sql = `${select} FROM "todos" todo WHERE todo."id" IN (:...ids) AND CASE WHEN ${tests.sql} THEN TRUE END`;
    return queryRows(this.todos, sql, { ...tests.parameters, ids });
  }

  wordingOf(ids: number[]): Promise<Pick<Todo, 'id' | 'title' | 'notes' | 'labels'>[]> {
    return this.todos.find({
      select: { id: true, title: true, notes: true, labels: true },
      where: { id: among(ids) },
    });
  }

  private testsOf(search: Search): Conditions {
    const { actor, filter, needles, sort, after } = search;
    const tests = new Conditions('test');
    tests.add('TRUE');
    addTests(tests, actor, filter);
    if (after) {
      const position = `(${tests.bind(after.key)}, ${tests.bind(after.id)})`;
      tests.add(`(${keyOf(search)}, todo."id") ${sortKey(sort).descending ? '<' : '>'} ${position}`);
    }
    addNeedles(tests, needles, onPostgres(this.todos.manager));
    return tests;
  }
}

function keyOf({ sort }: Search): string {
  return `todo."${sortKey(sort).column}"`;
}
