import { setImmediate as nextTurn } from 'node:timers/promises';
import { MIB } from '../../../common/http/body.js';
import type { Problem } from '../../../common/http/problem.js';
import { tooCostly, type Widths } from './cost.js';

export const MAX_ITEMS = 50_000;
export const MAX_FIELDS = 500_000;
export const MAX_ANSWER = 16 * MIB;
/** How many fields are resolved before other requests get their turn. */
const FIELDS_A_TURN = 1000;
const FEW_FIELDS = 4;
/** What may be long, and so is kept only if the query names it. */
const LONG = ['title', 'notes', 'extra', 'labels', 'body'];

/** GraphQL waits for each item of a list that is a promise. */
export type Released<Item> = (Item | Promise<Item>)[];

export function tooLarge(): Problem {
  return tooCostly(`The answer would be larger than ${MAX_ANSWER / MIB} MiB.`);
}

/** About the length of a value as JSON. It stops counting once that is past `most`. */
export function lengthOf(value: unknown, most = Infinity): number {
  if (typeof value === 'string') return value.length < 64 ? value.length + 2 : JSON.stringify(value).length;
  if (typeof value !== 'object' || value === null) return 4;
  let length = 2;
  if (Array.isArray(value)) {
    for (const item of value) if ((length += 1 + lengthOf(item, most - length)) > most) break;
    return length;
  }
  for (const name in value) {
    length += name.length + 4 + lengthOf((value as Record<string, unknown>)[name], most - length);
    if (length > most) break;
  }
  return length;
}

/** A query's cost is only an estimate. This bounds and paces what data far from it can make one request do. */
export class Budget {
  private items = 0;
  private fields = 0;
  private held = 0;
  private fieldsThisTurn = 0;
  private turn?: Promise<void>;
  private loading: Promise<unknown> = Promise.resolve();
  private refusal?: Problem;

  constructor(private readonly widths: Widths) {}

  /** Throws if so many more items would be too many. */
  expect(items: number): void {
    if (this.items + items > MAX_ITEMS)
      this.refusal ??= tooCostly(`The answer would have more than ${MAX_ITEMS} items.`);
    if (this.refusal) throw this.refusal;
  }

  spend(items: number): void {
    this.expect(items);
    this.items += items;
  }

  /** Runs the request's loads one after another, so that it cannot fill the database's queue. */
  inTurn<T>(load: () => Promise<T>): Promise<T> {
    const result = this.loading.then(() => {
      this.expect(0);
      return load();
    });
    this.loading = result.then(
      () => nextTurn(),
      () => undefined,
    );
    return result;
  }

  /** Counts what is kept of these DTOs until the answer is sent. */
  hold<Dto extends object>(dtos: Dto[]): Dto[] {
    for (const dto of dtos as Record<string, unknown>[]) {
      for (const name of LONG) {
        if (this.widths.has(name)) this.held += lengthOf(dto[name]);
        else if (name in dto) dto[name] = undefined;
      }
    }
    if (this.held > MAX_ANSWER) this.refusal ??= tooLarge();
    this.expect(0);
    return dtos;
  }

  /** Hands items to the field of this name, only so many in one turn of the event loop. */
  release<Item>(field: string, items: Item[]): Released<Item> {
    const width = this.widths.get(field) ?? 1;
    this.fields += width * items.length;
    if (this.fields > MAX_FIELDS)
      this.refusal ??= tooCostly(`The answer would have more than ${MAX_FIELDS} fields.`);
    this.expect(0);
    // A load ends in a turn of its own, with at most a page of these.
    if (width * items.length <= FEW_FIELDS) return items;
    return items.map((item) => {
      if ((this.fieldsThisTurn += width) > FIELDS_A_TURN) {
        this.fieldsThisTurn = width;
        this.turn = this.turnAfter(this.turn);
      }
      return this.turn ? this.turn.then(() => item) : item;
    });
  }

  /** It waits for the loads that earlier items have asked for, so that those do not pile up. */
  private async turnAfter(previous?: Promise<void>): Promise<void> {
    await previous;
    await nextTurn();
    await this.loading;
  }
}
