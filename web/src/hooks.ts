import { type SubmitEvent, useCallback, useEffect, useMemo, useState } from 'react';
import type { List, Schemas, Todo } from 'tickbox/client';
import { todayIn } from './dates';
import { api, byId, messageOf } from './state/api';
import { useTodos } from './state/outbox';
import { useReplica } from './state/replica';
import { useMe } from './state/session';

export function useLists(): List[] {
  const lists = useReplica((replica) => replica.list);
  return useMemo(
    () => [...lists.values()].sort((a, b) => Number(b.inbox) - Number(a.inbox) || a.id - b.id),
    [lists],
  );
}

/** The todos outside archived lists, and those of the list that is named. */
export function useActiveTodos(listId?: number): Todo[] {
  const [todos, lists] = [useTodos(), useReplica((replica) => replica.list)];
  return useMemo(
    () => [...todos.values()].filter((todo) => todo.listId === listId || !lists.get(todo.listId)?.archived),
    [todos, lists, listId],
  );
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

/** Reads what the change feed does not carry: again when `load` or `watched` changes, or on request. */
export function useFetched<Data>(
  load: (signal: AbortSignal) => Promise<{ data?: Data }>,
  watched?: unknown,
): [Data | undefined, () => void] {
  const [data, setData] = useState<Data>();
  const [round, setRound] = useState(0);
  useEffect(() => {
    const request = new AbortController();
    // When the connection is lost, the banner says so and the last answer stays.
    load(request.signal).then(
      (answer) => request.signal.aborted || setData(answer.data),
      () => undefined,
    );
    return () => request.abort();
  }, [load, watched, round]);
  return [data, useCallback(() => setRound((count) => count + 1), [])];
}

export function useMembers(listId: number): [Schemas['MemberDto'][] | undefined, () => void] {
  const list = useReplica((replica) => replica.list.get(listId));
  return useFetched(
    useCallback((signal) => api.GET('/lists/{id}/members', { ...byId(listId), signal }), [listId]),
    list,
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
      (text) => setState({ busy: false, outcome: typeof text === 'string' ? { text } : undefined }),
      (error: unknown) => setState({ busy: false, outcome: { text: messageOf(error), isError: true } }),
    );
  };
  const submit: Task['submit'] = (work) => (event) => {
    event.preventDefault();
    const [form, values] = [event.currentTarget, new FormData(event.currentTarget)];
    if (!state.busy) run(() => work((name) => (values.get(name) as string | null) ?? '', form));
  };
  return { ...state, run, submit };
}
