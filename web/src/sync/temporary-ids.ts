import { create } from 'zustand';
import { currentOwnerKey, mayStore } from '../session/current-user';
import { readLocal, writeLocal } from '../storage/local-storage';
import type { TypeName } from './registry';

/** An item that the server has not stored yet has a temporary id, below zero. This maps those to their real ids. */
export const useRealIds = create<Record<number, number | undefined>>(() => ({}));

/** The way back, by type, since a todo and a comment can have the same real id. */
const temporaryIds: Partial<Record<TypeName, Map<number, number>>> = {};
let last = 0;

/** Each is lower than the last. The random part keeps two tabs from making the same one. */
export function createTemporaryId(): number {
  return (last = Math.min(last - 1, -(Date.now() * 1000 + Math.floor(Math.random() * 1000))));
}

export function realId(id: number): number {
  return (id < 0 && useRealIds.getState()[id]) || id;
}

/** The id that an item first had in this tab. As a React key, it stays the same when the real id arrives. */
export function stableId(type: TypeName, id: number): number {
  return temporaryIds[type]?.get(id) ?? id;
}

export function recordRealId(type: TypeName, temporary: number, real: number): void {
  (temporaryIds[type] ??= new Map()).set(real, temporary);
  useRealIds.setState({ [temporary]: real });
  if (mayStore()) writeLocal(`ids ${currentOwnerKey()}`, useRealIds.getState());
}

/** Only queued edits refer to temporary ids, so with an empty outbox the stored ones are dropped. */
export function loadRealIds(needed: boolean): void {
  if (needed) useRealIds.setState(readLocal(`ids ${currentOwnerKey()}`) ?? {});
  else writeLocal(`ids ${currentOwnerKey()}`, undefined);
}
