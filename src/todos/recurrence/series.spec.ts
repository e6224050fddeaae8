import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, daysBetween, toWallTime } from '../../shared/calendar.js';
import { getSeriesChanges, nextDue, nextOccurrence, type Series, startSeries } from './series.js';

/** Up to `count` due dates that follow the first. */
function following(recurrence: string, due: string, count: number, timeZone = 'Europe/Berlin') {
  const schedule = { recurrence, due, timeZone };
  const series: Series = { ...schedule, ...startSeries(schedule), repeatFrom: 'due' };
  const dates: string[] = [];
  while (dates.length < count) {
    const next = nextDue({ ...series, due: dates.at(-1) ?? due, occurrence: dates.length + 1 }, '');
    if (!next) break;
    dates.push(next);
  }
  return dates;
}

const at = (...times: string[]) => times.map((time) => `${time}:00.000Z`);

describe('a series', () => {
  it.each([
    ['FREQ=MONTHLY', '2027-01-31', '2027-02-28 2027-03-31 2027-04-30 2027-05-31'],
    ['FREQ=MONTHLY;INTERVAL=2', '2027-12-30', '2028-02-29 2028-04-30 2028-06-30 2028-08-30'],
    ['FREQ=YEARLY', '2028-02-29', '2029-02-28 2030-02-28 2031-02-28 2032-02-29'],
    ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29', '2092-02-29', '2096-02-29 2104-02-29 2108-02-29 2112-02-29'],
    ['FREQ=MONTHLY;BYMONTHDAY=-1', '2027-01-15', '2027-01-31 2027-02-28 2027-03-31 2027-04-30'],
    ['FREQ=MONTHLY;BYMONTHDAY=31', '2027-01-31', '2027-03-31 2027-05-31 2027-07-31 2027-08-31'],
    ['FREQ=MONTHLY;BYDAY=2TU', '2027-01-12', '2027-02-09 2027-03-09 2027-04-13 2027-05-11'],
    ['FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', '2027-03-01', '2027-03-05 2027-03-15 2027-03-19 2027-03-29'],
    ['FREQ=DAILY;COUNT=3', '2027-03-01', '2027-03-02 2027-03-03'],
    ['FREQ=DAILY;UNTIL=20270302', '2027-03-01', '2027-03-02'],
    ['FREQ=YEARLY', '9997-01-01', '9998-01-01'],
  ])('%s from %s', (rule, due, expected) => {
    expect(following(rule, due, 4).join(' ')).toBe(expected);
  });

  it('keeps 09:00 across both clock changes', () => {
    expect(following('FREQ=DAILY', '2027-03-27T08:00:00.000Z', 1)).toEqual(at('2027-03-28T07:00'));
    expect(following('FREQ=DAILY', '2027-10-30T07:00:00.000Z', 1)).toEqual(at('2027-10-31T08:00'));
  });

  it('moves a time that does not exist forward, for that day only', () => {
    expect(following('FREQ=DAILY', '2027-03-27T01:30:00.000Z', 2)).toEqual(
      at('2027-03-28T01:30', '2027-03-29T00:30'),
    );
    expect(following('FREQ=DAILY', '2027-03-27T01:30:00.000Z', 2, 'America/Nuuk')).toEqual(
      at('2027-03-28T01:30', '2027-03-29T00:30'),
    );
  });

  it('includes the instant that UNTIL names', () => {
    expect(following('FREQ=DAILY;UNTIL=20270302T080000Z', '2027-03-01T08:00:00.000Z', 3)).toEqual(
      at('2027-03-02T08:00'),
    );
  });

  it("restarts on the zone's day of completion, even before the due date", () => {
    const due = '2027-06-20T07:00:00.000Z';
    const series: Series = {
      due,
      seriesStart: due,
      occurrence: 1,
      timeZone: 'Europe/Berlin',
      recurrence: 'FREQ=WEEKLY',
      repeatFrom: 'completion',
    };
    expect(nextDue(series, '2027-03-01T23:30:00.000Z')).toBe('2027-03-09T08:00:00.000Z');
  });

  it('always moves on by its interval, at its own time unless the clocks skip it', () => {
    const zones = fc.constantFrom(
      'Europe/Berlin',
      'America/Santiago',
      'Australia/Lord_Howe',
      'America/Nuuk',
      'UTC',
    );
    const units = fc.constantFrom(['DAILY', 1] as const, ['WEEKLY', 7] as const);
    fc.assert(
      fc.property(
        zones,
        units,
        fc.integer({ min: 1, max: 9 }),
        fc.nat(17_520),
        (zone, [unit, days], interval, halfHours) => {
          const due = new Date(Date.UTC(2027, 0, 1, 0, halfHours * 30)).toISOString();
          const first = toWallTime(due, zone);
          const dates = following(`FREQ=${unit};INTERVAL=${interval}`, due, 30, zone);
          const offSchedule = dates.filter((date, index) => {
            const { day, time } = toWallTime(date, zone);
            expect(daysBetween(addDays(first.day, (index + 1) * interval * days), day)).toBeOneOf([0, 1]);
            return time !== first.time;
          });
          expect([due, ...dates]).toEqual([...new Set([due, ...dates])].sort());
          for (const date of offSchedule) {
            const offsetAt = (hours: number) => {
              const instant = new Date(Date.parse(date) + hours * 3_600_000).toISOString();
              const { day, time = '' } = toWallTime(instant, zone);
              return Date.parse(`${day}T${time}Z`) - Date.parse(instant);
            };
            expect(offsetAt(0)).toBeGreaterThan(offsetAt(-1));
          }
        },
      ),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('the next occurrence', () => {
  const daily: Series = {
    due: '2027-03-01',
    seriesStart: '2027-03-01',
    occurrence: 1,
    timeZone: 'Europe/Berlin',
    recurrence: 'FREQ=DAILY',
    repeatFrom: 'due',
  };
  const nine = '2027-03-01T08:00:00.000Z';

  it.each<[string, Partial<Series>, string | undefined, number?]>([
    ['catches up with skipMissed, and counts what it passes', { skipMissed: true }, '2027-03-09', 9],
    ['ends if it passes the last', { skipMissed: true, recurrence: 'FREQ=DAILY;COUNT=8' }, undefined],
    [
      'catches up on centuries at once',
      { skipMissed: true, due: '1027-03-01', seriesStart: '1027-03-01' },
      '2027-03-09',
      402,
    ],
    ['comes after a postponed date', { due: '2027-03-04', seriesDue: '2027-03-01' }, '2027-03-05', 5],
    [
      'is not the date from which one was brought forward',
      { due: '2027-02-20', seriesDue: '2027-03-01' },
      '2027-03-02',
      2,
    ],
    [
      'keeps its time of day',
      { seriesStart: nine, seriesDue: nine, due: '2027-03-02' },
      '2027-03-03T08:00:00.000Z',
      3,
    ],
    [
      'is not the date that was completed early',
      { due: '2027-03-09', repeatFrom: 'completion' },
      '2027-03-10',
      2,
    ],
  ])('%s', (_what, values, due, occurrence) => {
    expect(nextOccurrence({ ...daily, ...values }, '2027-03-08T12:00:00.000Z')).toEqual(
      due && { due, occurrence },
    );
  });

  it('keeps the time on the clock when only the zone changes', () => {
    const before = { ...daily, seriesStart: nine, due: '2027-07-01T07:00:00.000Z', occurrence: 123 };
    const after = { ...before, timeZone: 'Asia/Tokyo' };

    expect(nextOccurrence({ ...after, ...getSeriesChanges(before, after) }, nine)).toEqual({
      due: '2027-07-02T00:00:00.000Z',
      occurrence: 124,
    });
  });
});
