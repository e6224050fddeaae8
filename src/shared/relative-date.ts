import { addDays, fromWallTime, toWallTime } from './calendar.js';

/** A space stands for a plus, because that is what an unescaped URL makes of it. */
export const RELATIVE_DATE = /^(now|today)(?:([-+ ]\d{1,4})([dwm]))?$/;

/**
 * Turns `today+7d` into a day and `now-2w` into an instant, which keeps its time of day in the zone.
 * Any other text is returned as it is.
 */
export function resolveRelativeDate(text: string, now: string, zone: string): string {
  const [, base, offset = '0', unit] = RELATIVE_DATE.exec(text) ?? [];
  if (!base) return text;
  if (base === 'now' && !unit) return now;
  const { day, time } = toWallTime(now, zone);
  const count = Number(offset);
  const moved = unit === 'm' ? addMonths(day, count) : addDays(day, unit === 'w' ? 7 * count : count);
  return base === 'today' ? moved : fromWallTime({ day: moved, time }, zone);
}

/** A day that the month lacks becomes its last. */
function addMonths(day: string, months: number): string {
  const date = new Date(day);
  const wanted = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  date.setUTCDate(Math.min(wanted, date.getUTCDate()));
  return date.toISOString().slice(0, -14);
}
