/** A seeded source of choices (Lehmer's generator). */
export function seeded(seed: number) {
  let state = seed * 48_271 + 1;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)]! };
}
