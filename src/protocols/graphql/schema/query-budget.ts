import { setImmediate as nextTurn } from 'node:timers/promises';
import { MIB } from '../../../common/http/body.js';
import { type Page, readBatches } from '../../../common/http/paging.js';
import type { Problem } from '../../../common/http/problem.js';
import { type FieldCounts, tooCostlyError } from './cost.js';

export const MAX_ITEMS = 50_000;
export const MAX_FIELDS = 500_000;
export const MAX_RESPONSE_SIZE = 16 * MIB;
/** How many fields are resolved before a pause for other requests. */
const FIELDS_PER_PAUSE = 1000;
const FEW_FIELDS = 4;
/** These may be long, so they are kept only if the query names them. */
const LONG_FIELDS = ['title', 'notes', 'extra', 'labels', 'body'];

/** GraphQL waits for each item of a list that is a promise. */
export type ThrottledItems<Item> = (Item | Promise<Item>)[];

export function responseTooLargeError(): Problem {
  return tooCostlyError(`The answer would be larger than ${MAX_RESPONSE_SIZE / MIB} MiB.`);
}

/** About the length of a value as JSON. It stops counting once that is past `limit`. */
export function estimateJsonLength(value: unknown, limit = Infinity): number {
  if (typeof value === 'string') return value.length < 64 ? value.length + 2 : JSON.stringify(value).length;
  if (typeof value !== 'object' || value === null) return 4;
  let length = 2;
  if (Array.isArray(value)) {
    for (const item of value) if ((length += 1 + estimateJsonLength(item, limit - length)) > limit) break;
    return length;
  }
  for (const name in value) {
    length += name.length + 4 + estimateJsonLength((value as Record<string, unknown>)[name], limit - length);
    if (length > limit) break;
  }
  return length;
}

/** A query's cost is only an estimate. This enforces the limits while it runs, and pauses for other requests. */
export class QueryBudget {
  private items = 0;
  private fields = 0;
  private retainedSize = 0;
  private fieldsSincePause = 0;
  private pause?: Promise<void>;
  private loading: Promise<unknown> = Promise.resolve();
  private error?: Problem;

  constructor(private readonly fieldCounts: FieldCounts) {}

  /** Throws if this many more items would be too many. */
  assertRoomFor(items: number): void {
    if (this.items + items > MAX_ITEMS)
      this.error ??= tooCostlyError(`The answer would have more than ${MAX_ITEMS} items.`);
    if (this.error) throw this.error;
  }

  countItems(items: number): void {
    this.assertRoomFor(items);
    this.items += items;
  }

  /** Runs the request's loads one after another, so that it cannot fill the database's queue. */
  enqueue<T>(load: () => Promise<T>): Promise<T> {
    const result = this.loading.then(() => {
      this.assertRoomFor(0);
      return load();
    });
    this.loading = result.then(
      () => nextTurn(),
      () => undefined,
    );
    return result;
  }

  /** Reads a whole page and maps it to DTOs, a batch at a time. */
  async collect<Item, Dto extends object>(
    page: Page<Item>,
    toDtos: (batch: Item[]) => Dto[],
  ): Promise<Dto[]> {
    const dtos: Dto[] = [];
    for await (const batch of readBatches(page)) {
      this.assertRoomFor(dtos.length);
      dtos.push(...this.retain(toDtos(batch)));
      if (page.rest) await nextTurn();
    }
    return dtos;
  }

  /** Drops the long fields that the query does not name, and counts the size of those that stay in memory. */
  private retain<Dto extends object>(dtos: Dto[]): Dto[] {
    for (const dto of dtos as Record<string, unknown>[]) {
      for (const name of LONG_FIELDS) {
        if (this.fieldCounts.has(name)) this.retainedSize += estimateJsonLength(dto[name]);
        else if (name in dto) dto[name] = undefined;
      }
    }
    if (this.retainedSize > MAX_RESPONSE_SIZE) this.error ??= responseTooLargeError();
    this.assertRoomFor(0);
    return dtos;
  }

  /** Delays a field's later items behind promises, so that only FIELDS_PER_PAUSE fields are resolved at a time. */
  throttle<Item>(field: string, items: Item[]): ThrottledItems<Item> {
    const fieldCount = this.fieldCounts.get(field) ?? 1;
    this.fields += fieldCount * items.length;
    if (this.fields > MAX_FIELDS)
      this.error ??= tooCostlyError(`The answer would have more than ${MAX_FIELDS} fields.`);
    this.assertRoomFor(0);
    // Every load is followed by a pause and gives at most a page, so small results need no delay.
    if (fieldCount * items.length <= FEW_FIELDS) return items;
    return items.map((item) => {
      if ((this.fieldsSincePause += fieldCount) > FIELDS_PER_PAUSE) {
        this.fieldsSincePause = fieldCount;
        this.pause = this.pauseAfter(this.pause);
      }
      return this.pause ? this.pause.then(() => item) : item;
    });
  }

  /** It waits for the loads that earlier items have asked for, so that those do not pile up. */
  private async pauseAfter(previous?: Promise<void>): Promise<void> {
    await previous;
    await nextTurn();
    await this.loading;
  }
}
