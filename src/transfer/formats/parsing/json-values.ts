import { isRecord, type JsonObject } from '../../../common/text/json.js';
import { InvalidFile } from '../file-errors.js';

/** Any value as text, and nothing for null. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value == null ? '' : JSON.stringify(value);
}

export function toObject(value: unknown): JsonObject {
  return isRecord(value) ? value : {};
}

/** An app may leave an empty array out, or write null for it. */
export function toObjects(value: unknown, name: string, line = 1): JsonObject[] {
  if (value == null) return [];
  if (Array.isArray(value) && value.every(isRecord)) return value;
  throw new InvalidFile(line, `${name} must be an array of objects`);
}

/** Smallest first. Those without such a number keep their places among themselves. */
export function sortedBy(objects: JsonObject[], key: string): JsonObject[] {
  const getNumber = ({ [key]: value }: JsonObject): number =>
    typeof value === 'object' ? 0 : Number(value) || 0;
  return objects.toSorted((a, b) => getNumber(a) - getNumber(b));
}

/** A record's id as text, by which other records refer to it. */
export function toRecordKey(id: unknown): string | undefined {
  return typeof id === 'number' || typeof id === 'string' ? String(id) : undefined;
}
