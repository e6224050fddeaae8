import { isRefusal, UserFacingError } from '../api/errors';
import { capitalise } from '../format/text';
import { toast } from '../state/toasts';
import { type Edit, findEditKind, getSyncedType, type TypeName } from './registry';
import { useReplica } from './replica';
import type { OutboxEntry, SendContext, SendResult, SyncedItem } from './synced-type';
import { realId } from './temporary-ids';

/** Sends one edit. A refusal is a result. Any other failure throws, and the entry is tried again later. */
export async function sendEntry(entry: OutboxEntry): Promise<SendResult> {
  const kind = findEditKind(entry.edit);
  if (!kind) throw new Error('Only a newer version of the app can send this edit.');
  const context: SendContext = {
    entry,
    getReplica: useReplica.getState,
    serverId: (id) => toServerId(id, entry),
  };
  try {
    return await kind.handler.send(entry.edit, context);
  } catch (error) {
    if (isRefusal(error) || error instanceof UserFacingError) return { changes: [], refusal: error.message };
    throw error;
  }
}

/** Tells the user if an edit was refused, and hands back the text of one that was not stored. */
export function reportFailure(entry: OutboxEntry, result: SendResult): void {
  const { refusal, conflict } = result;
  if (refusal) toast(`Not saved. ${capitalise(refusal)}`, { isError: true });
  if (refusal ?? conflict) findEditKind(entry.edit)?.handler.restoreDraft?.(entry.edit, entry, result);
}

/** What an entry records about the items that its edit acts on. */
export function describeTargets(edit: Edit): Pick<OutboxEntry, 'born' | 'about'> {
  const targets = findTargets(edit);
  if (!targets) return { born: {} };
  const items = useReplica.getState()[targets.type];
  const found = targets.ids.flatMap((id): SyncedItem | [] => items.get(id) ?? []);
  return {
    born: Object.fromEntries(found.map(({ id, createdAt }) => [id, createdAt])),
    about: found[0] && getSyncedType(targets.type).getTitle?.(found[0]),
  };
}

function findTargets(edit: Edit): { type: TypeName; ids: number[] } | undefined {
  const kind = findEditKind(edit);
  return kind && getSyncedType(kind.type).getTargets?.(edit);
}

function toServerId(id: number, { edit, born }: OutboxEntry): number {
  const type = findTargets(edit)?.type;
  const item: SyncedItem | undefined = type && useReplica.getState()[type].get(id);
  const isAnotherItem = item && born[id] && item.createdAt !== born[id];
  if (realId(id) < 0 || isAnotherItem)
    throw new UserFacingError(`That ${type ?? 'item'} is not on the server.`);
  return realId(id);
}
