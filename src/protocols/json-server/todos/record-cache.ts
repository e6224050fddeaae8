import { MIB } from '../../../common/http/body.js';
import type { JsonObject } from '../../../common/text/json.js';
import { defaultLayout } from './record-layout.js';

/** In characters of JSON, for one user. Further records are read from the database each time. */
export const MAX_CACHED_SIZE = 24 * MIB;
const SIZE_OF_KEY = 16;

/** One user's todos as records, as of one entry of their change log. */
export class RecordCache {
  /** The ids of the todos, in rising order. Replaced and never changed, so that a query may hold on to it. */
  keys: number[] = [];
  /** The log entry that it has caught up with, or -1. */
  logPosition = -1;
  /** For the todos that were created outside /compat. */
  defaultLayout = defaultLayout();
  catchingUp?: Promise<void>;
  /** Goes up whenever a record is dropped, so that one which was being read meanwhile is not kept. */
  generation = 0;
  private readonly records = new Map<number, { record: JsonObject; size: number }>();
  private recordsSize = 0;

  get size(): number {
    return 1 + this.recordsSize + this.keys.length * SIZE_OF_KEY;
  }

  get(key: number): JsonObject | undefined {
    return this.records.get(key)?.record;
  }

  set(key: number, record: JsonObject): void {
    const size = JSON.stringify(record).length;
    if (this.records.has(key) || this.recordsSize + size > MAX_CACHED_SIZE) return;
    this.records.set(key, { record, size });
    this.recordsSize += size;
  }

  reset(keys: number[]): void {
    this.keys = keys;
    this.drop([...this.records.keys()]);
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
      this.recordsSize -= this.records.get(key)?.size ?? 0;
      this.records.delete(key);
    }
  }
}
