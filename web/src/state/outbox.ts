import type { Comment, Todo } from 'tickbox/client';
import { create } from 'zustand';
import { isTemporary, messageOf, pause } from './api';
import { useReplica } from './replica';
import { toast } from './toasts';

export interface Edit {
  /** Shows the edit before the server has confirmed it. */
  preview?: (todos: Map<number, Todo>) => void;
  comment?: Comment;
  /** May be called again after a lost connection, with the same headers. */
  send: (header: { 'Idempotency-Key': string }) => Promise<unknown>;
  onRefused?: () => void;
}

export const useOutbox = create(() => ({ edits: [] as Edit[], waiting: false }));

addEventListener('beforeunload', (event) => {
  if (useOutbox.getState().waiting) event.preventDefault();
});

/** Edits go out one at a time, in order. One that is refused leaves the outbox, and so rolls back. */
export function submit(edit: Edit): void {
  const { edits } = useOutbox.getState();
  useOutbox.setState({ edits: [...edits, edit] });
  if (edits.length === 0) void deliver(edit);
}

async function deliver(edit: Edit): Promise<void> {
  // Not randomUUID, which a page on plain http lacks.
  const header = { 'Idempotency-Key': crypto.getRandomValues(new Uint32Array(4)).join('-') };
  for (;;) {
    try {
      await edit.send(header);
      break;
    } catch (error) {
      if (!isTemporary(error)) {
        toast(`Not saved. ${messageOf(error)}`, { isError: true });
        edit.onRefused?.();
        break;
      }
      useOutbox.setState({ waiting: true });
      await pause(2000);
    }
  }
  const edits = useOutbox.getState().edits.slice(1);
  useOutbox.setState({ edits, waiting: false });
  if (edits[0]) void deliver(edits[0]);
}

let shown: { known: unknown; edits: unknown; todos: ReadonlyMap<number, Todo> } | undefined;

/** The todos as the user should see them: the server's, with the outbox laid over them. */
export function currentTodos(): ReadonlyMap<number, Todo> {
  const [known, { edits }] = [useReplica.getState().todo, useOutbox.getState()];
  if (shown?.known !== known || shown.edits !== edits) {
    const todos = new Map(known);
    for (const { preview } of edits) preview?.(todos);
    shown = { known, edits, todos };
  }
  return shown.todos;
}

export function useTodos(): ReadonlyMap<number, Todo> {
  useReplica((replica) => replica.todo);
  useOutbox((outbox) => outbox.edits);
  return currentTodos();
}
