import { create } from 'zustand';

const LINGER = 700;

/** Rows that were ticked with the pointer stay until the ticking stops, so that none moves under it. */
export const useLingering = create<{ ids: ReadonlySet<number> }>(() => ({ ids: new Set() }));

let timer: ReturnType<typeof setTimeout> | undefined;

export function linger(id: number): void {
  useLingering.setState(({ ids }) => ({ ids: new Set(ids).add(id) }));
  clearTimeout(timer);
  timer = setTimeout(() => useLingering.setState({ ids: new Set() }), LINGER);
}
