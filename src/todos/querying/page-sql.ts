import type { TodoFilter } from './todo-query.js';
import { type Sort, sortKey } from './todo-sort.js';

export interface PageShape {
  where: string[];
  filter: TodoFilter;
  sort: Sort;
  /** It starts after the position `:key`, `:id`. */
  resumes: boolean;
  postgres: boolean;
}

/**
 * SQL for the ids on one page, at most `:limit` of them. Each of the actor's lists is read from the sort's
 * index only as far as the page needs, so a page takes the same time however many todos there are.
 */
export function pageIdsSql({ where, filter, sort, resumes, postgres }: PageShape): string {
  const { column, descending } = sortKey(sort);
  const [key, beyond, direction] = [`todo."${column}"`, descending ? '<' : '>', descending ? 'DESC' : 'ASC'];
  const first = `ORDER BY "key" ${direction}, "id" ${direction} LIMIT :limit`;

  // PostgreSQL takes the order from an index only if told to sort by the column that IS NULL, too.
  const firstLive = filter.trashed ? first : first.replace('BY', `BY todo."deletedAt" ${direction},`);

  const range = (bounds: string[]): string => {
    const conditions = [...where, ...bounds]
      .map((condition) => `(${condition.replace(/todo\.(\w+)/g, 'todo."$1"')})`)
      .join(' AND ');
    const select = `SELECT todo."id" AS "id", ${key} AS "key" FROM "todos" todo`;
    // SQLite stops early in each list by itself. PostgreSQL needs that spelt out.
    return postgres
      ? `SELECT found.* FROM "members" m, LATERAL (${select} WHERE todo."listId" = m."listId" AND ${conditions} ${firstLive}) found WHERE m."userId" = :actorId`
      : `SELECT * FROM (${select} ${indexFor(filter, sort)} WHERE ${conditions} ${first})`;
  };
  // Two ranges, since with (key, id) > (:key, :id) SQLite would walk through all the todos that tie on the key.
  const ranges = resumes ? [[`${key} = :key`, `todo.id ${beyond} :id`], [`${key} ${beyond} :key`]] : [[]];
  return `SELECT "id" FROM (${ranges.map(range).join(' UNION ALL ')}) ranges ${first}`;
}

/** To SQLite's planner all the sort indexes look alike, once there is more than one list. */
function indexFor({ parentId, q, listId, dueFrom, dueTo, overdue }: TodoFilter, sort: Sort): string {
  if (typeof parentId === 'number') return 'INDEXED BY "todos_by_parent"';
  // A rare word means reading every row, which is four times quicker in the table's own order.
  if (q?.trim() && !listId) return 'NOT INDEXED';
  const { column } = sortKey(sort);
  // The index by order holds the due date too, and so can pass over the others cheaply.
  const byDue = Boolean(dueFrom ?? dueTo ?? overdue) && column !== 'order';
  return `INDEXED BY "todos_by_${byDue ? 'dueAscending' : column}"`;
}
