import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { addDays } from '../../shared/calendar.js';
import { formatRule, parseRule, type Rule } from '../../shared/recurrence-rule.js';
import { DayPattern } from './day-pattern.js';
import { clampToMonthEnd, nextDay } from './next-day.js';
import { WEEKDAYS } from './periods.js';
import { validateRule } from './rule.js';

const signed = (max: number) => fc.integer({ min: -max, max }).filter((number) => number !== 0);
const listOf = (item: fc.Arbitrary<string | number>) =>
  fc.array(item, { minLength: 1, maxLength: 4 }).map((items) => items.join());
const seldom = (part: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: part, weight: 1 });
const weekday = fc.constantFrom(...WEEKDAYS);
const numberedWeekday = fc.tuple(signed(5), weekday).map((parts) => parts.join(''));

const rules = fc
  .record({
    FREQ: fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY', 'YEARLY'),
    INTERVAL: fc.constantFrom(undefined, '2', '3', '5'),
    BYDAY: fc.oneof(fc.constant(undefined), listOf(weekday), listOf(fc.oneof(weekday, numberedWeekday))),
    BYMONTHDAY: seldom(listOf(signed(31))),
    BYYEARDAY: seldom(listOf(signed(366))),
    BYWEEKNO: seldom(listOf(signed(53))),
    BYMONTH: seldom(listOf(fc.integer({ min: 1, max: 12 }))),
    BYSETPOS: seldom(listOf(signed(2))),
    WKST: seldom(weekday),
  })
  .filter((rule) => !validateRule(formatRule(rule)));

/** The library's answer, if it has one within that many periods. */
function libraryDay(rule: Rule, start: string, after: string, maxIterations: number) {
  const rruleString = `DTSTART:${start.replaceAll('-', '')}T000000Z\nRRULE:${formatRule(clampToMonthEnd(rule, start))}`;
  try {
    return new RRuleTemporal({ rruleString, maxIterations }).next(new Date(after))?.toPlainDate().toString();
  } catch {
    return undefined;
  }
}

afterEach(() => vi.restoreAllMocks());

describe('the next day of a rule', () => {
  it('is the one that rrule-temporal finds', () => {
    const agrees = fc.property(
      rules,
      fc.nat(3000),
      fc.integer({ min: -1, max: 800 }),
      (rule, from, since) => {
        const start = addDays('2095-12-28', from);
        const after = addDays(start, since);
        const periods = { DAILY: 3000, WEEKLY: 420, MONTHLY: 500, YEARLY: 50 }[rule.FREQ];
        expect(nextDay(rule, start, after)).toBe(libraryDay(rule, start, after, periods));
      },
    );
    fc.assert(agrees, { seed: 11, numRuns: 300 });
  });

  it.each([
    ['FREQ=DAILY;INTERVAL=7', '0001-01-01', '9000-01-01', '9000-01-06', 2],
    ['FREQ=MONTHLY;BYDAY=-1FR', '0001-01-01', '9000-01-01', '9000-01-31', 1],
    ['FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO', '2023-06-01', '2024-06-01', '2024-12-30', 2],
    ['FREQ=YEARLY;INTERVAL=9999', '2027-01-01', '2027-01-01', undefined, 1],
    ['FREQ=DAILY;BYSETPOS=2', '2027-01-01', '2027-01-01', undefined, 3001],
    ['FREQ=WEEKLY;BYSETPOS=2', '2027-01-01', '2027-01-01', undefined, 421],
    ['FREQ=MONTHLY;BYMONTH=2;BYMONTHDAY=30', '2027-01-01', '2027-01-01', undefined, 501],
    ['FREQ=YEARLY;BYWEEKNO=1,2;BYDAY=MO,TU;BYSETPOS=360', '2027-06-01', '2027-06-01', undefined, 51],
  ])('%s from %s after %s is %s, on looking at %i periods', (rule, start, after, day, periods) => {
    const look = vi.spyOn(DayPattern.prototype, 'daysIn');
    expect(nextDay(parseRule(rule), start, after)).toBe(day);
    expect(look).toHaveBeenCalledTimes(periods);
  });
});
