/** Not randomUUID, which a page on plain http lacks. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
