import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { inIds } from '../../common/database/ids.js';
import { isPostgres, queryRows } from '../../common/database/prepared/statement.js';
import type { Sized } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import { Todo } from '../todo.entity.js';
import { addSearchTerms, SEARCH_COLUMNS, type SearchColumns, type SearchTerm } from './search-terms.js';
import { getPageShape, pageIdsSql } from './page-sql.js';
import { addFilters, buildScope, Conditions } from './todo-conditions.js';
import type { TodoFilter } from './todo-query.js';
import { type Position, type Sort, sortKey } from './todo-sort.js';
import type { TodoWindow } from './todo-window.js';
import { IS_LARGE_SQL, SIZE_SQL } from './row-size.js';

export interface Search {
  actor: User;
  filter: TodoFilter;
  terms: SearchTerm[];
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
  getFirstWindow({ actor, filter, sort, after }: Search, limit: number): TodoWindow {
    const { sql, parameters } = buildScope(actor, filter);
    const shape = getPageShape(sql, { trashed: filter.trashed }, sort, after !== undefined);
    const ids = pageIdsSql(shape, isPostgres(this.todos.manager));
    return {
      sql: `"todos" todo WHERE todo."id" IN (${ids})`,
      parameters: { ...parameters, ...after, limit },
    };
  }

  findCandidates(search: Search, window: TodoWindow): Promise<Candidate[]> {
    const tests = this.buildConditions(search);
    const key = `CASE WHEN ${IS_LARGE_SQL} THEN NULL ELSE ${sortKeySql(search)} END`;
    const passes = `CASE WHEN ${IS_LARGE_SQL} THEN TRUE ELSE ${tests.sql} END`;
    const sql = `SELECT todo."id" AS "id", ${SIZE_SQL} AS "bytes", ${key} AS "key" FROM ${window.sql} AND ${passes}`;
    return queryRows(this.todos, sql, { ...window.parameters, ...tests.parameters });
  }

  /** Those that pass the tests in SQL, with their text for the rest. */
  findSearchColumns(search: Search, ids: number[]): Promise<(Match & SearchColumns)[]> {
    const tests = this.buildConditions(search);
    const columns = ['id', ...SEARCH_COLUMNS].map((name) => `todo."${name}" AS "${name}"`);
    const select = `SELECT ${columns.join()}, ${SIZE_SQL} AS "bytes", ${sortKeySql(search)} AS "key"`;
    // CASE keeps the planner from trying another index than that of the ids.
    const sql = `${select} FROM "todos" todo WHERE todo."id" IN (:...ids) AND CASE WHEN ${tests.sql} THEN TRUE END`;
    return queryRows(this.todos, sql, { ...tests.parameters, ids });
  }

  findTexts(ids: number[]): Promise<Pick<Todo, 'id' | 'title' | 'notes' | 'labels'>[]> {
    return this.todos.find({
      select: { id: true, title: true, notes: true, labels: true },
      where: { id: inIds(ids) },
    });
  }

  private buildConditions(search: Search): Conditions {
    const { actor, filter, terms, sort, after } = search;
    const tests = new Conditions('test');
    tests.add('TRUE');
    addFilters(tests, actor, filter);
    if (after) {
      const position = `(${tests.bind(after.key)}, ${tests.bind(after.id)})`;
      tests.add(`(${sortKeySql(search)}, todo."id") ${sortKey(sort).descending ? '<' : '>'} ${position}`);
    }
    addSearchTerms(tests, terms, isPostgres(this.todos.manager));
    return tests;
  }
}

function sortKeySql({ sort }: Search): string {
  return `todo."${sortKey(sort).column}"`;
}
