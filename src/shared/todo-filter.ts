// The filters of GET /todos as a predicate. The server runs them as SQL, and
// test/shared-filter.spec.ts checks that the two agree.
import { dayIn, isDay } from './calendar.js';
import { searchable } from './folding.js';
import { includesLabel } from './labels.js';
import type { Priority } from './priority.js';
import { parseSearchFields, type SearchField, splitSearchWords } from './search.js';

/** Every member that is set must hold. */
export interface Filter {
  completed?: boolean;
  listId?: number;
  parentId?: number | 'none';
  assigneeId?: number;
  label?: string[];
  priority?: Priority;
  dueFrom?: string;
  dueTo?: string;
  overdue?: boolean;
  started?: boolean;
  archived?: boolean;
  q?: string;
  qIn?: string;
}

export interface FilterableTodo {
  id: number;
  title: string;
  notes: string;
  labels: string[];
  completed: boolean;
  priority: Priority;
  due: string | null;
  start: string | null;
  listId: number;
  parentId: number | null;
  assigneeId: number | null;
}

export interface Clock {
  /** An instant. */
  now: string;
  /** The user's. It decides on which day an instant falls. */
  timeZone: string;
}

export interface FilterContext extends Clock {
  isArchived: (listId: number) => boolean;
  getComments: (todoId: number) => { body: string }[];
}

export function createTodoPredicate(
  filter: Filter,
  context: FilterContext,
): (todo: FilterableTodo) => boolean {
  const { label = [], dueFrom, dueTo, overdue, started, archived } = filter;
  const parentId = filter.parentId === 'none' ? null : filter.parentId;
  const words = splitSearchWords(filter.q);
  const fields = [...parseSearchFields(filter.qIn)];

  return (todo) =>
    isUnsetOrEqual(filter.completed, todo.completed) &&
    isUnsetOrEqual(filter.listId, todo.listId) &&
    isUnsetOrEqual(filter.assigneeId, todo.assigneeId) &&
    isUnsetOrEqual(filter.priority, todo.priority) &&
    isUnsetOrEqual(parentId, todo.parentId) &&
    (archived === undefined || archived === context.isArchived(todo.listId)) &&
    (overdue === undefined || overdue === isOverdue(todo, context)) &&
    (started === undefined || started === hasStarted(todo, context)) &&
    (!dueFrom || (todo.due !== null && compareDates(todo.due, dueFrom, context) >= 0)) &&
    (!dueTo || (todo.due !== null && compareDates(todo.due, dueTo, context) <= 0)) &&
    label.every((name) => includesLabel(todo.labels, name)) &&
    words.every((word) => fields.some((field) => containsWord(todo, field, word, context)));
}

/** Not completed, and its due day or time has passed. */
export function isOverdue({ due, completed }: FilterableTodo, clock: Clock): boolean {
  return !completed && due !== null && compareDates(due, clock.now, clock) < 0;
}

/** It has no start, or that has come. */
export function hasStarted({ start }: FilterableTodo, clock: Clock): boolean {
  return start === null || compareDates(start, clock.now, clock) <= 0;
}

function isUnsetOrEqual<Value>(wanted: Value | undefined, actual: Value): boolean {
  return wanted === undefined || wanted === actual;
}

/** Two instants are compared exactly. If either is a whole day, only their days are compared. */
function compareDates(a: string, b: string, { timeZone }: Clock): number {
  if (!isDay(a) && !isDay(b)) return Date.parse(a) - Date.parse(b);
  return Date.parse(dayIn(a, timeZone)) - Date.parse(dayIn(b, timeZone));
}

function containsWord(
  todo: FilterableTodo,
  field: SearchField,
  word: string,
  context: FilterContext,
): boolean {
  if (field !== 'comments') return foldTodo(todo)[field].includes(word);
  return context.getComments(todo.id).some((comment) => foldComment(comment).includes(word));
}

// A search runs again at every keystroke, so each todo and comment is folded only once.
const foldTodo = cachePerObject(({ title, notes, labels }: FilterableTodo) => ({
  title: searchable(title),
  notes: searchable(notes),
  labels: searchable(labels.join('\n')),
}));
const foldComment = cachePerObject(({ body }: { body: string }) => searchable(body));

function cachePerObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key) as Value;
  };
}
