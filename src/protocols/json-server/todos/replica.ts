import { MIB } from '../../../common/http/body.js';
import type { JsonObject } from '../../../common/text/json.js';
import { layoutLike } from './layout.js';

/** As JSON. Records beyond it are read from the database each time. */
export const MAX_HELD = 24 * MIB;
const SIZE_OF_KEY = 16;

/** One user's todos as records, as of one entry of their change log. */
export class Replica {
  /** The ids of the todos, in rising order. Replaced and never changed, so that a query may hold on to it. */
  keys: number[] = [];
  /** The log entry that it has caught up with, or -1. */
  mark = -1;
  /** For the todos that were made elsewhere. */
  borrowed = layoutLike();
  catchingUp?: Promise<void>;
  /** Goes up whenever a record is dropped, so that one which was being read meanwhile is not kept. */
  generation = 0;
  private readonly held = new Map<number, { record: JsonObject; size: number }>();
  private heldSize = 0;

  get size(): number {
    return 1 + this.heldSize + this.keys.length * SIZE_OF_KEY;
  }

  get(key: number): JsonObject | undefined {
    return this.held.get(key)?.record;
  }

  hold(key: number, record: JsonObject): void {
    const size = JSON.stringify(record).length;
    if (this.held.has(key) || this.heldSize + size > MAX_HELD) return;
    this.held.set(key, { record, size });
    this.heldSize += size;
  }

  reset(keys: number[]): void {
    this.keys = keys;
    this.drop([...this.held.keys()]);
  }

  /** Of the todos that have changed, `visible` are those that the user can now see. */
  apply(changed: number[], visible: number[]): void {
    const gone = new Set(changed);
    this.keys = [...this.keys.filter((key) => !gone.has(key)), ...visible].sort((a, b) => a - b);
    this.drop(changed);
  }

  private drop(keys: number[]): void {
    this.generation++;
    for (const key of keys) {
      this.heldSize -= this.held.get(key)?.size ?? 0;
      this.held.delete(key);
    }
  }
}
