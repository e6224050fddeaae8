import { Pace } from './pace.js';

/** The engine's own sort cannot pause, so it gets this many at a time. */
const RUN = 2048;

/** The first `wanted` items in a stable sort, in steps that let other requests in. For a page, it takes linear time. */
export async function firstSorted<T>(
  items: T[],
  compare: (a: T, b: T) => number,
  wanted: number,
): Promise<T[]> {
  const pace = new Pace();
  let runs: T[][] = [];
  for (let start = 0; start < items.length; start += RUN) {
    runs.push(
      items
        .slice(start, start + RUN)
        .sort(compare)
        .slice(0, wanted),
    );
    if (pace.isDue) await pace.rest();
  }

  const merge = async (left: T[], right: T[]): Promise<T[]> => {
    const merged: T[] = [];
    const length = Math.min(wanted, left.length + right.length);
    for (let [l, r] = [0, 0]; merged.length < length;) {
      const takesLeft = r === right.length || (l < left.length && compare(left[l] as T, right[r] as T) <= 0);
      merged.push((takesLeft ? left[l++] : right[r++]) as T);
      if (merged.length % RUN === 0 && pace.isDue) await pace.rest();
    }
    return merged;
  };
  while (runs.length > 1) {
    const halved: T[][] = [];
    for (let index = 0; index < runs.length; index += 2)
      halved.push(await merge(runs[index] ?? [], runs[index + 1] ?? []));
    runs = halved;
  }
  return runs[0] ?? [];
}
