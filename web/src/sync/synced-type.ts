import type { Edit, Replica, TypeName } from './registry';

export interface SyncedItem {
  id: number;
  createdAt?: string;
}

/** What the app needs to know about one type of the change feed. Each is listed in `synced-types/index.ts`. */
export interface SyncedType<Item extends SyncedItem, OwnEdit extends { kind: string } = never> {
  /** A handler for each kind of edit that can be made offline. */
  edits: { [Kind in OwnEdit['kind']]: EditHandler<Item, Extract<OwnEdit, { kind: Kind }>> };
  /** The existing items that an edit acts on or belongs to. `SendContext.serverId` checks these. */
  getTargets?(edit: OwnEdit): { type: TypeName; ids: number[] };
  /** Names an item in the list of unsaved text, where it may no longer exist. */
  getTitle?(item: Item): string;
  /** Whether an incoming item is older than the one in the replica, and must be ignored. */
  isStale?(incoming: Item, known: Item): boolean;
}

export interface EditHandler<Item, OwnEdit> {
  /** Changes `items` to what they will be once the server has the edit. `at` is when it was made. */
  preview(items: Map<number, Item>, edit: OwnEdit, at: number): void;
  /** Runs again after a lost response, so it must be safe to repeat. */
  send(edit: OwnEdit, context: SendContext): Promise<SendResult>;
  /** For an edit that holds typed text: turns it back into a draft if it was refused or met a conflict. */
  restoreDraft?(edit: OwnEdit, entry: OutboxEntry, result: SendResult): void;
}

/** A queued edit. It is stored on the device in this shape, so the names must stay. */
export interface OutboxEntry {
  /** Also the Idempotency-Key of its request. */
  key: string;
  owner: string;
  /** When it was made, in milliseconds. Always later than the entry before it. */
  at: number;
  edit: Edit;
  /** The `createdAt` of each target, by id. A server that is restored from a backup gives the ids to other items. */
  born: Record<number, string | undefined>;
  /** The title of its first target. */
  about?: string;
  firstSentAt?: number;
}

export interface SendContext {
  entry: OutboxEntry;
  /** The replica as it is at the time of the call. */
  getReplica: () => Replica;
  /** The id that the server knows a target by. Refuses the edit if the server does not have that target. */
  serverId: (id: number) => number;
}

export type FeedChange = { type: string; id: number } & (
  { op: 'upsert'; data: SyncedItem } | { op: 'delete' }
);

/** The outcome of sending an edit. It is broadcast to the other tabs. */
export interface SendResult {
  changes: FeedChange[];
  newId?: { type: TypeName; temporary: number; real: number };
  /** Why the edit, or part of it, was not stored. */
  refusal?: string;
  /** Someone else has changed the same text. */
  conflict?: boolean;
}
