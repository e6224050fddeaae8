import { type Day, validateDay } from '../../common/time/rfc3339.js';
import type { Rule } from '../../shared/recurrence-rule.js';
import { DayPattern } from './day-pattern.js';
import {
  type DayNumber,
  DAYS,
  fromDayNumber,
  getMonth,
  getWeekday,
  MONTHS,
  type Periods,
  toDayNumber,
  WEEKDAYS,
  weeksFrom,
  weekYearsFrom,
  YEARS,
} from './periods.js';

/** How many periods are searched before a rule counts as never occurring. Each spans any gap between leap days. */
const HORIZON: Record<string, number> = { DAILY: 3000, WEEKLY: 420, MONTHLY: 500, YEARLY: 50 };
const LAST_DAY = toDayNumber('9999-12-31');

/**
 * The first day after `after` in the pattern that starts on `start`. It deals in days alone, so no clock change can
 * disturb it. COUNT, UNTIL and the time of day are left to the caller.
 *
 * This runs inside writes, for each todo of a batch or an import. rrule-temporal, against which the spec checks it,
 * takes up to half a second for one rule.
 */
export function nextDay(rule: Rule, start: Day, after: Day): Day | undefined {
  const first = toDayNumber(start);
  const earliest = Math.max(first, toDayNumber(after) + 1);
  const pattern = new DayPattern(withDefaultParts(clampToMonthEnd(rule, start), first));
  const periods = getPeriods(rule);
  const interval = Number(rule.INTERVAL ?? 1);

  // Years count from the start's own, even when it lies in a week of the year before or after.
  const origin = (rule.BYWEEKNO ? YEARS : periods).indexOf(first);
  const passed = Math.max(0, Math.floor((periods.indexOf(earliest) - origin) / interval));
  const horizon = passed + (HORIZON[rule.FREQ ?? ''] ?? 0);
  for (let step = passed; step <= horizon; step++) {
    const period = periods.at(origin + step * interval);
    if (period.first > LAST_DAY) break;
    const found = pattern.daysIn(period).find((day) => day >= earliest);
    if (found === undefined) continue;
    const day = fromDayNumber(found);
    return validateDay(day) ? undefined : day;
  }
  return undefined;
}

function getPeriods({ FREQ, BYWEEKNO, WKST = 'MO' }: Rule): Periods {
  if (FREQ === 'DAILY') return DAYS;
  if (FREQ === 'WEEKLY') return weeksFrom(WEEKDAYS.indexOf(WKST));
  if (FREQ === 'MONTHLY') return MONTHS;
  return BYWEEKNO ? weekYearsFrom(WEEKDAYS.indexOf(WKST)) : YEARS;
}

/** A rule that names no day takes it from its start. */
function withDefaultParts(rule: Rule, start: DayNumber): Rule {
  if (rule.FREQ === 'DAILY' || (rule.BYDAY ?? rule.BYMONTHDAY ?? rule.BYYEARDAY)) return rule;
  if (rule.FREQ === 'WEEKLY' || rule.BYWEEKNO) return { ...rule, BYDAY: WEEKDAYS[getWeekday(start)] };
  const month = getMonth(start);
  const monthly = { ...rule, BYMONTHDAY: String(start - month.first + 1) };
  return rule.FREQ === 'MONTHLY' ? monthly : { ...monthly, BYMONTH: rule.BYMONTH ?? String(month.number) };
}

/** RFC 5545 skips a month that lacks the start's day. People expect its last day instead. */
export function clampToMonthEnd(rule: Rule, start: Day): Rule {
  const [, month = 0, day = 0] = start.split('-').map(Number);
  const plain = !(
    rule.BYDAY ??
    rule.BYMONTHDAY ??
    rule.BYYEARDAY ??
    rule.BYWEEKNO ??
    rule.BYMONTH ??
    rule.BYSETPOS
  );
  if (!plain || day <= 28) return rule;
  if (rule.FREQ === 'YEARLY' && month === 2) return { ...rule, BYMONTH: '2', BYMONTHDAY: '-1' };
  if (rule.FREQ !== 'MONTHLY') return rule;
  return { ...rule, BYMONTHDAY: [28, 29, 30, 31].filter((last) => last <= day).join(), BYSETPOS: '-1' };
}
