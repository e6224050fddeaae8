import { addDays, dayIn, daysBetween, fromWallTime, toWallTime } from '../../src/shared/calendar';
import type { Clock } from '../../src/shared/todo-filter';

const formatters = new Map<string, Intl.DateTimeFormat>();

/** Cached, since making a formatter takes far longer than using one. */
function getFormatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(undefined, options);
  formatters.set(key, formatter);
  return formatter;
}

/** A day or instant as date and time inputs show it. The time is such as `09:00`, and empty for a whole day. */
export function toDayAndTime(dayOrInstant: string, zone: string): { day: string; time: string } {
  const { day, time = '' } = toWallTime(dayOrInstant, zone);
  return { day, time: time.slice(0, 5) };
}

export function fromDayAndTime(day: string, time: string, zone: string): string {
  return fromWallTime({ day, time: time || undefined }, zone);
}

export function todayIn(zone: string): string {
  return dayIn(new Date().toISOString(), zone);
}

export function currentClock(timeZone: string): Clock {
  return { now: new Date().toISOString(), timeZone };
}

export function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  return getFormatter({ ...options, timeZone: 'UTC' }).format(new Date(day));
}

export function formatRelativeDay(day: string, today: string): string {
  const ahead = daysBetween(today, day);
  if (Math.abs(ahead) <= 1) return ['Yesterday', 'Today', 'Tomorrow'][ahead + 1] ?? '';
  if (ahead > 0 && ahead < 7) return formatDay(day, { weekday: 'long' });
  return formatDay(day, {
    day: 'numeric',
    month: 'short',
    year: day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric',
  });
}

export function formatTime(instant: string, timeZone: string): string {
  return getFormatter({ timeZone, hour: 'numeric', minute: '2-digit' }).format(new Date(instant));
}

export function formatDayOrInstant(moment: string, zone: string): string {
  const { day, time } = toDayAndTime(moment, zone);
  return `${formatRelativeDay(day, todayIn(zone))}${time && ` ${formatTime(moment, zone)}`}`;
}

export function nextMonday(today: string): string {
  return addDays(today, 7 - weekdayIndex(today));
}

/** Monday is 0. */
export function weekdayIndex(day: string): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

/** A date box gives years such as 0002 while 2027 is being typed. */
export function isFullyTypedDay(typed: string): boolean {
  return typed.length === 10 && typed >= '1000';
}

/** Undefined if the browser does not know its zone. */
export function deviceZone(): string | undefined {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? undefined : timeZone;
}

export function formatZone(zone: string): string {
  return zone.replace(/.*\//, '').replaceAll('_', ' ');
}

/** Whether two zones show the same time all year, as two names for one zone do. */
export function haveSameOffsets(a: string, b: string): boolean {
  if (a === b) return true;
  const weeks = Array.from({ length: 52 }, (_, week) => `${addDays(todayIn('UTC'), week * 7)}T12:00Z`);
  const wallTime = (instant: string, zone: string): string => JSON.stringify(toWallTime(instant, zone));
  return weeks.every((instant) => wallTime(instant, a) === wallTime(instant, b));
}
