import { InvalidInput } from '../../common/http/problem.js';
import { addDays, dayIn, daysBetween, momentOf, wallTimeOf } from '../../common/time/calendar.js';
import type { Instant } from '../../common/time/instant.js';
import { dayFault, isDay } from '../../common/time/rfc3339.js';
import type { Todo } from '../todo.entity.js';
import { nextDay } from './next-day.js';
import { parseRule, type Rule, untilOf } from './rule.js';

type Schedule = Pick<Todo, 'due' | 'timeZone' | 'recurrence'>;
export type Series = Schedule & Pick<Todo, 'repeatFrom' | 'seriesStart' | 'occurrence'>;

/** The anchor and count of a todo whose `due` or `recurrence` is new. Refuses a rule that never occurs. */
export function startSeries(
  { due, timeZone, recurrence }: Schedule,
  ruleIsNew = true,
): Pick<Todo, 'seriesStart' | 'occurrence'> {
  if (!recurrence) return { seriesStart: null, occurrence: null };
  if (!due) throw InvalidInput.at('recurrence', 'needs a due date');
  const rule = parseRule(recurrence);
  const day = dayIn(due, timeZone);
  if (!nextDay(rule, day, day)) throw InvalidInput.at('recurrence', 'never occurs after the due date');
  // The last of a series may still be postponed past its end.
  if (ruleIsNew && hasEnded(rule, due, timeZone))
    throw InvalidInput.at('recurrence', 'never occurs: UNTIL is before the due date');
  return { seriesStart: due, occurrence: 1 };
}

/** When the todo after this one is due. Nothing, once the series has ended. */
export function nextDue(series: Series, completedAt: Instant): string | undefined {
  const { due, timeZone, recurrence, seriesStart, occurrence } = series;
  if (!due || !recurrence || !seriesStart || !occurrence) return undefined;
  const rule = parseRule(recurrence);
  if (occurrence >= Number(rule.COUNT ?? Infinity)) return undefined;

  // The time comes from the anchor, since this occurrence's may have been moved by a clock change.
  const anchor = wallTimeOf(seriesStart, timeZone);
  const time = anchor.time && withRuleTime(anchor.time, rule);
  const on = (day: string): string => momentOf({ day, time }, timeZone);

  let last = dayIn(series.repeatFrom === 'completion' ? completedAt : due, timeZone);
  // Where clocks skip the hour before midnight, such a move lands on the next day.
  if (series.repeatFrom === 'due' && on(addDays(last, -1)) === due && on(last) !== due)
    last = addDays(last, -1);
  const day = nextDay(rule, series.repeatFrom === 'completion' ? last : anchor.day, last);
  return day && !hasEnded(rule, on(day), timeZone) ? on(day) : undefined;
}

/** The rule as it stands from this occurrence on, for a format that cannot say how many have passed. */
export function remainingRule({ recurrence, occurrence }: Series): string | null {
  return (
    recurrence?.replace(/(?<=COUNT=)\d+/, (count) =>
      String(Math.max(1, Number(count) - (occurrence ?? 1) + 1)),
    ) ?? null
  );
}

/** A subtask's due date, moved by as many days as its parent's has. */
export function shiftedDue({ due, timeZone }: Schedule, parent: Schedule, parentDue: string): string | null {
  if (!due || !parent.due) return null;
  const { day, time } = wallTimeOf(due, timeZone);
  const moved = addDays(
    day,
    daysBetween(dayIn(parent.due, parent.timeZone), dayIn(parentDue, parent.timeZone)),
  );
  return dayFault(moved) ? due : momentOf({ day: moved, time }, timeZone);
}

function withRuleTime(time: string, { BYHOUR, BYMINUTE, BYSECOND }: Rule): string {
  const given = [BYHOUR, BYMINUTE, BYSECOND];
  return time
    .split(':')
    .map((part, index) => given[index]?.slice(-2).padStart(2, '0') ?? part)
    .join(':');
}

/** UNTIL is inclusive. As a day or with no Z, it is read in the todo's zone. */
function hasEnded({ UNTIL }: Rule, due: string, zone: string): boolean {
  if (!UNTIL) return false;
  const [day = '', time] = untilOf(UNTIL).split('T');
  const until = time?.endsWith('Z') ? `${day}T${time}` : momentOf({ day, time }, zone);
  return isDay(due) || isDay(until)
    ? dayIn(due, zone) > dayIn(until, zone)
    : Date.parse(due) > Date.parse(until);
}
