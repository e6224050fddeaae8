import { wallTimeOf } from '../../common/time/calendar.js';
import type { TodoDto } from '../../todos/dto/todo.dto.js';

/** In characters, where many todos are shown. */
const PREVIEW = 200;
const BOOKKEEPING = [
  'url',
  'version',
  'order',
  'seriesStart',
  'occurrence',
  'createdBy',
  'updatedBy',
  'createdAt',
  'updatedAt',
];
const OF_A_SERIES = ['timeZone', 'repeatFrom'];

/** A todo less its bookkeeping and its empty fields. A due instant is also given as the reader's clock shows it. */
export function compact(todo: TodoDto, zone: string): Record<string, unknown> {
  const hidden = todo.recurrence ? BOOKKEEPING : [...BOOKKEEPING, ...OF_A_SERIES];
  const shown = Object.entries(todo).filter(([name, value]) => !hidden.includes(name) && !isEmpty(value));
  const { day, time } = todo.due ? wallTimeOf(todo.due, zone) : {};
  return {
    id: todo.id,
    ...Object.fromEntries(shown),
    completed: todo.completed,
    priority: todo.priority === 'none' ? undefined : todo.priority,
    dueLocal: time && `${day} ${time.slice(0, 5)}`,
  };
}

/** The same as one of many. Cut notes get another name, so that nobody writes them back for the whole. */
export function brief(todo: TodoDto, zone: string): Record<string, unknown> {
  const isLong = todo.notes.length > PREVIEW;
  const cut = isLong && { notes: undefined, notesPreview: `${todo.notes.slice(0, PREVIEW).toWellFormed()}…` };
  return { ...compact(todo, zone), extra: undefined, ...cut };
}

function isEmpty(value: unknown): boolean {
  return typeof value === 'object' ? Object.keys(value ?? {}).length === 0 : !value;
}
