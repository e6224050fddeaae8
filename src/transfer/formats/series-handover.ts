import { dayIn, daysBetween } from '../../shared/calendar.js';
import { MAX_RULE, normaliseRule, validateRule } from '../../todos/recurrence/rule.js';
import { nextDue, shiftByDays } from '../../todos/recurrence/series.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';

/** Where a file lists some occurrences as todos of their own, moves their series on to the first that it does not. */
export function advancePast(
  { todo }: TodoRecord,
  listed: Set<string | null | undefined>,
  context: ReadContext,
): void {
  const { due: seriesStart, start, timeZone = context.zone } = todo;
  const recurrence = normaliseRule(todo.recurrence ?? '');
  if (!seriesStart || recurrence.length > MAX_RULE || validateRule(recurrence)) return;
  for (let [due, occurrence] = [seriesStart, 1]; listed.has(due); occurrence++) {
    const next = nextDue(
      { due, timeZone, recurrence, seriesStart, occurrence, repeatFrom: 'due' },
      context.at,
    );
    if (!next) {
      todo.completed = true;
      return;
    }
    due = next;
    Object.assign(todo, { due, seriesStart, occurrence: occurrence + 1 });
    if (start)
      todo.start = shiftByDays(
        start,
        daysBetween(dayIn(seriesStart, timeZone), dayIn(due, timeZone)),
        timeZone,
      );
  }
}
