import { noonWithin } from '../../common/time/calendar.js';
import { isDay } from '../../shared/calendar.js';
import { caseless, searchable } from '../../shared/folding.js';
import type { Todo } from '../todo.entity.js';

/** Beyond every date, in milliseconds. */
export const NEVER = 1e15;

/** Where a due date sorts. */
export function dueKey(due: string, timeZone = 'UTC'): number {
  return isDay(due) ? noonWithin(due, timeZone) : Date.parse(due);
}

/** A label holds no line break, so this matches whole labels only. */
export function labelKeys(labels: string[]): string {
  return `\n${labels.map((label) => `${caseless(label)}\n`).join('')}`;
}

/** The columns that queries sort and filter by. With `before`, only those whose sources have changed. */
export function derivedColumns(todo: Partial<Todo>, before?: Todo): Partial<Todo> {
  const { due, labels = [], title = '', notes = '' } = todo;
  const changed = (name: keyof Todo): boolean => !before || before[name] !== todo[name];
  const key = due ? dueKey(due, todo.timeZone) : undefined;
  const moved = changed('due') || changed('timeZone');
  return {
    // Two, since undated todos come last in both directions.
    dueAscending: moved ? (key ?? NEVER) : undefined,
    dueDescending: moved ? (key ?? -NEVER) : undefined,
    labelKeys: changed('labels') ? labelKeys(labels) : undefined,
    searchText: changed('title') || changed('notes') ? searchable(`${title}\n${notes}`) : undefined,
  };
}
