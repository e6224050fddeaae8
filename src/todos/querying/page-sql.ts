import { listsAllowing } from '../../lists/access/permissions.js';
import type { TodoFilter } from './todo-query.js';
import { type Sort, sortKey } from './todo-sort.js';

/** All that a page's SQL depends on. */
export interface PageShape {
  where: string;
  trashed: boolean;
  sort: Sort;
  /** It starts after the position `:key`, `:id`. */
  resumes: boolean;
  /** How SQLite is to read the table. */
  index: string;
}

export function getPageShape(where: string, filter: TodoFilter, sort: Sort, resumes: boolean): PageShape {
  return { where, trashed: Boolean(filter.trashed), sort, resumes, index: indexFor(filter, sort) };
}

/**
 * SQL for the ids on one page, at most `:limit` of them. Each of the actor's lists is read from the sort's
 * index only as far as the page needs, so a page takes the same time however many todos there are.
 */
export function pageIdsSql(shape: PageShape, postgres: boolean): string {
  const ranges = getBounds(shape).map((bound) => (postgres ? postgresRange : sqliteRange)(shape, bound));
  return `SELECT "id" FROM (${ranges.join(' UNION ALL ')}) ranges ${firstBy(shape.sort, '"key"', '"id"')}`;
}

/** Two ranges, since with (key, id) > (:key, :id) SQLite would walk through all the todos that tie on the key. */
function getBounds({ sort, resumes }: PageShape): string[] {
  if (!resumes) return ['TRUE'];
  const { column, descending } = sortKey(sort);
  const beyond = descending ? '<' : '>';
  return [`todo."${column}" = :key AND todo."id" ${beyond} :id`, `todo."${column}" ${beyond} :key`];
}

/** SQLite stops early in each list by itself. */
function sqliteRange({ where, index, sort }: PageShape, bound: string): string {
  const first = firstBy(sort, '"key"', '"id"');
  return `SELECT * FROM (${selectKeys(sort)} ${index} WHERE ${where} AND ${bound} ${first})`;
}

/** PostgreSQL needs that spelt out, a list at a time. */
function postgresRange({ where, trashed, sort }: PageShape, bound: string): string {
  // It takes the order from an index only if told to sort by the column that IS NULL, too.
  const first = firstBy(sort, ...(trashed ? [] : ['todo."deletedAt"']), '"key"', '"id"');
  const inOneList = `${selectKeys(sort)} WHERE todo."listId" = m."listId" AND ${where} AND ${bound} ${first}`;
  return `SELECT found.* FROM ${listsAllowing('read')} m, LATERAL (${inOneList}) found`;
}

function selectKeys(sort: Sort): string {
  return `SELECT todo."id" AS "id", todo."${sortKey(sort).column}" AS "key" FROM "todos" todo`;
}

function firstBy(sort: Sort, ...columns: string[]): string {
  const direction = sortKey(sort).descending ? 'DESC' : 'ASC';
  return `ORDER BY ${columns.map((column) => `${column} ${direction}`).join()} LIMIT :limit`;
}

/** To SQLite's planner all the sort indexes look alike, once there is more than one list. */
function indexFor({ parentId }: TodoFilter, sort: Sort): string {
  return `INDEXED BY "todos_by_${typeof parentId === 'number' ? 'parent' : sortKey(sort).column}"`;
}
