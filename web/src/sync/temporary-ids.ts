import { create } from 'zustand';
import { currentOwnerKey, mayStore } from '../session/current-user';
import { readLocal, writeLocal } from '../storage/local-storage';

/** A todo or comment that the server has not seen has an id below zero. This maps those to the ids that they got. */
export const useRealIds = create<Record<number, number | undefined>>(() => ({}));

const firstIds = new Map<number, number>();
let last = 0;

/** They count down, and those of two tabs differ. */
export function createTemporaryId(): number {
  return (last = Math.min(last - 1, -(Date.now() * 1000 + Math.floor(Math.random() * 1000))));
}

export function realId(id: number): number {
  return (id < 0 && useRealIds.getState()[id]) || id;
}

/** Stays the same when the server gives a new todo its id, so its row and details are not drawn anew. */
export function stableId(id: number): number {
  return firstIds.get(id) ?? id;
}

export function recordRealId(temporary: number, real: number): void {
  firstIds.set(real, temporary);
  useRealIds.setState({ [temporary]: real });
  if (mayStore()) writeLocal(`ids ${currentOwnerKey()}`, useRealIds.getState());
}

/** They matter only to edits that still wait. */
export function loadRealIds(needed: boolean): void {
  if (needed) useRealIds.setState(readLocal(`ids ${currentOwnerKey()}`) ?? {});
  else writeLocal(`ids ${currentOwnerKey()}`, undefined);
}
