// How json-server 0.17 reads and compares the values in a record.
import { isRecord, own } from '../../../common/text/json.js';

export type Predicate = (record: unknown) => boolean;

/** The value at a name such as `user.name` or `tags[0]`. A key with a dot in it wins over a path. */
export function compileGetter(path: string): (record: unknown) => unknown {
  const steps = path.replace(/\[(\w+)\]/g, '.$1').split('.');
  const step = (holder: unknown, name: string): unknown =>
    holder === undefined || holder === null ? undefined : own(Object(holder) as object, name);
  if (steps.length === 1) return (record) => step(record, path);
  return (record) => step(record, path) ?? steps.reduce(step, record);
}

/** As `toString()`, but never one that a record brings itself. */
export function toText(value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => toText(item ?? '')).join();
  return isRecord(value) ? '[object Object]' : String(value);
}

export type Comparable = string | number | boolean | null | undefined;

/** The value as JavaScript's `<` would convert it. */
export function toComparable(value: unknown): Comparable {
  return typeof value === 'object' && value !== null ? toText(value) : (value as Comparable);
}

/** Null comes after every value, and a missing one after that. */
export function compareValues(a: Comparable, b: Comparable): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  if (a === null || b === null) return a === null ? 1 : -1;
  return Number(a > b) - Number(a < b);
}

/** `text` is in lower case. As in json-server, 0 and false hold nothing. */
export function contains(value: unknown, text: string): boolean {
  if (!value) return false;
  if (typeof value === 'object') return Object.values(value).some((member) => contains(member, text));
  return toText(value).toLowerCase().includes(text);
}
