import type { List, Schemas, Todo } from 'tickbox/client';
import { create } from 'zustand';
import { includesLabel } from '../../../src/shared/labels';
import { formatRelativeDay, fromDayAndTime, toDayAndTime, todayIn } from '../dates';
import { describeTodos, formatCount } from '../format/text';
import { chunk } from '../grouping';
import { me } from '../session/current-user';
import type { Edit } from '../sync/registry';
import { createTemporaryId } from '../sync/temporary-ids';
import type { BatchOperation, LabelChange, TodoEditFor, TodoFields } from '../synced-types/todo/edits';
import { PLACEHOLDER_ORDER } from '../synced-types/todo/preview';
import {
  compareByOrder,
  createSubtaskFinder,
  findAncestors,
  withoutDescendants,
} from '../todos/subtask-tree';
import { currentTodos } from './todos';
import { performAction } from './undo';

/** The most operations that the server accepts in one batch. */
const MAX_BATCH_SIZE = 500;

/** The todo that was added last, for the view to show or to tell where it went. */
export const useNewestTodo = create<{ id?: number }>(() => ({}));

function toBatchEdits(operations: BatchOperation[]): Edit[] {
  return chunk(MAX_BATCH_SIZE, operations).map((group) => ({ kind: 'batch', operations: group }));
}

function updateOperation({ id }: Todo, data: TodoFields): BatchOperation {
  return { op: 'update', id, data };
}

/** Puts back what these fields hold now. */
function revertOperation(todo: Todo, fields: string[]): BatchOperation {
  const restorable = fields.filter((field) => field !== 'order' || todo.order < PLACEHOLDER_ORDER / 2);
  return updateOperation(
    todo,
    Object.fromEntries(restorable.map((field) => [field, todo[field as keyof Todo]])),
  );
}

function addTodos(
  additions: Pick<TodoEditFor<'add'>, 'fields' | 'quick'>[],
  message?: string,
): number | undefined {
  const edits = additions.map((addition): TodoEditFor<'add'> => ({
    kind: 'add',
    id: createTemporaryId(),
    ...addition,
  }));
  performAction({
    name: `adding ${describeTodos(edits.map(({ fields }) => fields))}`,
    edits,
    inverse: toBatchEdits(edits.map(({ id }) => ({ op: 'delete', id }))),
    message,
  });
  return edits.at(-1)?.id;
}

export type QuickDefaults = Pick<Schemas['QuickAddDto'], 'listId' | 'due' | 'labels'>;

/** `understood` is shown until the server has read the text. */
export function quickAdd(
  lines: (Pick<Schemas['QuickAddDto'], 'text' | 'ignore'> & { parsed?: TodoFields })[],
  defaults: QuickDefaults,
): void {
  const typedAt = new Date().toISOString();
  const additions = lines.map(({ parsed, ...line }) => ({
    quick: { ...defaults, ...line, typedAt, skipMissed: true },
    fields: { title: line.text, ...defaults, ...parsed },
  }));
  useNewestTodo.setState({
    id: addTodos(additions, lines.length > 1 ? `Added ${formatCount(lines.length)}` : undefined),
  });
}

export function addSubtask({ id: parentId, listId }: Todo, title: string): void {
  addTodos([{ fields: { title, parentId, listId } }]);
}

export function addToInbox(inbox: List, title: string, notes: string): void {
  useNewestTodo.setState({ id: addTodos([{ fields: { title, notes, listId: inbox.id } }]) });
}

export function updateTodo(todo: Todo, data: TodoFields): void {
  performAction({
    name: `the change to ${describeTodos([todo])}`,
    edits: toBatchEdits([updateOperation(todo, data)]),
    inverse: toBatchEdits([revertOperation(todo, Object.keys(data))]),
  });
}

export function completeTodos(chosen: Todo[]): void {
  const all = currentTodos();
  // Subtasks first, since completing a parent that repeats closes them.
  const todos = chosen
    .filter(({ completed }) => !completed)
    .sort((a, b) => findAncestors(b, all).length - findAncestors(a, all).length);
  const [ids, findSubtasks] = [new Set(todos.map(({ id }) => id)), createSubtaskFinder(all)];
  const open = withoutDescendants(todos, all)
    .flatMap(({ id, recurrence }) => (recurrence ? [] : findSubtasks(id)))
    .filter(({ id, completed }) => !completed && !ids.has(id));
  const followUp = {
    label: `Complete ${formatCount(open.length, 'subtask')} too`,
    run: () => completeTodos(open),
  };
  performAction({
    name: `completing ${describeTodos(todos)}`,
    edits: toBatchEdits(todos.map((todo) => updateOperation(todo, { completed: true }))),
    inverse: toBatchEdits(todos.toReversed().map((todo) => updateOperation(todo, { completed: false }))),
    message: `Completed ${describeTodos(todos)}`,
    followUp: open.length > 0 ? followUp : undefined,
  });
}

