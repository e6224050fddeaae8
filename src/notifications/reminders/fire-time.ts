import { fromNow, HOUR, type Instant, MINUTE, now } from '../../common/time/instant.js';
import { dayIn, fromWallTime, isDay } from '../../shared/calendar.js';

const START_OF_DAY = '09:00:00.000';
/** A todo that has been overdue for longer than this gets no reminder. */
const MAX_OVERDUE = HOUR;

/**
 * Returns when to send a reminder that counts back from `due`, or null for never. A time in the past means at
 * once.
 */
export function calculateFireTime(minutesBefore: number, due: string | null, zone: string): Instant | null {
  if (!due) return null;
  const dueAt = isDay(due) ? fromWallTime({ day: due, time: START_OF_DAY }, zone) : due;
  const isLongOverdue = isDay(due) ? due < dayIn(now(), zone) : dueAt < fromNow(-MAX_OVERDUE);
  return isLongOverdue ? null : new Date(Date.parse(dueAt) - minutesBefore * MINUTE).toISOString();
}
