import { setImmediate } from 'node:timers/promises';
import { firstSorted } from '../../../common/time/sorting.js';
import type { RecordSource } from '../records/record-store.js';
import { compileFilters, type Filter, hasOperator } from './filters.js';
import type { Query, SortField } from './query.js';
import { resolveSlice, type Slice } from './slice.js';
import { type Comparable, compareValues, compileGetter, contains, toComparable } from './values.js';
import { unknownOperatorError } from './where.js';

/** How many records are in memory at a time. */
const CHUNK_SIZE = 128;
/** How long a scan may hold the event loop. */
const SLICE_MS = 2;
/** A sort compares only this many characters of a text. */
const SORTED_LENGTH = 1000;

export type Paging = Omit<Slice, 'start' | 'end'>;

export interface Listing extends Paging {
  chunks: AsyncIterable<unknown[]>;
  /** For a streamed response: returns a check that rejects once the caller has lost access to a list. */
  watch: () => Promise<() => Promise<void>>;
}

interface Match {
  key: number;
  values: Comparable[];
}

/**
 * Calls `visit` for every record, until it returns true. One record can take 50 ms, so the clock is checked after each.
 * Most take under a microsecond, so `withPauses`, with its promises for each, would make a scan many times slower.
 */
export async function scanRecords(
  source: RecordSource,
  visit: (record: unknown, key: number) => unknown,
): Promise<void> {
  let pauseAt = performance.now() + SLICE_MS;
  for (let start = 0; start < source.keys.length; start += CHUNK_SIZE) {
    const keys = source.keys.slice(start, start + CHUNK_SIZE);
    for (const [index, record] of (await source.read(keys)).entries()) {
      if (record !== undefined && visit(record, keys[index] as number) === true) return;
      if (performance.now() > pauseAt) {
        await setImmediate();
        pauseAt = performance.now() + SLICE_MS;
      }
    }
  }
}

/** The keys of the records that a query asks for, in its order. */
export async function selectRecords(
  source: RecordSource,
  query: Query,
): Promise<Paging & { keys: number[] }> {
  const predicates = await compileFilters(await dropUnknownFilters(source, query.filters));
  if (query.q) predicates.push((record) => contains(record, query.q));
  if (predicates.length === 0 && query.sort.length === 0) {
    const { start, end, ...paging } = resolveSlice(query.slice, source.keys.length);
    return { ...paging, keys: source.keys.slice(start, end) };
  }

  const readers = query.sort.map(({ path }) => compileGetter(path));
  const matches: Match[] = [];
  await scanRecords(source, (record, key) => {
    if (predicates.every((test) => test(record)))
      matches.push({ key, values: readers.map((read) => sortValue(read(record))) });
  });
  const { start, end, ...paging } = resolveSlice(query.slice, matches.length);
  const wanted = start < 0 || end < 0 ? matches.length : end;
  const sorted = readers.length > 0 ? await firstSorted(matches, compileSort(query.sort), wanted) : matches;
  return { ...paging, keys: sorted.slice(start, end).map(({ key }) => key) };
}

/** Access is checked again before each chunk after the first. */
export async function* readInChunks(
  source: RecordSource,
  keys: number[],
  addRelations: (record: unknown) => unknown,
): AsyncGenerator<unknown[]> {
  for (let start = 0; start < keys.length; start += CHUNK_SIZE) {
    if (start > 0) await source.refresh?.();
    const records = await source.read(keys.slice(start, start + CHUNK_SIZE));
    yield records.filter((record) => record !== undefined).map(addRelations);
  }
}

/** json-server ignores a plain filter on a field that no record has. */
async function dropUnknownFilters(source: RecordSource, filters: Filter[]): Promise<Filter[]> {
  const unseen = new Map(
    filters.filter((filter) => !hasOperator(filter)).map((filter) => [filter, compileGetter(filter.name)]),
  );
  if (unseen.size === 0) return filters;
  await scanRecords(source, (record) => {
    for (const [filter, read] of unseen) if (read(record) !== undefined) unseen.delete(filter);
    return unseen.size === 0;
  });
  const misspelt = [...unseen.keys()].find(({ name }) => name.includes(':'));
  if (misspelt && source.keys.length > 0) throw unknownOperatorError(misspelt.name);
  return filters.filter((filter) => !unseen.has(filter));
}

function sortValue(value: unknown): Comparable {
  const plain = toComparable(value);
  if (typeof plain !== 'string' || plain.length <= SORTED_LENGTH) return plain;
  // A copy, since a slice would keep the whole text in memory.
  return Buffer.from(plain.slice(0, SORTED_LENGTH), 'utf16le').toString('utf16le');
}

function compileSort(sort: SortField[]): (a: Match, b: Match) => number {
  const signs = sort.map(({ descending }) => (descending ? -1 : 1));
  return (a, b) => {
    for (let index = 0; index < signs.length; index++) {
      const order = compareValues(a.values[index], b.values[index]);
      if (order !== 0) return order * (signs[index] as number);
    }
    return 0;
  };
}
