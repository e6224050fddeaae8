import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { fromWallTime, toWallTime } from './calendar.js';
import { MINUTE } from './instant.js';

const ZONES = ['Europe/Berlin', 'America/Nuuk', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Casablanca'];

describe('the calendar', () => {
  it('agrees with Temporal in the days around a clock change', () => {
    const nearChange = fc.property(
      fc.constantFrom(...ZONES),
      fc.constantFrom('1880-01-01', '2011-12-01', '2018-04-01', '2024-07-01'),
      fc.integer({ min: -300, max: 300 }),
      (zone, from, quarterHours) => {
        const change = Temporal.PlainDate.from(from).toZonedDateTime(zone).getTimeZoneTransition('next');
        const instant = new Date((change?.epochMilliseconds ?? 0) + quarterHours * 15 * MINUTE).toISOString();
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
});
