import { useOutbox } from './outbox';
import { findEditKind, type Replica, type TypeName } from './registry';
import { useReplica } from './replica';
import type { OutboxEntry, SyncedItem } from './synced-type';
import { useRealIds } from './temporary-ids';

type Items = ReadonlyMap<number, SyncedItem>;

/** Each type's last preview, with the state that it was made from. */
const previews = new Map<TypeName, { inputs: unknown[]; items: Items }>();

/** The items as the user should see them: the replica's, with the queued edits applied. */
export function getItems<Name extends TypeName>(type: Name): Replica[Name] {
  const known = useReplica.getState()[type];
  const { entries } = useOutbox.getState();
  const inputs = [known, entries, useRealIds.getState()];
  let preview = previews.get(type);
  if (!preview?.inputs.every((input, index) => input === inputs[index])) {
    preview = { inputs, items: applyEdits(type, known, entries) };
    previews.set(type, preview);
  }
  return preview.items as Replica[Name];
}

/** `getItems` for a component, which renders again when they change. */
export function useItems<Name extends TypeName>(type: Name): Replica[Name] {
  useReplica((replica) => replica[type]);
  useOutbox((outbox) => outbox.entries);
  useRealIds();
  return getItems(type);
}

function applyEdits(type: TypeName, known: Items, entries: OutboxEntry[]): Items {
  let items: Map<number, SyncedItem> | undefined;
  for (const { edit, at } of entries) {
    const kind = findEditKind(edit);
    if (kind?.type === type) kind.handler.preview((items ??= new Map(known)), edit, at);
  }
  return items ?? known;
}
