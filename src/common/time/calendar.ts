import { Temporal } from 'temporal-polyfill';
import { DAY, type Instant } from './instant.js';
import { type Day, isDay } from './rfc3339.js';

/** What a calendar and a clock show. `time` is such as `09:00:00.000`, and a whole day has none. */
export interface WallTime {
  day: Day;
  time?: string;
}

export function wallTimeOf(moment: string, zone: string): WallTime {
  if (isDay(moment)) return { day: moment };
  const local = Temporal.Instant.from(moment).toZonedDateTimeISO(zone);
  return {
    day: local.toPlainDate().toString(),
    time: local.toPlainTime().toString({ smallestUnit: 'millisecond' }),
  };
}

/** A day stays a day. A time that the clocks skip moves forward, and one that they repeat is its first. */
export function momentOf({ day, time }: WallTime, zone: string): string {
  if (time === undefined) return day;
  return new Date(
    Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(zone).epochMilliseconds,
  ).toISOString();
}

export function dayIn(moment: string, zone: string): Day {
  return wallTimeOf(moment, zone).day;
}

export function startOf(day: Day, zone: string): Instant {
  return new Date(Temporal.PlainDate.from(day).toZonedDateTime(zone).epochMilliseconds).toISOString();
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, -14);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}