export function toggleCompleted(todo: Todo): void {
  if (todo.completed) updateTodo(todo, { completed: false });
  else completeTodos([todo]);
}

/** Each keeps its time of day. One that repeats is postponed, which leaves its series as it is. */
export function reschedule(chosen: Todo[], day: string | null): void {
  const { timeZone } = me();
  const todos = day ? chosen : chosen.filter(({ recurrence }) => !recurrence);
  // One that the server has not read yet may turn out to repeat.
  const mayRepeat = ({ id, recurrence }: Todo): boolean => recurrence !== null || id < 0;
  const setDue = (todo: Todo, due: string | null): BatchOperation =>
    due && mayRepeat(todo) && !todo.completed
      ? { op: 'postpone', id: todo.id, data: { due } }
      : updateOperation(todo, { due });
  const newDue = ({ due }: Todo): string | null =>
    day && fromDayAndTime(day, due ? toDayAndTime(due, timeZone).time : '', timeZone);
  performAction({
    name: `rescheduling ${describeTodos(todos)}`,
    edits: toBatchEdits(todos.map((todo) => setDue(todo, newDue(todo)))),
    inverse: toBatchEdits(todos.map((todo) => setDue(todo, todo.due))),
    message: day
      ? `${describeTodos(todos)} now due: ${formatRelativeDay(day, todayIn(timeZone))}`
      : `Cleared the date of ${describeTodos(todos)}`,
  });
}

export function skipOccurrence(todo: Todo): void {
  // Setting the date back starts the series anew, which would lengthen one that is counted.
  const reversible = !todo.recurrence?.includes('COUNT=');
  performAction({
    name: `skipping ${describeTodos([todo])}`,
    edits: toBatchEdits([{ op: 'skip', id: todo.id }]),
    inverse: reversible ? toBatchEdits([revertOperation(todo, ['due', 'start'])]) : undefined,
    message: `Skipped ${describeTodos([todo])} this time`,
  });
}

export function moveToList(chosen: Todo[], list: List): void {
  const todos = withoutDescendants(chosen, currentTodos()).filter(({ listId }) => listId !== list.id);
  performAction({
    name: `moving ${describeTodos(todos)}`,
    edits: toBatchEdits(todos.map((todo) => updateOperation(todo, { listId: list.id }))),
    inverse: toBatchEdits(
      todos.map((todo) => revertOperation(todo, ['listId', 'parentId', 'assigneeId', 'order'])),
    ),
    message: `Moved ${describeTodos(todos)} to ${list.name}`,
  });
}

export function setLabel(chosen: Todo[], label: string, wanted: boolean): void {
  const todos = chosen.filter((todo) => includesLabel(todo.labels, label) !== wanted);
  const edits = (adding: boolean): Edit[] => {
    const operations = todos.map(({ id }): LabelChange => ({
      id,
      add: adding ? [label] : [],
      remove: adding ? [] : [label],
    }));
    return chunk(MAX_BATCH_SIZE, operations).map((group) => ({ kind: 'labels', operations: group }));
  };
  const what = `the label “${label}” ${wanted ? 'to' : 'from'} ${describeTodos(todos)}`;
  performAction({
    name: `${wanted ? 'adding' : 'removing'} ${what}`,
    edits: edits(wanted),
    inverse: edits(!wanted),
    message: chosen.length > 1 ? `${wanted ? 'Added' : 'Removed'} ${what}` : undefined,
  });
}

export function trashTodos(chosen: Todo[]): void {
  const all = currentTodos();
  const [todos, findSubtasks] = [withoutDescendants(chosen, all), createSubtaskFinder(all)];
  performAction({
    name: `deleting ${describeTodos(chosen)}`,
    edits: toBatchEdits(todos.map(({ id }) => ({ op: 'delete', id }))),
    inverse: todos.map((todo) => ({ kind: 'restore', id: todo.id, todos: [todo, ...findSubtasks(todo.id)] })),
    message: `Deleted ${describeTodos(chosen)}`,
  });
}

export function restoreTodo(todo: Todo): void {
  performAction({
    name: `restoring ${describeTodos([todo])}`,
    edits: [{ kind: 'restore', id: todo.id, todos: [todo] }],
    inverse: toBatchEdits([{ op: 'delete', id: todo.id }]),
    message: `Restored ${describeTodos([todo])}`,
  });
}

export function reorderTodo(todo: Todo, side: 'before' | 'after', anchor: Todo): void {
  const siblings = [...currentTodos().values()]
    .filter(({ listId, parentId }) => listId === todo.listId && parentId === todo.parentId)
    .sort(compareByOrder);
  const place = siblings.findIndex(({ id }) => id === todo.id);
  const neighbour = siblings[place - 1] ?? siblings[1] ?? anchor;
  performAction({
    name: `moving ${describeTodos([todo])}`,
    edits: [{ kind: 'move', id: todo.id, side, anchorId: anchor.id }],
    inverse: [{ kind: 'move', id: todo.id, side: place > 0 ? 'after' : 'before', anchorId: neighbour.id }],
  });
}
