import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { baseUrl } from '../api/base-url';
import type { OutboxEntry, SyncedItem } from '../sync/synced-type';
import { localNames, writeLocal } from './local-storage';

export interface DeviceSchema extends DBSchema {
  /** Edits that the server has not confirmed. Each names its owner, and waits for them. */
  outbox: { key: string; value: OutboxEntry };
  /** The replica, in blocks of neighbouring ids: a few large rows load far faster than many small ones. */
  blocks: { key: [string, number]; value: { type: string; items: SyncedItem[] } };
  /** One row: the replica's owner, its cursor and the types that it is for, and a random stamp of the last write. */
  head: { key: 'head'; value: { owner: string; cursor?: string; types?: string[]; stamp: string } };
  /** The last answers about what the change feed does not carry. */
  answers: { key: [owner: string, name: string]; value: unknown };
}

const connection: Promise<IDBPDatabase<DeviceSchema>> = Promise.resolve().then(() =>
  openDB<DeviceSchema>(`tickbox ${baseUrl}`, 1, {
    upgrade(database) {
      database.createObjectStore('outbox', { keyPath: 'key' });
      for (const name of ['blocks', 'head', 'answers'] as const) database.createObjectStore(name);
    },
    // A newer version of the app needs the database.
    blocking: () => location.reload(),
  }),
);

/** Gives nothing where the browser denies storage or has no room. The app then works from memory. */
export function withDatabase<Result>(
  work: (database: IDBPDatabase<DeviceSchema>) => Promise<Result>,
): Promise<Result | undefined> {
  return connection.then(work).catch(() => undefined);
}

export async function wipeDevice(): Promise<void> {
  // First, since this stops every tab from storing more.
  for (const name of localNames()) writeLocal(name, undefined);
  await withDatabase((database) =>
    Promise.all(Array.from(database.objectStoreNames, (name) => database.clear(name))),
  );
}
