import type { Instant } from '../../../common/time/instant.js';
import { withPauses } from '../../../common/time/pauses.js';
import { dayIn, daysBetween, isDay, startOfDay } from '../../../shared/calendar.js';
import { shiftByDays } from '../../../todos/recurrence/series.js';
import { formatIcsDate } from '../../../transfer/formats/icalendar/content-lines.js';
import { addDuration, withoutTimeMarker } from '../../../transfer/formats/icalendar/vtodo.js';
import { IcsZones } from '../../../transfer/formats/parsing/ics-zones.js';
import type { Component } from './components.js';
import { LenientVtodo, type ParsedObject } from './parsed-object.js';
import type { TodoSnapshot } from './snapshot.js';

/** Apple gives an alarm that goes by place a time in 1976. */
const ABSOLUTE_TRIGGER = /^2\d{7}T\d{6}Z$/;
/** The UID of an alarm that stands for a reminder. It ends in the time with which the alarm was served. */
const REMINDER_UID = 'tickbox-reminder-';

/**
 * Moves the alarms that stood at the old due time, or on the old due day, with the due date. For a later occurrence
 * of a series, the other alarms with a fixed time move by as many days.
 */
export async function moveAlarms(
  master: Component,
  oldDue: string,
  { due, timeZone }: TodoSnapshot,
  isLaterOccurrence: boolean,
): Promise<void> {
  const days = due ? daysBetween(dayIn(oldDue, timeZone), dayIn(due, timeZone)) : 0;
  const orphaned: Component[] = [];
  for await (const alarm of withPauses(master.components('VALARM'))) {
    const at = readFixedTime(alarm);
    if (!at) continue;
    const isAtDueTime = !isDay(oldDue) && toSecond(at) === toSecond(oldDue);
    if (!isAtDueTime && !isLaterOccurrence && dayIn(at, timeZone) !== oldDue) continue;
    if (!due && isAtDueTime) orphaned.push(alarm);
    const moved = isAtDueTime && due && !isDay(due) ? due : shiftByDays(at, days, timeZone);
    if (moved && moved !== at) alarm.replace('trigger', triggerLine(moved));
  }
  master.remove(orphaned);
}

/** Adds an alarm for each of these times at which the todo has none. The times are fixed, as in Apple's own alarms. */
export async function addReminderAlarms(
  master: Component,
  todo: TodoSnapshot,
  times: Instant[],
): Promise<void> {
  const missing = new Set(times.map(toSecond));
  for await (const alarm of withPauses(master.components('VALARM'))) {
    const at = readFixedTime(alarm) ?? readRelativeTime(alarm, todo);
    if (at) missing.delete(toSecond(at));
  }
  for (const time of missing) {
    master.appendComponent('VALARM', [
      `UID:${REMINDER_UID}${time}`,
      'ACTION:DISPLAY',
      'DESCRIPTION:Reminder',
      triggerLine(time),
    ]);
  }
}

/** The times at which a served todo has an alarm for a reminder: as served, and moved along with the sent due date. */
export function listReminderTimes(served: Component, before: ParsedObject, sent: ParsedObject): string[][] {
  const shift = Date.parse(sent.fields.due ?? '') - Date.parse(before.fields.due ?? '');
  return served
    .components('VALARM')
    .flatMap((alarm) => (isReminder(alarm) && readFixedTime(alarm)) || [])
    .map((at) => [at, new Date(Date.parse(at) + (shift || 0)).toISOString()].map(toSecond));
}

/**
 * Takes the alarms that stand for the writer's reminders out of a VTODO, so that they are not stored for all members.
 * Tasks.org writes each alarm anew without its UID, so an alarm is also recognised by its time. One whose time the
 * user has changed is the app's own from then on.
 */
export async function removeReminderAlarms(vtodo: Component, reminderTimes: string[][]): Promise<void> {
  const unmatched = new Set(reminderTimes);
  const alarms = vtodo.components('VALARM');
  const removed: Component[] = [];
  const marked = new Set(alarms.filter(isReminder));
  for await (const alarm of withPauses([...marked, ...alarms.filter((each) => !marked.has(each))])) {
    const time = toSecond(readFixedTime(alarm) ?? '');
    const match = [...unmatched].find((times) => times.includes(time));
    if (match) unmatched.delete(match);
    if (match ?? alarm.text('uid') === REMINDER_UID + time) removed.push(alarm);
    else if (marked.has(alarm)) alarm.replace((line) => line.content.includes(REMINDER_UID));
  }
  vtodo.remove(removed);
}

function isReminder(alarm: Component): boolean {
  return alarm.text('uid').startsWith(REMINDER_UID);
}

function readFixedTime(alarm: Component): Instant | undefined {
  if (!ABSOLUTE_TRIGGER.test(alarm.text('trigger'))) return undefined;
  return new LenientVtodo(alarm, new IcsZones(), 'UTC').date('trigger');
}

function readRelativeTime(alarm: Component, { start, due, timeZone }: TodoSnapshot): Instant | undefined {
  const related = alarm.properties('trigger')[0]?.parameters.related;
  const base = typeof related === 'string' && related.toUpperCase() === 'END' ? due : (start ?? due);
  if (!base) return undefined;
  return addDuration(isDay(base) ? startOfDay(base, timeZone) : base, alarm.text('trigger'));
}

function toSecond(instant: Instant): string {
  return formatIcsDate(withoutTimeMarker(instant) ?? '');
}

function triggerLine(instant: Instant): string {
  return `TRIGGER;VALUE=DATE-TIME:${formatIcsDate(instant)}`;
}
