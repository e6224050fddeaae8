import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { addDays, fromWallTime, startOfDay, toWallTime } from './calendar.js';

/** Days on which the clocks change: at night, at midnight, by half an hour, and by a whole day. */
const CLOCK_CHANGES = [
  ['Europe/Berlin', '2027-03-28'],
  ['Europe/Berlin', '2027-10-31'],
  ['America/New_York', '2027-03-14'],
  ['America/New_York', '2027-11-07'],
  ['America/Havana', '2027-03-14'],
  ['America/Havana', '2027-11-07'],
  ['Australia/Lord_Howe', '2027-04-04'],
  ['Pacific/Chatham', '2027-09-26'],
  ['Pacific/Apia', '2011-12-30'],
  ['Africa/Monrovia', '1972-01-07'],
] as const;

const ZONES = ['Europe/Berlin', 'America/Nuuk', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Casablanca'];

const toInstant = ({ epochMilliseconds }: Temporal.ZonedDateTime) =>
  new Date(epochMilliseconds).toISOString();

describe('the calendar', () => {
  it.each(CLOCK_CHANGES)('agrees with Temporal in %s around %s', (zone, changeDay) => {
    const first = Temporal.PlainDateTime.from(addDays(changeDay, -1));
    for (let halfHours = 0; halfHours < 3 * 48; halfHours++) {
      const wall = first.add({ minutes: 30 * halfHours });
      const [day, time] = wall.toString({ smallestUnit: 'millisecond' }).split('T') as [string, string];
      expect(fromWallTime({ day, time }, zone)).toBe(toInstant(wall.toZonedDateTime(zone)));
      expect(startOfDay(day, zone)).toBe(toInstant(wall.toPlainDate().toZonedDateTime(zone)));

      const instant = `${day}T${time}Z`;
      const local = Temporal.Instant.from(instant).toZonedDateTimeISO(zone);
      expect(toWallTime(instant, zone)).toEqual({
        day: local.toPlainDate().toString(),
        time: local.toPlainTime().toString({ smallestUnit: 'millisecond' }),
      });
    }
  });

  it('agrees with Temporal around other clock changes, old ones included', () => {
    const nearChange = fc.property(
      fc.constantFrom(...ZONES),
      fc.constantFrom('1880-01-01', '2011-12-01', '2018-04-01', '2024-07-01'),
      fc.integer({ min: -300, max: 300 }),
      (zone, from, quarterHours) => {
        const change = Temporal.PlainDate.from(from).toZonedDateTime(zone).getTimeZoneTransition('next');
        const instant = new Date((change?.epochMilliseconds ?? 0) + quarterHours * 15 * 60_000).toISOString();
        const local = Temporal.Instant.from(instant).toZonedDateTimeISO(zone).toPlainDateTime();
        const [day, time] = local.toString({ smallestUnit: 'millisecond' }).split('T');
        expect(toWallTime(instant, zone)).toEqual({ day, time });

        const zoned = Temporal.PlainDateTime.from(instant.slice(0, -1)).toZonedDateTime(zone);
        const moment = fromWallTime({ day: instant.slice(0, 10), time: instant.slice(11, -1) }, zone);
        expect(Date.parse(moment)).toBe(zoned.epochMilliseconds);
      },
    );
    fc.assert(nearChange, { seed: 3, numRuns: 1500 });
  });

  it('leaves a day as it is in any zone', () => {
    expect(toWallTime('2027-03-01', 'Pacific/Kiritimati')).toEqual({ day: '2027-03-01' });
    expect(fromWallTime({ day: '2027-03-01' }, 'Pacific/Kiritimati')).toBe('2027-03-01');
  });
});
