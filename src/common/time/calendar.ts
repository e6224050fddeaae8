import { addDays, dayIn, startOfDay } from '../../shared/calendar.js';

/** In milliseconds: the day's noon in UTC, moved only as far as needed to lie within that day in the zone. */
export function noonWithin(day: string, zone: string): number {
  const noon = `${day}T12:00:00.000Z`;
  const there = dayIn(noon, zone);
  if (there === day) return Date.parse(noon);
  return there < day ? Date.parse(startOfDay(day, zone)) : Date.parse(startOfDay(addDays(day, 1), zone)) - 1;
}
