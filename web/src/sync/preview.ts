import type { OutboxEntry } from '../state/edits';
import { preview } from '../state/preview';
import type { Todos } from '../todos/subtask-tree';
import { useOutbox } from './outbox';
import { useReplica } from './replica';
import { useRealIds } from './temporary-ids';

let shown: { known: Todos; entries: OutboxEntry[]; ids: unknown; todos: Todos } | undefined;

/** The todos as the user should see them: the server's, with the outbox laid over them. */
export function currentTodos(): Todos {
  const [known, { entries }, ids] = [useReplica.getState().todo, useOutbox.getState(), useRealIds.getState()];
  if (entries.length === 0) return known;
  if (shown?.known !== known || shown.entries !== entries || shown.ids !== ids) {
    const todos = new Map(known);
    for (const entry of entries) preview(todos, entry);
    shown = { known, entries, ids, todos };
  }
  return shown.todos;
}

export function useTodos(): Todos {
  useReplica((replica) => replica.todo);
  useOutbox((outbox) => outbox.entries);
  useRealIds();
  return currentTodos();
}
