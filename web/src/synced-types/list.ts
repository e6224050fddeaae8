import type { List } from 'tickbox/client';
import type { SyncedType } from '../sync/synced-type';

/** Changing a list needs the server, so there are no edits to queue. */
export const listType: SyncedType<List> = { edits: {} };
