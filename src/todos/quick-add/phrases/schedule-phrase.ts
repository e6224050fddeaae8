import type { Instant } from '../../../common/time/instant.js';
import type { Day } from '../../../common/time/rfc3339.js';
import { addDays, dayIn, fromWallTime, type WallTime } from '../../../shared/calendar.js';
import { formatRule, type Rule } from '../../../shared/recurrence-rule.js';
import { nextDay } from '../../recurrence/next-day.js';
import { validateRule } from '../../recurrence/rule.js';
import type { RepeatFrom } from '../../todo.entity.js';
import { type DatePhrase, findDates } from './date-phrase.js';
import { findRepeat, type RepeatPhrase } from './repeat-phrase.js';

const LEAD_IN = /\b(?:(?:due|starting|from|before|by|on|at) +){1,2}$/i;
const UNTIL = /\b(?:until|ending) +$/i;

/** After these words, a date is not itself the due date: "2 days after Friday", "or Friday". */
const RELATIVE_PREFIX = /\b(?:(?:day|week|month|year)s? (?:from|after|before)|after|every|or) +$/i;

export interface SchedulePhrase {
  due?: string;
  recurrence?: string;
  repeatFrom?: RepeatFrom;
  /** The words that were not understood. */
  rest: string;
}

/** Parses text that is known to be a schedule, such as a spreadsheet cell. On a title it would match too much. */
export function findSchedule(text: string, zone: string, at: Instant): SchedulePhrase {
  const repeat = findRepeat(text);
  const plain = (repeat?.rest ?? text).replace(/\b(the )?day after tomorrow\b/i, 'in 2 days');
  const dates = findDates(plain, zone, at);
  // Half of a phrase would give a wrong date, and leave a broken title.
  const partial = repeat?.partial ?? /\bevery (\d+|other|few)\b/i.test(text);
  const unclear =
    partial ||
    dates.filter(({ time }) => time).length > 1 ||
    dates.some(({ start }) => RELATIVE_PREFIX.test(plain.slice(0, start)));
  if (unclear) return { rest: text };
  return (
    (repeat
      ? buildRepeatingSchedule({ ...repeat, rest: plain }, dates, zone, at)
      : buildSingleSchedule(plain, dates, zone)) ?? {
      rest: text,
    }
  );
}

function buildSingleSchedule(text: string, dates: DatePhrase[], zone: string): SchedulePhrase | undefined {
  const date = dates.findLast(({ namesDay }) => namesDay) ?? dates.at(-1);
  if (!date) return undefined;
  const timePhrase = date.time ? undefined : dates.findLast(({ namesDay, time }) => time && !namesDay);
  return {
    due: fromWallTime({ day: date.day, time: date.time ?? timePhrase?.time }, zone),
    rest: removePhrases(text, [date, timePhrase]),
  };
}

function buildRepeatingSchedule(
  repeat: RepeatPhrase,
  dates: DatePhrase[],
  zone: string,
  at: Instant,
): SchedulePhrase | undefined {
  const end = dates.find(({ start }) => UNTIL.test(repeat.rest.slice(0, start)));
  const begin = dates.findLast((date) => date.namesDay && date !== end);
  const timePhrase = dates.findLast((date) => date.time && date !== end);
  const day = findFirstDay(repeat.rule, { day: begin?.day, time: timePhrase?.time }, zone, at);
  if (!day || (end && end.day < day)) return undefined;
  return {
    due: fromWallTime({ day, time: timePhrase?.time }, zone),
    recurrence: formatRule({ ...repeat.rule, UNTIL: end?.day.replaceAll('-', '') }),
    repeatFrom: repeat.fromCompletion ? 'completion' : 'due',
    rest: removePhrases(repeat.rest, [end, begin, timePhrase]),
  };
}

/** Finds a rule's first day on or after `day`, or else from now. Undefined if the rule is invalid or never occurs. */
export function findFirstDay(
  rule: Rule,
  { day, time }: Partial<WallTime>,
  zone: string,
  at: Instant,
): Day | undefined {
  if (validateRule(formatRule(rule))) return undefined;
  const from = day ?? todayOrTomorrow(time, zone, at);
  // "Every other Monday" begins on the next Monday, whichever week that is in.
  return nextDay({ ...rule, INTERVAL: undefined }, from, addDays(from, -1));
}

/** Today, or tomorrow if this time of day has passed. */
export function todayOrTomorrow(time: string | undefined, zone: string, at: Instant): Day {
  const day = dayIn(at, zone);
  return time && fromWallTime({ day, time }, zone) < at ? addDays(day, 1) : day;
}

function removePhrases(text: string, phrases: (DatePhrase | undefined)[]): string {
  return [...new Set(phrases)]
    .filter((phrase) => phrase !== undefined)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (left, { start, end }) =>
        left.slice(0, start).replace(UNTIL, '').replace(LEAD_IN, '') + left.slice(end),
      text,
    );
}
