// Tasks.org lets a todo repeat by the hour or minute, or with no date. A todo's `recurrence` can do neither.
import { HOUR, type Instant, MINUTE } from '../../../common/time/instant.js';
import { validateDayOrInstant } from '../../../common/time/rfc3339.js';
import { dayIn, isDay } from '../../../shared/calendar.js';
import { formatRule, parseRule } from '../../../shared/recurrence-rule.js';
import type { NextValues } from '../../../todos/extensions/todo-extensions.js';
import { validateRule } from '../../../todos/recurrence/rule.js';
import { nextOccurrence, remainingRule, untilToInstant } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';

const STEPS = new Map([
  ['HOURLY', HOUR],
  ['MINUTELY', MINUTE],
]);

/** The occurrence after a todo that is completed `at` that time. With no due date, the rule counts from then. */
export function findNextByClientRule(
  rule: string,
  { due, timeZone }: Pick<Todo, 'due' | 'timeZone'>,
  at: Instant,
): NextValues | undefined {
  if (validateRule(rule)) return stepWithinDay(rule, due && !isDay(due) ? due : at, timeZone);
  const seriesStart = due ?? dayIn(at, timeZone);
  const series = { recurrence: rule, seriesStart };
  const next = nextOccurrence(
    { ...series, due: seriesStart, timeZone, occurrence: 1, repeatFrom: 'due' },
    at,
  );
  return next && { ...series, ...next };
}

/** The client's rule for the next occurrence. Null if that one has it as its `recurrence`. */
export function advanceClientRule(rule: string): string | null {
  return validateRule(rule) ? remainingRule({ recurrence: rule, occurrence: 2 }) : null;
}

/** Parts such as BYDAY are not followed, so the next one may come too early. That is better than none. */
function stepWithinDay(text: string, from: Instant, zone: string): NextValues | undefined {
  const { FREQ = '', INTERVAL = '1', COUNT, UNTIL } = parseRule(text);
  const step = STEPS.get(FREQ);
  if (!step || COUNT === '1' || validateRule(formatRule({ FREQ: 'DAILY', INTERVAL, COUNT, UNTIL })))
    return undefined;
  const due = new Date(Date.parse(from) + step * Number(INTERVAL)).toISOString();
  const hasEnded = UNTIL !== undefined && Date.parse(due) > Date.parse(untilToInstant(UNTIL, zone));
  return hasEnded || validateDayOrInstant(due) ? undefined : { due };
}
