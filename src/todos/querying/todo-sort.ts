import { decodeCursor, encodeCursor } from '../../common/http/paging.js';
import { isId } from '../../common/http/parse-id.pipe.js';
import { InvalidInput } from '../../common/http/problem.js';
import { PRIORITIES, rankPriority } from '../../shared/priority.js';
import type { Todo } from '../todo.entity.js';
import { dueKey, NEVER } from './derived-columns.js';

type Key = string | number;

interface SortKey {
  column: keyof Todo;
  of: (todo: Todo) => Key;
  /** Whether a value from a cursor could be one of the column's. */
  accepts: (key: unknown) => boolean;
}

const isInstant = (key: unknown): boolean => typeof key === 'string' && /^[\d:.TZ-]{24}$/.test(key);

const byDue = (column: keyof Todo, undated: number): SortKey => ({
  column,
  of: ({ due, timeZone }) => (due ? dueKey(due, timeZone) : undated),
  accepts: Number.isFinite,
});

const KEYS = {
  due: byDue('dueAscending', NEVER),
  order: { column: 'order', of: (todo) => todo.order, accepts: Number.isFinite },
  priority: {
    column: 'priority',
    of: (todo) => rankPriority(todo.priority),
    accepts: (key) => PRIORITIES.some((_, rank) => rank === key),
  },
  createdAt: { column: 'createdAt', of: (todo) => todo.createdAt, accepts: isInstant },
  updatedAt: { column: 'updatedAt', of: (todo) => todo.updatedAt, accepts: isInstant },
} satisfies Record<string, SortKey>;

type SortName = keyof typeof KEYS;
export type Sort = SortName | `-${SortName}`;
export const SORTS = Object.keys(KEYS).flatMap((name) => [name, `-${name}`]) as Sort[];

/** A place in a sort. The id breaks ties, so that no two todos share one. */
export interface Position {
  key: Key;
  id: number;
}

export function sortKey(sort: Sort): SortKey & { descending: boolean } {
  const key = sort === '-due' ? byDue('dueDescending', -NEVER) : KEYS[sort.replace('-', '') as SortName];
  return { ...key, descending: sort.startsWith('-') };
}

export function createComparator(sort: Sort): (a: Position, b: Position) => number {
  const sign = sortKey(sort).descending ? -1 : 1;
  return (a, b) => {
    if (a.key === b.key) return sign * (a.id - b.id);
    return a.key < b.key ? -sign : sign;
  };
}

export function cursorAfter(todo: Todo, sort: Sort): string {
  return cursorAt({ key: sortKey(sort).of(todo), id: todo.id }, sort);
}

export function cursorAt({ key, id }: Position, sort: Sort): string {
  return encodeCursor([sort, key, id]);
}

export function decodeTodoCursor(cursor: string, sort: Sort): Position {
  const [madeFor, key, id] = decodeCursor(cursor);
  if (madeFor === sort && sortKey(sort).accepts(key) && isId(id)) return { key: key as Key, id };
  throw InvalidInput.at('cursor', 'must come from a page with the same sort');
}
