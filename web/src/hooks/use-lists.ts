import { useCallback, useMemo } from 'react';
import type { List, Schemas } from 'tickbox/client';
import { api, byId } from '../api/client';
import { useReplica } from '../sync/replica';
import { useFetched } from './use-fetched';

export function useLists(): List[] {
  const lists = useReplica((replica) => replica.list);
  return useMemo(
    () => [...lists.values()].sort((a, b) => Number(b.inbox) - Number(a.inbox) || a.id - b.id),
    [lists],
  );
}

/** The lists that can take a todo. */
export function useWritableLists(): List[] {
  return useLists().filter(({ role, archived }) => role !== 'viewer' && !archived);
}

export function useMembers(listId: number): [Schemas['MemberDto'][] | undefined, () => void] {
  const list = useReplica((replica) => replica.list.get(listId));
  return useFetched(
    useCallback((signal) => api.GET('/lists/{id}/members', { ...byId(listId), signal }), [listId]),
    { reloadOn: list, cacheKey: `members ${listId}` },
  );
}
