import { setImmediate } from 'node:timers/promises';

/** How many items are sorted or merged between two pauses. */
const STEP = 2048;

/**
 * The first `limit` items in a stable sort. `Array.sort` cannot pause, so this is a merge sort that lets other
 * requests run between its steps. For a small `limit` it takes linear time.
 */
export async function firstSorted<T>(
  items: T[],
  compare: (a: T, b: T) => number,
  limit: number,
): Promise<T[]> {
  if (items.length <= STEP) return items.toSorted(compare).slice(0, limit);
  const middle = Math.floor(items.length / 2);
  const left = await firstSorted(items.slice(0, middle), compare, limit);
  const right = await firstSorted(items.slice(middle), compare, limit);

  const merged: T[] = [];
  const length = Math.min(limit, left.length + right.length);
  let [l, r] = [0, 0];
  while (merged.length < length) {
    if (merged.length % STEP === 0) await setImmediate();
    const takesLeft = r === right.length || (l < left.length && compare(left[l] as T, right[r] as T) <= 0);
    merged.push((takesLeft ? left[l++] : right[r++]) as T);
  }
  return merged;
}
