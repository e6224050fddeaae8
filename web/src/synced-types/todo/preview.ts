import type { Todo } from 'tickbox/client';
import { realId } from '../../sync/temporary-ids';
import { createSubtaskFinder } from '../../todos/subtask-tree';
import { applyLabelChange, type TodoEditFor, type TodoFields } from './edits';

type TodoMap = Map<number, Todo>;

const DEFAULTS = {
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

/** Higher than any order that the server gives, so that a new todo shows last. */
export const PLACEHOLDER_ORDER = 1e15;

export function previewAdd(todos: TodoMap, { id, fields }: TodoEditFor<'add'>): void {
  if (realId(id) > 0) return;
  todos.set(id, withRealParent({ ...DEFAULTS, order: PLACEHOLDER_ORDER, ...fields, id } as Todo));
}

export function previewBatch(todos: TodoMap, { operations }: TodoEditFor<'batch'>, at: number): void {
  let finder: ((id: number) => Todo[]) | undefined;
  const findSubtasks = (id: number): Todo[] => (finder ??= createSubtaskFinder(todos))(realId(id));
  for (const { op, id, data } of operations) {
    if (op === 'delete') for (const gone of [...findSubtasks(id), { id: realId(id) }]) todos.delete(gone.id);
    if (op === 'postpone') patch(todos, id, () => data);
    if (op !== 'update') continue;
    const { listId, completed } = data;
    if (listId) for (const subtask of findSubtasks(id)) patch(todos, subtask.id, () => ({ listId }));
    patch(todos, id, () => ({
      ...(listId && { parentId: null }),
      ...(completed && { completedAt: new Date(at).toISOString() }),
      ...data,
    }));
  }
}

export function previewLabels(todos: TodoMap, { operations }: TodoEditFor<'labels'>): void {
  for (const change of operations)
    patch(todos, change.id, ({ labels }) => ({ labels: applyLabelChange(labels, change) }));
}

export function previewText(todos: TodoMap, { id, field, text }: TodoEditFor<'text'>): void {
  patch(todos, id, () => ({ [field]: text }));
}

export function previewMove(todos: TodoMap, { id, side, anchorId }: TodoEditFor<'move'>): void {
  const order = todos.get(realId(anchorId))?.order ?? 0;
  const nudge = Math.max(1, Math.abs(order)) * (side === 'after' ? 1e-12 : -1e-12);
  patch(todos, id, () => ({ order: order + nudge }));
}

export function previewRestore(todos: TodoMap, edit: TodoEditFor<'restore'>): void {
  for (const todo of edit.todos) {
    const id = realId(todo.id);
    if (!todos.has(id)) todos.set(id, withRealParent({ ...todo, id, deletedAt: null }));
  }
}

function withRealParent(todo: Todo): Todo {
  return { ...todo, parentId: todo.parentId && realId(todo.parentId) };
}

function patch(todos: TodoMap, id: number, getChanges: (todo: Todo) => Partial<Todo>): void {
  const todo = todos.get(realId(id));
  if (todo) todos.set(todo.id, withRealParent({ ...todo, ...getChanges(todo) }));
}
