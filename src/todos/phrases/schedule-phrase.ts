import { addDays, dayIn, momentOf } from '../../time/calendar.js';
import type { Instant } from '../../time/instant.js';
import { nextDay } from '../recurrence/next-day.js';
import { formatRule, ruleFault } from '../recurrence/rule.js';
import type { RepeatFrom } from '../todo.entity.js';
import { type DatePhrase, findDates } from './date-phrase.js';
import { findRepeat, type RepeatPhrase } from './repeat-phrase.js';

const LEAD_IN = /\b(?:(?:due|starting|from|by|on|at) +){1,2}$/i;
const UNTIL = /\b(?:until|ending) +$/i;

export interface SchedulePhrase {
  due?: string;
  recurrence?: string;
  repeatFrom?: RepeatFrom;
  /** The words that were not understood. */
  rest: string;
}

/** Reads a due date and a repeat out of English text. */
export function findSchedule(text: string, zone: string, at: Instant): SchedulePhrase {
  const repeat = findRepeat(text);
  if (repeat) return repeating(repeat, zone, at) ?? { rest: text };
  const dates = findDates(text, zone, at);
  const date = dates.findLast(({ namesDay }) => namesDay) ?? dates.at(-1);
  if (!date) return { rest: text };
  const clock = date.time ? undefined : dates.findLast(({ namesDay, time }) => time && !namesDay);
  return {
    due: momentOf({ day: date.day, time: date.time ?? clock?.time }, zone),
    rest: without(text, [date, clock]),
  };
}

function repeating(
  { rule, fromCompletion, rest }: RepeatPhrase,
  zone: string,
  at: Instant,
): SchedulePhrase | undefined {
  if (ruleFault(formatRule(rule))) return undefined;
  const dates = findDates(rest, zone, at);
  const end = dates.find(({ start }) => UNTIL.test(rest.slice(0, start)));
  const begin = dates.findLast((date) => date.namesDay && date !== end);
  const clock = dates.findLast((date) => date.time && date !== end);

  let from = begin?.day ?? dayIn(at, zone);
  if (!begin && clock && momentOf({ day: from, time: clock.time }, zone) < at) from = addDays(from, 1);
  // "Every other Monday" begins on the next Monday, whichever week that is in.
  const day = nextDay({ ...rule, INTERVAL: undefined }, from, addDays(from, -1));
  if (!day || (end && end.day < day)) return undefined;
  return {
    due: momentOf({ day, time: clock?.time }, zone),
    recurrence: formatRule({ ...rule, UNTIL: end?.day.replaceAll('-', '') }),
    repeatFrom: fromCompletion ? 'completion' : 'due',
    rest: without(rest, [end, begin, clock]),
  };
}

function without(text: string, phrases: (DatePhrase | undefined)[]): string {
  return [...new Set(phrases)]
    .filter((phrase) => phrase !== undefined)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (left, { start, end }) =>
        left.slice(0, start).replace(UNTIL, '').replace(LEAD_IN, '') + left.slice(end),
      text,
    );
}
