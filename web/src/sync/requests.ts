import { unwrap } from 'tickbox/client';
import { isProblem } from '../api/errors';
import type { TypeName } from './registry';
import type { FeedChange, SendContext, SendResult, SyncedItem } from './synced-type';
import { stableId } from './temporary-ids';

// Building blocks for the `send` of an edit handler.

const MINUTE_MS = 60_000;
/** The server forgets an Idempotency-Key after a day. */
const KEY_LIFETIME_MS = 23 * 60 * MINUTE_MS;

export function toUpsert(type: TypeName, data: SyncedItem): FeedChange {
  return { type, id: data.id, op: 'upsert', data };
}

export function toDeletion(type: TypeName, id: number): FeedChange {
  return { type, id, op: 'delete' };
}

export function idempotencyHeader({ entry }: SendContext, suffix = ''): { 'Idempotency-Key': string } {
  return { 'Idempotency-Key': entry.key + suffix };
}

/** A replayed response shows the item as it was at the first try, so it must not go into the replica. */
export function isReplayed(response: Response): boolean {
  return response.headers.has('idempotent-replayed');
}

export function ignoreNotFound(error: unknown): void {
  if (!isProblem(error, 404)) throw error;
}

interface Creation<Item> {
  type: TypeName;
  temporaryId: number;
  request: (header: {
    'Idempotency-Key': string;
  }) => Promise<{ data?: Item; error?: unknown; response: Response }>;
  /** Whether an item looks like the one that the request creates. */
  matches: (item: Item) => boolean;
}

/** Creates an item exactly once, however often the request has to be repeated. */
export async function createOnce<Item extends SyncedItem>(
  context: SendContext,
  creation: Creation<Item>,
): Promise<SendResult> {
  const { type, temporaryId: temporary, request } = creation;
  const existing = findAlreadyCreated(context, creation);
  if (existing) return { changes: [], newId: { type, temporary, real: existing.id } };

  const call = request(idempotencyHeader(context));
  const item = await unwrap(call);
  const changes = isReplayed((await call).response) ? [] : [toUpsert(type, item)];
  return { changes, newId: { type, temporary, real: item.id } };
}

/** Once the key has expired, an item from a try whose response was lost can only be recognised by its content. */
function findAlreadyCreated<Item extends SyncedItem>(
  { entry, getReplica }: SendContext,
  { type, matches }: Creation<Item>,
): SyncedItem | undefined {
  const { firstSentAt = Date.now() } = entry;
  if (Date.now() - firstSentAt < KEY_LIFETIME_MS) return undefined;
  const items: SyncedItem[] = [...getReplica()[type].values()];
  return items
    .filter(({ createdAt = '' }) => Date.parse(createdAt) > firstSentAt - MINUTE_MS)
    .filter(({ id }) => stableId(type, id) === id) // The others came from other edits of this tab.
    .find((item) => matches(item as Item));
}
