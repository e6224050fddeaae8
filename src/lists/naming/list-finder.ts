import { caseless } from '../../shared/folding.js';
import { may } from '../access/permissions.js';
import type { List } from '../list.entity.js';

export type ListFinder = (name: string) => List | undefined;

/** Finds editable lists by name. The user's own come first, so that a shared list cannot capture their todos. */
export function createListFinder(lists: List[]): ListFinder {
  const byKey = new Map<string, List>();
  const editable = lists.filter(({ role }) => may(role, 'edit'));
  for (const list of editable.sort((a, b) => getRank(a) - getRank(b))) {
    if (!byKey.has(toKey(list.name))) byKey.set(toKey(list.name), list);
  }
  return (name) => byKey.get(toKey(name));
}

function toKey(name: string): string {
  return caseless(name)
    .replace(/[\s_]+/g, ' ')
    .trim();
}

function getRank({ role, archived }: List): number {
  return Number(role !== 'owner') * 2 + Number(archived);
}
