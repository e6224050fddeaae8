import { InvalidInput } from '../../common/http/problem.js';
import { now } from '../../common/time/instant.js';
import type { Todo } from '../todo.entity.js';
import type { RecurrenceQuery } from './recurrence-query.js';
import { nextDue, startSeries } from './series.js';

export const UPCOMING = 3;

/** The dates that follow `due` in a new series, if each is completed on time. Fewer, if the series ends. */
export function upcomingDates({
  due,
  timeZone,
  recurrence,
}: Pick<Todo, 'due' | 'timeZone' | 'recurrence'>): string[] {
  const schedule = { due, timeZone, recurrence };
  const series = { ...schedule, ...startSeries(schedule), repeatFrom: 'due' as const };
  const dates: string[] = [];
  while (dates.length < UPCOMING) {
    const next = nextDue({ ...series, due: dates.at(-1) ?? due, occurrence: dates.length + 1 }, now());
    if (!next) break;
    dates.push(next);
  }
  return dates;
}

/** The same for a query, which calls the recurrence `rule`. */
export function datesOfRule({ rule, due, timeZone }: RecurrenceQuery, defaultZone: string): string[] {
  try {
    return upcomingDates({ recurrence: rule, due, timeZone: timeZone ?? defaultZone });
  } catch (error) {
    const [fault] = error instanceof InvalidInput ? (error.errors ?? []) : [];
    throw fault?.field === 'recurrence'
      ? InvalidInput.at('rule', fault.message.replace(/^recurrence /, ''))
      : error;
  }
}
