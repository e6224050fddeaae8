import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../../common/time/instant.js';
import { type Day, validateDay } from '../../../common/time/rfc3339.js';
import { addDays, dayIn, fromWallTime, type WallTime } from '../../../shared/calendar.js';
import { formatRule, type Rule } from '../../../shared/recurrence-rule.js';
import { validateRule } from '../../recurrence/rule.js';
import { findDates } from '../phrases/date-phrase.js';
import { NUMBER_WORDS, type RepeatPhrase } from '../phrases/repeat-phrase.js';
import { findFirstDay, type SchedulePhrase, todayOrTomorrow } from '../phrases/schedule-phrase.js';
import { type Term, TIME_ZONE } from './find-terms.js';
import { isAfterMidnight, parseTime, type PartOfDay } from './parse-time.js';

const OTHER_ZONE = new RegExp(` ${TIME_ZONE}$`, 'i');
const PERIODS: Record<string, string> = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };

type Schedule = Omit<SchedulePhrase, 'rest'>;
type TermsByKind = Partial<Record<Term['kind'], Term>>;

/** Turns terms into a schedule, and returns it with the terms used. Undefined if they conflict or name no real date. */
export function resolveTerms(
  all: Term[],
  zone: string,
  at: Instant,
): { schedule: Schedule; terms: Term[] } | undefined {
  const repeat = all.find(({ kind }) => kind === 'repeat')?.repeat;
  const terms = repeat ? all : all.filter(({ kind }) => kind !== 'until' && kind !== 'length');
  const byKind: TermsByKind = Object.fromEntries(terms.map((term) => [term.kind, term]));
  if (Object.keys(byKind).length < terms.length || !(repeat ?? byKind.day ?? byKind.time)) return undefined;

  const begin = resolveStart(byKind, zone, at);
  if (!begin) return undefined;
  const day = begin.day ?? todayOrTomorrow(begin.time, zone, at);
  const schedule = repeat
    ? resolveRepeat(repeat, begin, byKind, zone, at)
    : { due: fromWallTime({ ...begin, day }, zone) };
  return schedule && { schedule, terms };
}

function resolveStart(terms: TermsByKind, zone: string, at: Instant): Partial<WallTime> | undefined {
  const date = terms.day && resolveDate(terms.day, zone, at);
  if (terms.day && !date) return undefined;
  if (!terms.time) return date ?? {};

  const partOfDay = findPartOfDay(terms);
  const time = parseTime(terms.time.words, partOfDay);
  if (!time || date?.time) return undefined;
  const namesNight = partOfDay === 'night' || /midnight/i.test(terms.time.words);
  const day = date && namesNight && isAfterMidnight(time) ? addDays(date.day, 1) : date?.day;
  if (day && validateDay(day)) return undefined;

  const otherZone = OTHER_ZONE.exec(terms.time.words)?.[0].toUpperCase();
  if (!otherZone) return { day, time };
  const [local] = findDates(`${day ?? dayIn(at, zone)} at ${time.slice(0, 5)}${otherZone}`, zone, at);
  return local && { day: day && local.day, time: local.time };
}

function findPartOfDay({ partOfDay, day, repeat }: TermsByKind): PartOfDay | undefined {
  const words = [partOfDay, day, repeat].map((term) => term?.words).join();
  return /morning|afternoon|evening|night/.exec(words.toLowerCase())?.[0] as PartOfDay | undefined;
}

function resolveDate({ words, leadIn }: Term, zone: string, at: Instant): WallTime | undefined {
  const today = dayIn(at, zone);
  if (/^(?:tonight|this (?:morning|afternoon|evening))$/i.test(words)) return { day: today };
  if (/after tomorrow$/i.test(words)) return { day: addDays(today, 2) };
  const dayOfMonth = /^the (\d+)\w\w$/i.exec(words)?.[1];
  if (dayOfMonth) {
    const day = findFirstDay({ FREQ: 'MONTHLY', BYMONTHDAY: dayOfMonth }, {}, zone, at);
    return day ? { day } : undefined;
  }
  // findDates rejects a bare "sat" and anything that begins with "the", but here they are known to be dates.
  const phrase = words.replace(/\bthe |this coming | time$/gi, '').replace(/^(?:sat|sun|wed)$/i, 'on $&');
  const [date] = findDates(phrase, zone, at);
  if (!date || date.end - date.start < phrase.length) return undefined;
  // A date in the past is usually part of the title: "Restore backup 2024-03-01".
  if (date.day < today && !/^(?:due|by|starting)/.test(leadIn)) return undefined;
  return { day: date.day, time: date.time };
}

function resolveRepeat(
  { rule, fromCompletion }: RepeatPhrase,
  begin: Partial<WallTime>,
  { until, length }: TermsByKind,
  zone: string,
  at: Instant,
): Schedule | undefined {
  const day = findFirstDay(rule, begin, zone, at);
  if (!day || (until && length)) return undefined;
  const last = until && resolveDate(until, zone, at)?.day;
  if (until && (!last || last < day)) return undefined;

  const end = length ? resolveRuleEnd(length.words, rule, day) : { UNTIL: last?.replaceAll('-', '') };
  const recurrence = formatRule({ ...rule, ...end });
  if (validateRule(recurrence)) return undefined;
  return {
    due: fromWallTime({ day, time: begin.time }, zone),
    recurrence,
    repeatFrom: fromCompletion ? 'completion' : 'due',
  };
}

/** Turns "7 days" or "3 times" into a COUNT where the number of occurrences is obvious, and otherwise into an UNTIL. */
function resolveRuleEnd(length: string, rule: Rule, first: Day): Rule {
  const [written = '', unit = ''] = length.toLowerCase().replace(/s$/, '').split(' ');
  const amount = /^\d/.test(written)
    ? Number(written)
    : Math.max(1, [...NUMBER_WORDS, 'eleven', 'twelve'].indexOf(written) + 1);
  const oncePerPeriod = !rule.INTERVAL && !formatRule(rule).includes(',');
  if (amount === 0 || unit === 'time' || (oncePerPeriod && unit === PERIODS[rule.FREQ ?? '']))
    return { COUNT: String(amount) };
  if (oncePerPeriod && rule.FREQ === 'DAILY' && unit === 'week') return { COUNT: String(amount * 7) };
  const after = Temporal.PlainDate.from(first).add({ [`${unit}s`]: amount });
  return { UNTIL: after.subtract({ days: 1 }).toString().replaceAll('-', '') };
}
