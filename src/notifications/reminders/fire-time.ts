import { fromNow, HOUR, type Instant, MINUTE, now } from '../../common/time/instant.js';
import { dayIn, fromWallTime, isDay } from '../../shared/calendar.js';
import type { Reminder } from './reminder.entity.js';

const START_OF_DAY = '09:00:00.000';
/** A todo that has been overdue for longer than this gets no reminder. */
const MAX_OVERDUE = HOUR;

/**
 * Returns when to send a reminder that counts back from `due`, or null for never. A time in the past means at
 * once.
 */
export function calculateFireTime(minutesBefore: number, due: string | null, zone: string): Instant | null {
  if (!due) return null;
  const isLongOverdue = isDay(due) ? due < dayIn(now(), zone) : due < fromNow(-MAX_OVERDUE);
  return isLongOverdue ? null : countBack(minutesBefore, due, zone);
}

/** The time that a reminder is set for, even if it has passed. Null for a relative one with no due date. */
export function getReminderTime(
  { at, minutesBefore }: Pick<Reminder, 'at' | 'minutesBefore'>,
  due: string | null,
  zone: string,
): Instant | null {
  return at ?? (due && countBack(minutesBefore ?? 0, due, zone));
}

function countBack(minutes: number, due: string, zone: string): Instant {
  const dueAt = isDay(due) ? fromWallTime({ day: due, time: START_OF_DAY }, zone) : due;
  return new Date(Date.parse(dueAt) - minutes * MINUTE).toISOString();
}
