import { create } from 'zustand';

const KEEP_IN_PLACE_MS = 700;

/** Rows that were ticked with the pointer stay until the ticking stops, so that none moves under it. */
export const useJustTicked = create<{ ids: ReadonlySet<number> }>(() => ({ ids: new Set() }));

let timer: ReturnType<typeof setTimeout> | undefined;

export function keepInPlace(id: number): void {
  useJustTicked.setState(({ ids }) => ({ ids: new Set(ids).add(id) }));
  clearTimeout(timer);
  timer = setTimeout(() => useJustTicked.setState({ ids: new Set() }), KEEP_IN_PLACE_MS);
}
