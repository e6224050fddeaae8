import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { DAY, type Instant } from './instant.js';
import { type Day, isDay } from './rfc3339.js';

/** What a calendar and a clock show. `time` is such as `09:00:00.000`, and a whole day has none. */
export interface WallTime {
  day: Day;
  time?: string;
}

/** Temporal takes some 20 microseconds for each conversion, and an import makes several for each todo. */
const steadyOffsets = new LRUCache<string, number | false>({ max: 5000 });

function offsetAt(milliseconds: number, zone: string): number {
  return (
    Temporal.Instant.fromEpochMilliseconds(milliseconds).toZonedDateTimeISO(zone).offsetNanoseconds / 1e6
  );
}

/** The zone's offset from UTC in milliseconds, or false if its clocks may change within a day of that time. */
function steadyOffset(milliseconds: number, zone: string): number | false {
  const day = Math.floor(milliseconds / DAY);
  const key = `${zone} ${day}`;
  let offset = steadyOffsets.get(key);
  if (offset === undefined) {
    const before = offsetAt((day - 1) * DAY, zone);
    offset = before === offsetAt((day + 2) * DAY, zone) && before;
    steadyOffsets.set(key, offset);
  }
  return offset;
}

export function toWallTime(moment: string, zone: string): WallTime {
  if (isDay(moment)) return { day: moment };
  const instant = Date.parse(moment);
  const steady = steadyOffset(instant, zone);
  const offset = steady === false ? offsetAt(instant, zone) : steady;
  const wall = new Date(instant + offset).toISOString();
  return { day: wall.slice(0, -14), time: wall.slice(-13, -1) };
}

/** A day stays a day. A time that the clocks skip moves forward, and one that they repeat is its first. */
export function fromWallTime({ day, time }: WallTime, zone: string): string {
  if (time === undefined) return day;
  const wall = Date.parse(`${day}T${time}Z`);
  const offset = steadyOffset(wall, zone);
  if (offset !== false) return new Date(wall - offset).toISOString();
  return new Date(
    Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(zone).epochMilliseconds,
  ).toISOString();
}

export function dayIn(moment: string, zone: string): Day {
  return toWallTime(moment, zone).day;
}

export function startOfDay(day: Day, zone: string): Instant {
  return new Date(Temporal.PlainDate.from(day).toZonedDateTime(zone).epochMilliseconds).toISOString();
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, -14);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** In milliseconds: the day's noon in UTC, moved only as far as needed to lie within that day in the zone. */
export function noonWithin(day: Day, zone: string): number {
  const noon = `${day}T12:00:00.000Z`;
  const there = dayIn(noon, zone);
  if (there === day) return Date.parse(noon);
  return there < day ? Date.parse(startOfDay(day, zone)) : Date.parse(startOfDay(addDays(day, 1), zone)) - 1;
}
