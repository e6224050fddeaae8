import type { Comment, List, Schemas, Todo } from 'tickbox/client';
import { create } from 'zustand';
import { dueOf, nameOfDay, partsOf, todayIn } from '../dates';
import { inGroupsOf } from '../grouping';
import { ancestorsOf, byOrder, subtasksIn, topmost } from '../outline';
import { caseless, counted, named } from '../words';
import type { Edit, EditOf, Fields, Operation, Relabelling } from './edits';
import { temporaryId } from './ids';
import { me } from './owner';
import { UNPLACED } from './preview';
import { currentTodos } from './shown';
import { perform } from './undo';

/** The most that the server takes at once. */
const BATCH = 500;

/** The todo that was added last, for the view to show or to tell where it went. */
export const useNewest = create<{ id?: number }>(() => ({}));

function batches(operations: Operation[]): Edit[] {
  return inGroupsOf(BATCH, operations).map((group) => ({ kind: 'batch', operations: group }));
}

function update({ id }: Todo, data: Fields): Operation {
  return { op: 'update', id, data };
}

/** Puts back what these fields hold now. */
function revert(todo: Todo, fields: string[]): Operation {
  const restorable = fields.filter((field) => field !== 'order' || todo.order < UNPLACED / 2);
  return update(todo, Object.fromEntries(restorable.map((field) => [field, todo[field as keyof Todo]])));
}

function add(additions: Pick<EditOf<'add'>, 'fields' | 'quick'>[], message?: string): number | undefined {
  const edits = additions.map((addition): EditOf<'add'> => ({ kind: 'add', id: temporaryId(), ...addition }));
  perform({
    name: `adding ${named(edits.map(({ fields }) => fields))}`,
    edits,
    inverse: batches(edits.map(({ id }) => ({ op: 'delete', id }))),
    message,
  });
  return edits.at(-1)?.id;
}

export type QuickDefaults = Pick<Schemas['QuickAddDto'], 'listId' | 'due' | 'labels'>;

/** `understood` is shown until the server has read the text. */
export function quickAdd(
  lines: (Pick<Schemas['QuickAddDto'], 'text' | 'ignore'> & { understood?: Fields })[],
  defaults: QuickDefaults,
): void {
  const typedAt = new Date().toISOString();
  const additions = lines.map(({ understood, ...line }) => ({
    quick: { ...defaults, ...line, typedAt, skipMissed: true },
    fields: { title: line.text, ...defaults, ...understood },
  }));
  useNewest.setState({ id: add(additions, lines.length > 1 ? `Added ${counted(lines.length)}` : undefined) });
}

export function addSubtask({ id: parentId, listId }: Todo, title: string): void {
  add([{ fields: { title, parentId, listId } }]);
}

export function addToInbox(inbox: List, title: string, notes: string): void {
  useNewest.setState({ id: add([{ fields: { title, notes, listId: inbox.id } }]) });
}

export function change(todo: Todo, data: Fields): void {
  perform({
    name: `the change to ${named([todo])}`,
    edits: batches([update(todo, data)]),
    inverse: batches([revert(todo, Object.keys(data))]),
  });
}

export function complete(chosen: Todo[]): void {
  const all = currentTodos();
  // Subtasks first, since completing a parent that repeats closes them.
  const todos = chosen
    .filter(({ completed }) => !completed)
    .sort((a, b) => ancestorsOf(b, all).length - ancestorsOf(a, all).length);
  const [ids, below] = [new Set(todos.map(({ id }) => id)), subtasksIn(all)];
  const open = topmost(todos, all)
    .flatMap(({ id, recurrence }) => (recurrence ? [] : below(id)))
    .filter(({ id, completed }) => !completed && !ids.has(id));
  const offer = { label: `Complete ${counted(open.length, 'subtask')} too`, run: () => complete(open) };
  perform({
    name: `completing ${named(todos)}`,
    edits: batches(todos.map((todo) => update(todo, { completed: true }))),
    inverse: batches(todos.toReversed().map((todo) => update(todo, { completed: false }))),
    message: `Completed ${named(todos)}`,
    offer: open.length > 0 ? offer : undefined,
  });
}

export function toggle(todo: Todo): void {
  if (todo.completed) change(todo, { completed: false });
  else complete([todo]);
}

