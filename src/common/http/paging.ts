import { AutoMap } from '@automapper/classes';
import { isId } from './parse-id.pipe.js';
import { InvalidInput } from './problem.js';

export const MAX_PAGE = 1000;

export interface Page<Item> {
  items: Item[];
  /** More of this page, if it is too large to hold at once. Each batch is read when it is asked for. */
  rest?: AsyncIterable<Item[]>;
  /** The cursor of the following page, if there is one. */
  next?: string;
  total?: number;
}

export class PageQuery {
  @AutoMap(() => Number) limit?: number;
  @AutoMap(() => String) cursor?: string;
}

/** At most `limit` rows, in the order of their ids, from the first beyond `after`. */
export interface Range {
  after: number;
  limit: number;
}

/**
 * A page of a collection that is ordered by id. With no `limit`, it goes on to the collection's end.
 * `read` is called for each batch, so a check of access belongs inside it.
 */
export function paginate<Item extends { id: number }>(
  query: PageQuery,
  read: (range: Range) => Promise<Item[]>,
): Promise<Page<Item>> {
  return paginateBy(({ id }) => id, query, read);
}

/** The same for rows whose id has another name. */
export async function paginateBy<Item>(
  idOf: (item: Item) => number,
  { limit, cursor }: PageQuery,
  read: (range: Range) => Promise<Item[]>,
): Promise<Page<Item>> {
  const size = limit ?? MAX_PAGE;
  // One more than is wanted shows whether another page follows.
  const found = await read({ after: cursor === undefined ? 0 : decodeIdCursor(cursor), limit: size + 1 });
  const items = found.slice(0, size);
  if (found.length <= size) return { items };
  const last = idOf(items[size - 1] as Item);
  return limit ? { items, next: encodeCursor([last]) } : { items, rest: batchesAfter(last, idOf, read) };
}

async function* batchesAfter<Item>(
  after: number,
  idOf: (item: Item) => number,
  read: (range: Range) => Promise<Item[]>,
): AsyncGenerator<Item[]> {
  for (;;) {
    const batch = await read({ after, limit: MAX_PAGE });
    if (batch.length > 0) yield batch;
    if (batch.length < MAX_PAGE) return;
    after = idOf(batch.at(-1) as Item);
  }
}

export async function* readBatches<Item>({ items, rest }: Page<Item>): AsyncGenerator<Item[]> {
  yield items;
  if (rest) yield* rest;
}

/** For collections whose rows are small. */
export async function readAll<Item>(page: Page<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const batch of readBatches(page)) all.push(...batch);
  return all;
}

function decodeIdCursor(cursor: string): number {
  const parts = decodeCursor(cursor);
  if (parts.length === 1 && isId(parts[0])) return parts[0];
  throw InvalidInput.at('cursor', 'must come from the page before');
}

export function encodeCursor(parts: (string | number)[]): string {
  return Buffer.from(JSON.stringify(parts)).toString('base64url');
}

/** The parts of a cursor, unchecked. None if it is no cursor at all. */
export function decodeCursor(cursor: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(parts) ? parts : [];
  } catch {
    return [];
  }
}
