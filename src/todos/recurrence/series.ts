import { InvalidInput } from '../../common/http/problem.js';
import type { Instant } from '../../common/time/instant.js';
import { type Day, validateDay } from '../../common/time/rfc3339.js';
import { addDays, dayIn, daysBetween, fromWallTime, isDay, toWallTime } from '../../shared/calendar.js';
import { parseRule, parseUntil, type Rule } from '../../shared/recurrence-rule.js';
import type { Todo } from '../todo.entity.js';
import { nextDay } from './next-day.js';

type Schedule = Pick<Todo, 'due' | 'timeZone' | 'recurrence'>;
type Anchor = Pick<Todo, 'seriesStart' | 'occurrence'> & Partial<Pick<Todo, 'seriesDue'>>;
export type Series = Schedule & Anchor & Pick<Todo, 'repeatFrom'> & Partial<Pick<Todo, 'skipMissed'>>;

export interface Occurrence {
  due: string;
  occurrence: number;
}

/** Missed dates still count toward the rule's COUNT. Counting stops at these limits, so that it stays quick. */
const COUNTED = { dates: 400, days: 3660 };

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

/** Returns the changes to a series' anchor and count that follow from a new due date, rule or time zone. */
export function getSeriesChanges(before: Series, after: Series): Partial<Anchor> {
  const ruleIsNew = after.recurrence !== before.recurrence;
  if (ruleIsNew || after.due !== before.due) return { ...startSeries(after, ruleIsNew), seriesDue: null };
  if (after.timeZone === before.timeZone || !before.seriesStart || !before.due) return {};
  // The series keeps the day and the time on the clock, now in the new zone. This occurrence keeps its instant.
  const moved = (moment: string): string => fromWallTime(toWallTime(moment, before.timeZone), after.timeZone);
  const seriesDue = moved(before.seriesDue ?? before.due);
  return { seriesStart: moved(before.seriesStart), seriesDue: seriesDue === after.due ? null : seriesDue };
}

/** When the todo after this one is due. Nothing, once the series has ended. */
export function nextDue(series: Series, completedAt: Instant): string | undefined {
  return nextOccurrence(series, completedAt)?.due;
}

/** `from` is when a rule that counts from completion restarts, if that is not now. */
export function nextOccurrence(series: Series, at: Instant, from: string = at): Occurrence | undefined {
  const { due, timeZone, recurrence, seriesStart, occurrence } = series;
  if (!due || !recurrence || !seriesStart || !occurrence) return undefined;
  const rule = parseRule(recurrence);
  // The time comes from the anchor, since this occurrence's may have been moved by a clock change.
  const anchor = toWallTime(seriesStart, timeZone);
  const time = anchor.time && withRuleTime(anchor.time, rule);
  const on = (day: Day): string => fromWallTime({ day, time }, timeZone);
  const own = dayOfOccurrence(series.seriesDue ?? due, timeZone, on);

  const { day, steps } =
    series.repeatFrom === 'completion'
      ? stepFromCompletion(rule, dayIn(from, timeZone), [own, dayIn(due, timeZone)])
      : stepFromDue(rule, anchor.day, own, getLastPassedDay({ ...series, due }, on, at));
  if (!day || occurrence + steps > Number(rule.COUNT ?? Infinity) || hasEnded(rule, on(day), timeZone))
    return undefined;
  return { due: on(day), occurrence: occurrence + steps };
}

/** As `nextOccurrence`, but past the days that are left out. Those count toward COUNT. */
export function nextOccurrenceExcept(
  leftOut: ReadonlySet<Day>,
  series: Series,
  at: Instant,
  from: string,
): Occurrence | undefined {
  let next = nextOccurrence(series, at, from);
  for (let steps = 0; next && leftOut.has(dayIn(next.due, series.timeZone)) && steps < COUNTED.dates; steps++)
    next = nextOccurrence({ ...series, ...next, seriesDue: null }, at, next.due);
  return next;
}

/** The first of the rule's later dates that is on this day or after it. */
export function occurrenceFrom(series: Series, day: Day): Occurrence | undefined {
  return nextOccurrence({ ...series, repeatFrom: 'due', skipMissed: true }, addDays(day, -1));
}

