export type JsonObject = Record<string, unknown>;

export function isRecord(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a parsed value has more levels of objects and arrays than this. */
export function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  if (Array.isArray(value)) return value.some((item) => isDeeperThan(item, levels - 1));
  // Object.values is several times slower on an object with many keys.
  return Object.keys(value).some((key) => isDeeperThan((value as JsonObject)[key], levels - 1));
}

/** Never what a name such as `constructor` inherits. */
export function own(holder: object, name: string): unknown {
  return Object.hasOwn(holder, name) ? (holder as JsonObject)[name] : undefined;
}
