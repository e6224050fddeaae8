import { type SubmitEvent, useCallback, useEffect, useMemo, useState } from 'react';
import type { List, Schemas, Todo } from 'tickbox/client';
import { api, byId, describeError } from '../api/client';
import { todayIn } from '../dates';
import { caseless } from '../format/text';
import { currentOwnerKey, mayStore, useMe } from '../session/current-user';
import { useDrafts } from '../state/drafts';
import { useNavigation } from '../state/navigation';
import { findUnsavedDrafts, type UnsavedDraft } from '../state/text-editing';
import { clearUndoHistory } from '../state/undo';
import { withDatabase } from '../storage/database';
import { useSync } from '../sync/feed';
import { useTodos } from '../sync/preview';
import { useReplica } from '../sync/replica';
import { realId } from '../sync/temporary-ids';
import type { Todos } from '../todos/subtask-tree';

export function useLists(): List[] {
  const lists = useReplica((replica) => replica.list);
  return useMemo(
    () => [...lists.values()].sort((a, b) => Number(b.inbox) - Number(a.inbox) || a.id - b.id),
    [lists],
  );
}

/** The todos outside archived lists, and those of the list that is named. */
export function useActiveTodos(todos: Todos, listId?: number): Todo[] {
  const lists = useReplica((replica) => replica.list);
  return useMemo(
    () => [...todos.values()].filter((todo) => todo.listId === listId || !lists.get(todo.listId)?.archived),
    [todos, lists, listId],
  );
}

/** The lists that can take a todo. */
export function useWritableLists(): List[] {
  return useLists().filter(({ role, archived }) => role !== 'viewer' && !archived);
}

/** Each label once, whatever its case, with the number of todos that have it. */
export function countLabels(todos: Iterable<Todo>): { label: string; count: number }[] {
  const spellings = new Map<string, number>();
  for (const { labels } of todos)
    for (const label of labels) spellings.set(label, (spellings.get(label) ?? 0) + 1);
  const tallies = new Map<string, { label: string; count: number }>();
  for (const [label, count] of spellings) {
    const known = tallies.get(caseless(label)) ?? { label, count: 0 };
    tallies.set(caseless(label), { ...known, count: known.count + count });
  }
  return [...tallies.values()].sort((a, b) => a.label.localeCompare(b.label));
}

/** The todos that the open dialog acts on. */
export function useDialogTodos(): Todo[] {
  const todos = useTodos();
  return useNavigation((navigation) => navigation.targets).flatMap((id) => todos.get(realId(id)) ?? []);
}

export function useUnsavedDrafts(): UnsavedDraft[] {
  return findUnsavedDrafts(useDrafts(), useTodos());
}

export function useToday(): string {
  const { timeZone } = useMe();
  const [, setMinute] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setMinute(Date.now()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return todayIn(timeZone);
}

interface FetchOptions {
  /** Reads again when this changes. */
  reloadOn?: unknown;
  /** Keeps the last answer on the device under this name, for use without the server. */
  cacheKey?: string;
}

/** Reads what the change feed does not carry: again when `load` changes, the server is back, or on request. */
export function useFetched<Data>(
  load: (signal: AbortSignal) => Promise<{ data?: Data }>,
  { reloadOn, cacheKey }: FetchOptions = {},
): [Data | undefined, () => void] {
  const [data, setData] = useState<Data>();
  const [reloadCount, setReloadCount] = useState(0);
  const connected = useSync((sync) => sync.connected);
  useEffect(() => {
    const request = new AbortController();
    const show = (answer: Data | undefined): void => {
      if (!request.signal.aborted) setData(answer);
    };
    const showFresh = async (answer: { data?: Data }): Promise<void> => {
      show(answer.data);
      if (cacheKey && answer.data && mayStore())
        await withDatabase((device) => device.put('answers', answer.data, [currentOwnerKey(), cacheKey]));
    };
    const showCached = async (): Promise<void> => {
      if (cacheKey)
        show(
          (await withDatabase((device) => device.get('answers', [currentOwnerKey(), cacheKey]))) as
            Data | undefined,
        );
    };
    void (connected ? load(request.signal).then(showFresh, showCached) : showCached());
    return () => request.abort();
  }, [load, reloadOn, cacheKey, reloadCount, connected]);
  return [data, useCallback(() => setReloadCount((count) => count + 1), [])];
}

export function useMembers(listId: number): [Schemas['MemberDto'][] | undefined, () => void] {
  const list = useReplica((replica) => replica.list.get(listId));
  return useFetched(
    useCallback((signal) => api.GET('/lists/{id}/members', { ...byId(listId), signal }), [listId]),
    { reloadOn: list, cacheKey: `members ${listId}` },
  );
}

export interface Task {
  busy: boolean;
  outcome?: { text: string; isError?: boolean };
  /** The work may give a message to show. */
  run: (work: () => Promise<unknown>) => void;
  submit: (
    work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>,
  ) => (event: SubmitEvent<HTMLFormElement>) => void;
}

/** For a form or button that waits for the server. A failure leaves the form as it was. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, 'busy' | 'outcome'>>({ busy: false });
  const run: Task['run'] = (work) => {
    setState({ busy: true });
    work().then(
      (text) => {
        clearUndoHistory();
        setState({ busy: false, outcome: typeof text === 'string' ? { text } : undefined });
      },
      (error: unknown) => setState({ busy: false, outcome: { text: describeError(error), isError: true } }),
    );
  };
  const submit: Task['submit'] = (work) => (event) => {
    event.preventDefault();
    const [form, values] = [event.currentTarget, new FormData(event.currentTarget)];
    if (!state.busy) run(() => work((name) => (values.get(name) as string | null) ?? '', form));
  };
  return { ...state, run, submit };
}
