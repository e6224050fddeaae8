import type { Change, Comment, List, Todo } from 'tickbox/client';
import { create } from 'zustand';

/** What the server is known to hold. Edits that it has not confirmed are in the outbox. */
export interface Replica {
  todo: ReadonlyMap<number, Todo>;
  list: ReadonlyMap<number, List>;
  comment: ReadonlyMap<number, Comment>;
}

export type Item = Todo | List | Comment;

export const useReplica = create<Replica>(() => ({ todo: new Map(), list: new Map(), comment: new Map() }));

/** Where in the change feed the replica stands. */
export const useCursor = create<{ cursor?: string }>(() => ({}));

/** With `afresh`, the changes replace all that was known. */
export function applyChanges(changes: Change[], afresh = false): void {
  const known = useReplica.getState();
  const next: Partial<Record<keyof Replica, Map<number, Item>>> = afresh
    ? { todo: new Map(), list: new Map(), comment: new Map() }
    : {};
  for (const change of changes) {
    // An answer and an event may overtake each other.
    const isTodo = change.type === 'todo' && change.op === 'upsert';
    if (!afresh && isTodo && change.data.version < (known.todo.get(change.id)?.version ?? 0)) continue;
    const items = (next[change.type] ??= new Map<number, Item>(known[change.type]));
    if (change.op === 'delete') items.delete(change.id);
    else items.set(change.id, change.data);
  }
  if (Object.keys(next).length > 0) useReplica.setState(next as Partial<Replica>);
}

export function changeOf(data: Todo): Change {
  return data.deletedAt
    ? { type: 'todo', id: data.id, op: 'delete' }
    : { type: 'todo', id: data.id, op: 'upsert', data };
}

export function storeList(data: List): void {
  applyChanges([{ type: 'list', id: data.id, op: 'upsert', data }]);
}
