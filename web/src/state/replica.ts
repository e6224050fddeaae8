import type { Change, Comment, List, Todo } from 'tickbox/client';
import { create } from 'zustand';

/** What the server is known to hold. Edits that it has not confirmed are in the outbox. */
export interface Replica {
  todo: ReadonlyMap<number, Todo>;
  list: ReadonlyMap<number, List>;
  comment: ReadonlyMap<number, Comment>;
}

export const useReplica = create<Replica>(() => ({ todo: new Map(), list: new Map(), comment: new Map() }));

type Item = Todo | List | Comment;

/** With `afresh`, the changes replace all that was known. */
export function applyChanges(changes: Change[], afresh = false): void {
  const known = useReplica.getState();
  const next: Partial<Record<keyof Replica, Map<number, Item>>> = afresh
    ? { todo: new Map(), list: new Map(), comment: new Map() }
    : {};
  for (const change of changes) {
    const items = (next[change.type] ??= new Map<number, Item>(known[change.type]));
    if (change.op === 'delete') items.delete(change.id);
    // An answer and an event may overtake each other.
    else if (
      change.type !== 'todo' ||
      afresh ||
      change.data.version >= (known.todo.get(change.id)?.version ?? 0)
    )
      items.set(change.id, change.data);
  }
  useReplica.setState(next as Partial<Replica>);
}

export function keepTodo(data: Todo): void {
  applyChanges([
    data.deletedAt
      ? { type: 'todo', id: data.id, op: 'delete' }
      : { type: 'todo', id: data.id, op: 'upsert', data },
  ]);
}

export function keepList(data: List): void {
  applyChanges([{ type: 'list', id: data.id, op: 'upsert', data }]);
}
