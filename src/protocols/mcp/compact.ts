import { toWallTime } from '../../shared/calendar.js';
import type { TodoDto } from '../../todos/dto/todo.dto.js';

/** In characters, where many todos are shown. */
const PREVIEW_LENGTH = 200;
/** The fields that an assistant is shown, beside those that `compactTodo` always gives. */
const FIELDS: (keyof TodoDto)[] = [
  'title',
  'notes',
  'priority',
  'labels',
  'due',
  'start',
  'recurrence',
  'skipMissed',
  'listId',
  'parentId',
  'assigneeId',
  'extra',
  'nextId',
  'completedAt',
  'deletedAt',
];
const RECURRING_FIELDS: (keyof TodoDto)[] = [...FIELDS, 'timeZone', 'repeatFrom'];

/** A todo without its empty fields. A due instant is also given in the user's local time. */
export function compactTodo(todo: TodoDto, zone: string): Record<string, unknown> {
  const fields = (todo.recurrence ? RECURRING_FIELDS : FIELDS).filter((name) => !isEmpty(todo[name]));
  const { day, time } = todo.due ? toWallTime(todo.due, zone) : {};
  return {
    id: todo.id,
    ...Object.fromEntries(fields.map((name) => [name, todo[name]])),
    completed: todo.completed,
    priority: todo.priority === 'none' ? undefined : todo.priority,
    dueLocal: time && `${day} ${time.slice(0, 5)}`,
  };
}

/** For a list of todos. Shortened notes get another key, so that an assistant does not write them back as the notes. */
export function previewTodo(todo: TodoDto, zone: string): Record<string, unknown> {
  const isLong = todo.notes.length > PREVIEW_LENGTH;
  const cut = isLong && {
    notes: undefined,
    notesPreview: `${todo.notes.slice(0, PREVIEW_LENGTH).toWellFormed()}…`,
  };
  return { ...compactTodo(todo, zone), extra: undefined, ...cut };
}

function isEmpty(value: unknown): boolean {
  return typeof value === 'object' ? Object.keys(value ?? {}).length === 0 : !value;
}
