import { type Comment, type Schemas, TickboxError, type Todo, unwrap, type User } from 'tickbox/client';
import { api, byId } from './api';
import { setDraft, useDrafts } from './drafts';
import { currentTodos, type Edit, submit } from './outbox';
import { applyChanges, keepTodo, useReplica } from './replica';
import { toast } from './toasts';

/** Todos and comments that the server has not seen yet have ids below zero. */
let lastTemporaryId = 0;

function patching(id: number, changes: Partial<Todo>): Edit['preview'] {
  return (todos) => {
    const todo = todos.get(id);
    if (todo) todos.set(id, { ...todo, ...changes });
  };
}

/** Leaves out an answer about a todo that someone has deleted meanwhile. */
function keepIfLive(todo: Todo): Todo {
  if (useReplica.getState().todo.has(todo.id)) keepTodo(todo);
  return todo;
}

function placeholder(fields: Partial<Todo>): Edit['preview'] {
  const id = --lastTemporaryId;
  const todo = {
    labels: [],
    notes: '',
    priority: 'none',
    parentId: null,
    due: null,
    order: Number.MAX_VALUE,
    ...fields,
    id,
  };
  return (todos) => todos.set(id, todo as Todo);
}

export function quickAdd(
  body: Schemas['QuickAddDto'],
  onAdded: (todo: Todo) => void,
  onRefused: () => void,
): void {
  const { text, ...defaults } = body;
  submit({
    preview: placeholder({ title: text, ...defaults }),
    onRefused,
    async send(header) {
      const todo = await unwrap(api.POST('/todos/quick', { body, params: { header } }));
      keepTodo(todo);
      onAdded(todo);
    },
  });
}

export function addSubtask({ id: parentId, listId }: Todo, title: string, onRefused: () => void): void {
  submit({
    preview: placeholder({ title, parentId, listId }),
    send: (header) =>
      unwrap(api.POST('/todos', { body: { title, parentId }, params: { header } })).then(keepTodo),
    onRefused,
  });
}

export function change({ id }: Todo, body: Schemas['UpdateTodoDto'], onRefused?: () => void): void {
  submit({
    preview: patching(id, body),
    send: () => unwrap(api.PATCH('/todos/{id}', { ...byId(id), body })).then(keepIfLive),
    onRefused,
  });
}

/** Saves a draft, unless someone else has changed that field. Then the draft stays, for the user to decide. */
export function saveText(id: number, field: 'title' | 'notes'): void {
  const key = `${field} ${id}`;
  const { text } = useDrafts.getState()[key] ?? {};
  if (text === undefined) return;
  const send = async (): Promise<void> => {
    const [todo, draft] = [
      useReplica.getState().todo.get(id) ?? (await unwrap(api.GET('/todos/{id}', byId(id)))),
      useDrafts.getState()[key],
    ];
    if (!draft) return;
    if (![text, draft.base, draft.sent].includes(todo[field])) {
      toast(`“${todo.title}” was changed elsewhere. Your text is kept in its details.`, { isError: true });
      return;
    }
    setDraft(key, { ...draft, base: todo[field], sent: text });
    try {
      const params = { path: { id }, header: { 'If-Match': `"${todo.version}"` } };
      if (todo[field] !== text)
        keepIfLive(await unwrap(api.PATCH('/todos/{id}', { params, body: { [field]: text } })));
    } catch (error) {
      if (!(error instanceof TickboxError && error.status === 412)) throw error;
      keepIfLive(await unwrap(api.GET('/todos/{id}', byId(id))));
      return send();
    }
    const latest = useDrafts.getState()[key];
    setDraft(key, latest && latest.text !== text ? { text: latest.text, base: text } : undefined);
  };
  submit({ preview: patching(id, { [field]: text }), send });
}

export function toggle(todo: Todo): void {
  const { id, nextId, title } = todo;
  if (todo.completed) {
    change(todo, { completed: false });
    return;
  }
  let successor: number | null = null;
  submit({
    preview: patching(id, { completed: true, completedAt: new Date().toISOString() }),
    async send() {
      successor = keepIfLive(
        await unwrap(api.PATCH('/todos/{id}', { ...byId(id), body: { completed: true } })),
      ).nextId;
      // A repeating todo makes its successor only once, so the one that Undo put in the trash comes back.
      if (nextId) await api.POST('/todos/{id}/restore', byId(nextId));
    },
  });
  const undo = (): void => {
    change(todo, { completed: false });
    submit({ send: async () => successor && api.DELETE('/todos/{id}', byId(successor)) });
  };
  toast(`Completed “${title}”`, { undo });
}

export function trash(todo: Todo): void {
  const ids = new Set([todo.id]);
  for (let size = 0; size < ids.size;) {
    size = ids.size;
    for (const { id, parentId } of currentTodos().values()) if (parentId && ids.has(parentId)) ids.add(id);
  }
  submit({
    preview: (todos) => ids.forEach((id) => todos.delete(id)),
    async send() {
      const deleting = api.DELETE('/todos/{id}', byId(todo.id));
      // Already gone, perhaps by an earlier try whose answer was lost.
      if ((await deleting).response.status !== 404) await unwrap(deleting);
      applyChanges([...ids].map((id) => ({ type: 'todo', id, op: 'delete' })));
    },
  });
  toast(`Deleted “${todo.title}”`, { undo: () => restore(todo) });
}

export function restore(todo: Todo): void {
  submit({
    preview: (todos) => todos.set(todo.id, { ...todo, deletedAt: null }),
    send: () => unwrap(api.POST('/todos/{id}/restore', byId(todo.id))).then(keepTodo),
  });
}

export function move({ id }: Todo, side: 'before' | 'after', anchor: Todo): void {
  const nudge = Math.max(1, Math.abs(anchor.order)) * 1e-12 * (side === 'after' ? 1 : -1);
  submit({
    preview: patching(id, { order: anchor.order + nudge }),
    send: () =>
      unwrap(api.POST('/todos/{id}/move', { ...byId(id), body: { [side]: anchor.id } })).then(keepIfLive),
  });
}

export function addComment({ id }: Todo, author: User, body: string, onRefused: () => void): void {
  const at = new Date().toISOString();
  submit({
    comment: { id: --lastTemporaryId, todoId: id, author, body, version: 1, createdAt: at, updatedAt: at },
    onRefused,
    async send(header) {
      const data = await unwrap(
        api.POST('/todos/{id}/comments', { params: { path: { id }, header }, body: { body } }),
      );
      applyChanges([{ type: 'comment', id: data.id, op: 'upsert', data }]);
    },
  });
}

export function deleteComment({ id }: Comment): void {
  submit({
    send: () =>
      unwrap(api.DELETE('/comments/{id}', byId(id))).then(() =>
        applyChanges([{ type: 'comment', id, op: 'delete' }]),
      ),
  });
}
