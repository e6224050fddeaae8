export type JsonObject = Record<string, unknown>;

export function isRecord(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a parsed value has more levels of objects and arrays than this. */
export function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(member, levels - 1));
}

/** Never what a name such as `constructor` inherits. */
export function own(holder: object, name: string): unknown {
  return Object.hasOwn(holder, name) ? (holder as JsonObject)[name] : undefined;
}
