import type { List } from 'tickbox/client';
import { applyChanges } from '../sync/replica';
import { toUpsert } from '../sync/requests';

/** Shows a list that the server has just returned, without waiting for its event. */
export function storeList(list: List): void {
  applyChanges([toUpsert('list', list)]);
}
