import type { Todo } from 'tickbox/client';
import { realId } from '../sync/temporary-ids';
import { createSubtaskFinder } from '../todos/subtask-tree';
import {
  applyLabelChange,
  type BatchOperation,
  type EditOf,
  type OutboxEntry,
  type TodoFields,
} from './edits';

type Todos = Map<number, Todo>;

const BLANK = {
  completed: false,
  notes: '',
  priority: 'none',
  labels: [],
  due: null,
  start: null,
  recurrence: null,
  repeatFrom: 'due',
  skipMissed: false,
  parentId: null,
  assigneeId: null,
} satisfies TodoFields;

/** Above any that the server gives, so that a new todo shows last. */
export const PLACEHOLDER_ORDER = 1e15;

/** Makes the todos look as they will once the server has the edit. */
export function preview(todos: Todos, { edit, at }: OutboxEntry): void {
  switch (edit.kind) {
    case 'add':
      if (realId(edit.id) < 0) todos.set(edit.id, placeholder(edit));
      break;
    case 'batch':
      previewBatch(todos, edit.operations, new Date(at).toISOString());
      break;
    case 'labels':
      for (const operation of edit.operations)
        patch(todos, operation.id, ({ labels }) => ({ labels: applyLabelChange(labels, operation) }));
      break;
    case 'text':
      patch(todos, edit.id, () => ({ [edit.field]: edit.text }));
      break;
    case 'move': {
      const order = todos.get(realId(edit.anchorId))?.order ?? 0;
      const nudge = Math.max(1, Math.abs(order)) * (edit.side === 'after' ? 1e-12 : -1e-12);
      patch(todos, edit.id, () => ({ order: order + nudge }));
      break;
    }
    case 'restore':
      for (const todo of edit.todos) {
        const id = realId(todo.id);
        if (!todos.has(id)) todos.set(id, withRealParent({ ...todo, id, deletedAt: null }));
      }
      break;
  }
}

function placeholder({ id, fields }: EditOf<'add'>): Todo {
  return withRealParent({ ...BLANK, order: PLACEHOLDER_ORDER, ...fields, id } as Todo);
}

function withRealParent(todo: Todo): Todo {
  return { ...todo, parentId: todo.parentId && realId(todo.parentId) };
}

function patch(todos: Todos, id: number, changesTo: (todo: Todo) => Partial<Todo>): void {
  const todo = todos.get(realId(id));
  if (todo) todos.set(todo.id, withRealParent({ ...todo, ...changesTo(todo) }));
}

function previewBatch(todos: Todos, operations: BatchOperation[], at: string): void {
  let index: ((id: number) => Todo[]) | undefined;
  const below = (id: number): Todo[] => (index ??= createSubtaskFinder(todos))(realId(id));
  for (const { op, id, data } of operations) {
    if (op === 'delete') for (const gone of [...below(id), { id: realId(id) }]) todos.delete(gone.id);
    if (op === 'postpone') patch(todos, id, () => data);
    if (op !== 'update') continue;
    const { listId, completed } = data;
    if (listId) for (const subtask of below(id)) patch(todos, subtask.id, () => ({ listId }));
    patch(todos, id, () => ({
      ...(listId && { parentId: null }),
      ...(completed && { completedAt: at }),
      ...data,
    }));
  }
}