interface Step {
  day: Day | undefined;
  /** How many of the rule's dates later it is. */
  steps: number;
}

/** Where clocks skip the hour before midnight, an occurrence lands on the day after its own. */
function dayOfOccurrence(moment: string, zone: string, on: (day: Day) => string): Day {
  const day = dayIn(moment, zone);
  return on(addDays(day, -1)) === moment && on(day) !== moment ? addDays(day, -1) : day;
}

/** The last day on which the next occurrence would not be after this one's due date or, with `skipMissed`, today. */
function getLastPassedDay(
  { due, timeZone, skipMissed }: Series & { due: string },
  on: (day: Day) => string,
  at: Instant,
): Day {
  const day = dayIn(due, timeZone);
  const comesLaterThatDay = !isDay(due) && on(day) > due;
  const passed = comesLaterThatDay ? addDays(day, -1) : day;
  const today = skipMissed ? dayIn(at, timeZone) : passed;
  return today > passed ? today : passed;
}

function stepFromDue(rule: Rule, anchor: Day, own: Day, passed: Day): Step {
  let day = nextDay(rule, anchor, own);
  let steps = 1;
  for (; day && day <= passed; steps++) {
    const counts = steps < COUNTED.dates && daysBetween(own, day) < COUNTED.days;
    day = nextDay(rule, anchor, counts ? day : passed);
  }
  return { day, steps };
}

/** Completing early must not give the very date that was completed. */
function stepFromCompletion(rule: Rule, start: Day, completed: Day[]): Step {
  let day = nextDay(rule, start, start);
  while (day && completed.includes(day)) day = nextDay(rule, start, day);
  return { day, steps: 1 };
}

/** The rule as it stands from this occurrence on, for a format that cannot say how many have passed. */
export function remainingRule({
  recurrence,
  occurrence,
}: Pick<Series, 'recurrence' | 'occurrence'>): string | null {
  return (
    recurrence?.replace(/(?<=COUNT=)\d+/, (count) =>
      String(Math.max(1, Number(count) - (occurrence ?? 1) + 1)),
    ) ?? null
  );
}

/** By how many days a todo's dates, and its subtasks', move as it goes on to its next occurrence. */
export function daysToNext({ due, seriesDue, timeZone }: Series, next: Pick<Occurrence, 'due'>): number {
  return daysBetween(dayIn(seriesDue ?? due ?? next.due, timeZone), dayIn(next.due, timeZone));
}

/** Adds days to a date or an instant. An instant keeps its time of day in the zone. */
export function shiftByDays(moment: string | null, days: number, zone: string): string | null {
  if (!moment) return null;
  const { day, time } = toWallTime(moment, zone);
  const moved = addDays(day, days);
  return validateDay(moved) ? moment : fromWallTime({ day: moved, time }, zone);
}

function withRuleTime(time: string, { BYHOUR, BYMINUTE, BYSECOND }: Rule): string {
  const given = [BYHOUR, BYMINUTE, BYSECOND];
  return time
    .split(':')
    .map((part, index) => given[index]?.slice(-2).padStart(2, '0') ?? part)
    .join(':');
}

/** The last instant that an UNTIL includes, to the second. */
export function untilToInstant(until: string, zone: string): Instant {
  const [day = '', time = '23:59:59'] = parseUntil(until).split('T');
  return time.endsWith('Z') ? `${day}T${time}` : fromWallTime({ day, time }, zone);
}

/** UNTIL is inclusive. As a day or with no Z, it is read in the todo's zone. */
function hasEnded({ UNTIL }: Rule, due: string, zone: string): boolean {
  if (!UNTIL) return false;
  const [day = '', time] = parseUntil(UNTIL).split('T');
  const until = time?.endsWith('Z') ? `${day}T${time}` : fromWallTime({ day, time }, zone);
  return isDay(due) || isDay(until)
    ? dayIn(due, zone) > dayIn(until, zone)
    : Date.parse(due) > Date.parse(until);
}
