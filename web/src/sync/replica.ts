import { create } from 'zustand';
import { getSyncedType, isTypeName, type Replica, TYPE_NAMES, type TypeName } from './registry';
import type { FeedChange, SyncedItem } from './synced-type';

/** The replica as the code in this folder sees it, which treats every type alike. */
type UntypedReplica = Record<TypeName, Map<number, SyncedItem>>;

export function createEmptyReplica(): UntypedReplica {
  return Object.fromEntries(TYPE_NAMES.map((type) => [type, new Map()])) as UntypedReplica;
}

/** The device's copy of what the server holds. Edits that the server has not confirmed are in the outbox. */
export const useReplica = create<Replica>(() => createEmptyReplica() as unknown as Replica);

/** How far the replica has read the change feed. Without a cursor, the feed is read from its start. */
export const useCursor = create<{ cursor?: string }>(() => ({}));

/** Changes of a type that the app does not describe are ignored. */
export function applyChanges(changes: FeedChange[], { replaceAll = false } = {}): void {
  const current = useReplica.getState();
  const changed: Partial<UntypedReplica> = replaceAll ? createEmptyReplica() : {};
  for (const change of changes) {
    const { type, id } = change;
    if (!isTypeName(type)) continue;
    const known = replaceAll ? undefined : current[type].get(id);
    if (known && change.op === 'upsert' && getSyncedType(type).isStale?.(change.data, known)) continue;
    const items = (changed[type] ??= new Map<number, SyncedItem>(current[type]));
    if (change.op === 'delete') items.delete(id);
    else items.set(id, change.data);
  }
  if (Object.keys(changed).length > 0) useReplica.setState(changed as Partial<Replica>);
}