/** Each keeps its time of day. One that repeats is postponed, which leaves its series as it is. */
export function reschedule(chosen: Todo[], day: string | null): void {
  const { timeZone } = me();
  const todos = day ? chosen : chosen.filter(({ recurrence }) => !recurrence);
  // One that the server has not read yet may turn out to repeat.
  const mayRepeat = ({ id, recurrence }: Todo): boolean => recurrence !== null || id < 0;
  const setDue = (todo: Todo, due: string | null): Operation =>
    due && mayRepeat(todo) && !todo.completed
      ? { op: 'postpone', id: todo.id, data: { due } }
      : update(todo, { due });
  const newDue = ({ due }: Todo): string | null =>
    day && dueOf(day, due ? partsOf(due, timeZone).time : '', timeZone);
  perform({
    name: `rescheduling ${named(todos)}`,
    edits: batches(todos.map((todo) => setDue(todo, newDue(todo)))),
    inverse: batches(todos.map((todo) => setDue(todo, todo.due))),
    message: day
      ? `${named(todos)} now due: ${nameOfDay(day, todayIn(timeZone))}`
      : `Cleared the date of ${named(todos)}`,
  });
}

export function skip(todo: Todo): void {
  // Setting the date back starts the series anew, which would lengthen one that is counted.
  const reversible = !todo.recurrence?.includes('COUNT=');
  perform({
    name: `skipping ${named([todo])}`,
    edits: batches([{ op: 'skip', id: todo.id }]),
    inverse: reversible ? batches([revert(todo, ['due', 'start'])]) : undefined,
    message: `Skipped ${named([todo])} this time`,
  });
}

export function moveToList(chosen: Todo[], list: List): void {
  const todos = topmost(chosen, currentTodos()).filter(({ listId }) => listId !== list.id);
  perform({
    name: `moving ${named(todos)}`,
    edits: batches(todos.map((todo) => update(todo, { listId: list.id }))),
    inverse: batches(todos.map((todo) => revert(todo, ['listId', 'parentId', 'assigneeId', 'order']))),
    message: `Moved ${named(todos)} to ${list.name}`,
  });
}

export function hasLabel({ labels }: Todo, name: string): boolean {
  return labels.some((label) => caseless(label) === caseless(name));
}

export function setLabel(chosen: Todo[], label: string, wanted: boolean): void {
  const todos = chosen.filter((todo) => hasLabel(todo, label) !== wanted);
  const edits = (adding: boolean): Edit[] => {
    const operations = todos.map(({ id }): Relabelling => ({
      id,
      add: adding ? [label] : [],
      remove: adding ? [] : [label],
    }));
    return inGroupsOf(BATCH, operations).map((group) => ({ kind: 'labels', operations: group }));
  };
  const what = `the label “${label}” ${wanted ? 'to' : 'from'} ${named(todos)}`;
  perform({
    name: `${wanted ? 'adding' : 'removing'} ${what}`,
    edits: edits(wanted),
    inverse: edits(!wanted),
    message: chosen.length > 1 ? `${wanted ? 'Added' : 'Removed'} ${what}` : undefined,
  });
}

export function trash(chosen: Todo[]): void {
  const all = currentTodos();
  const [todos, below] = [topmost(chosen, all), subtasksIn(all)];
  perform({
    name: `deleting ${named(chosen)}`,
    edits: batches(todos.map(({ id }) => ({ op: 'delete', id }))),
    inverse: todos.map((todo) => ({ kind: 'restore', id: todo.id, todos: [todo, ...below(todo.id)] })),
    message: `Deleted ${named(chosen)}`,
  });
}

export function restore(todo: Todo): void {
  perform({
    name: `restoring ${named([todo])}`,
    edits: [{ kind: 'restore', id: todo.id, todos: [todo] }],
    inverse: batches([{ op: 'delete', id: todo.id }]),
    message: `Restored ${named([todo])}`,
  });
}

export function move(todo: Todo, side: 'before' | 'after', anchor: Todo): void {
  const siblings = [...currentTodos().values()]
    .filter(({ listId, parentId }) => listId === todo.listId && parentId === todo.parentId)
    .sort(byOrder);
  const place = siblings.findIndex(({ id }) => id === todo.id);
  const neighbour = siblings[place - 1] ?? siblings[1] ?? anchor;
  perform({
    name: `moving ${named([todo])}`,
    edits: [{ kind: 'move', id: todo.id, side, anchorId: anchor.id }],
    inverse: [{ kind: 'move', id: todo.id, side: place > 0 ? 'after' : 'before', anchorId: neighbour.id }],
  });
}

export function addComment({ id }: Todo, body: string): void {
  const commentId = temporaryId();
  perform({
    name: 'your comment',
    edits: [{ kind: 'comment', id, commentId, body }],
    inverse: [{ kind: 'delete comment', id, commentId }],
  });
}

export function editComment({ id: commentId, todoId: id, body: former }: Comment, body: string): void {
  const edit = { kind: 'edit comment', id, commentId } as const;
  perform({
    name: 'the change to your comment',
    edits: [{ ...edit, body }],
    inverse: [{ ...edit, body: former }],
  });
}

export function deleteComment({ id: commentId, todoId: id }: Comment): void {
  perform({ name: 'deleting a comment', edits: [{ kind: 'delete comment', id, commentId }] });
}
