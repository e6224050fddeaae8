import { dayIn, daysBetween } from '../../../common/time/calendar.js';
import { Pace } from '../../../common/time/pace.js';
import { shifted } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { compact, escaped, join, type Written } from '../../../transfer/formats/icalendar/content-lines.js';
import {
  CALENDAR_START,
  dateValue,
  dtstartOf,
  isZoned,
  LINE_OF,
  plainLines,
  scheduleLines,
  vtimezone,
} from '../../../transfer/formats/icalendar/vtodo-lines.js';
import { isParent, tzidOf } from '../../../transfer/formats/icalendar/vtodo.js';
import type { ObjectRow } from '../store/object.entity.js';
import { parseCalendar, type Part } from './parts.js';
import { dueDayOf, LenientVtodo, masterOf, overridesOf } from './said.js';
import { differences, type Shown } from './shown.js';
import { CalendarZones } from './zones.js';

/** A client's text, with what is known about it. */
export type Stored = Pick<ObjectRow, 'inherited' | 'version'> & { text: string; baseline: Shown };
type Stamps = Pick<Todo, 'version' | 'createdAt' | 'updatedAt'>;

/** Apple gives an alarm that goes by place a time in 1976. */
const REAL_TRIGGER = /^2\d{7}T\d{6}Z$/;

/** For a todo that no client has written. */
export function freshText({ createdAt, updatedAt }: Stamps, shown: Shown): string {
  const schedule = scheduleLines(shown, shown.recurrence);
  return join([
    ...CALENDAR_START,
    ...(isZoned(schedule) ? zoneOf(shown) : []),
    'BEGIN:VTODO',
    `UID:${escaped(shown.uid)}`,
    ...plainLines({ ...shown, createdAt, updatedAt }),
    // On one line, since todoman cannot read a todo that has several.
    LINE_OF.labels(shown.labels),
    ...schedule,
    parentLine(shown.parentUid),
    LINE_OF.order(shown.order),
    'END:VTODO',
    'END:VCALENDAR',
  ]);
}

/** The client's text, with only those properties rewritten whose fields have changed since. */
export async function currentText(todo: Stamps, shown: Shown, stored: Stored): Promise<string> {
  const changed = differences(stored.baseline, shown);
  changed.delete('occurrence');
  if (changed.size === 0) return stored.text;

  const calendar = await parseCalendar(stored.text);
  const master = masterOf(calendar);
  if (changed.has('uid'))
    for (const part of calendar.parts('VTODO')) part.replace('uid', `UID:${escaped(shown.uid)}`);
  if (changed.has('title')) master.replace('summary', LINE_OF.title(shown.title));
  if (changed.has('notes')) {
    master.replace('description', LINE_OF.notes(shown.notes));
    // Outlook's formatted copy, which some clients would show in its place.
    master.replace('x-alt-desc');
  }
  if (changed.has('priority')) master.replace('priority', LINE_OF.priority(shown.priority));
  if (changed.has('labels')) master.replace('categories', LINE_OF.labels(shown.labels));
  if (changed.has('order')) master.replace('x-apple-sort-order', LINE_OF.order(shown.order));
  if (changed.has('parentUid'))
    master.replace(
      (line) => line.name === 'related-to' && !!line.property && isParent(line.property),
      parentLine(shown.parentUid),
    );
  if (changed.has('completed') || changed.has('completedAt') || stored.inherited)
    rewriteStatus(master, shown, stored);
  rewriteDates(calendar, stored.baseline, shown, changed);
  if (changed.has('recurrence')) rewriteRule(calendar, shown);
  if (stored.inherited || (shown.occurrence ?? 0) > (stored.baseline.occurrence ?? Infinity))
    await moveAlong(calendar, stored.baseline, shown);
  rewriteStamps(master, todo, stored);
  return calendar.toString();
}

function parentLine(uid: string | null): Written {
  return uid && `RELATED-TO;RELTYPE=PARENT:${escaped(uid)}`;
}

function rewriteStatus(master: Part, { completed, completedAt }: Shown, { inherited }: Stored): void {
  master.replace('status', LINE_OF.completed(completed));
  master.replace('completed', LINE_OF.completedAt(completedAt));
  // Some clients take 100% for completed, whatever the status.
  if (inherited || (!completed && master.text('percent-complete') === '100'))
    master.replace('percent-complete');
}

function rewriteDates(calendar: Part, before: Shown, shown: Shown, changed: Set<keyof Shown>): void {
  const master = masterOf(calendar);
  const { due, recurrence } = shown;
  const hadZone = ['due', 'dtstart'].some((name) => tzidOf(master.properties(name)[0]));
  const zone = recurrence || hadZone ? shown.timeZone : undefined;
  const newlyZoned =
    Boolean(zone) && (changed.has('timeZone') || (Boolean(recurrence) && !before.recurrence));
  if (!changed.has('due') && !changed.has('start') && !newlyZoned) return;

  // Some clients give DUE as DTSTART too, and a rule needs one.
  const mirrorsDue = Boolean(recurrence) || (!before.start && master.lines('dtstart').length > 0);
  const start = dtstartOf(shown) ?? (mirrorsDue ? due : null);
  const lines = [due && `DUE${dateValue(due, zone)}`, start && `DTSTART${dateValue(start, zone)}`] as const;
  const startStays = !newlyZoned && start !== null && start === before.start && !changed.has('start');
  if (changed.has('due') || newlyZoned || master.lines('due').length === 0) {
    master.replace('duration');
    master.replace('due', lines[0]);
  }
  if (!startStays) master.replace('dtstart', lines[1]);
  if (isZoned(lines) && !calendar.parts('VTIMEZONE').some((part) => part.text('tzid') === zone))
    calendar.addPart('VTIMEZONE', zoneOf(shown));
}

function rewriteRule(calendar: Part, { recurrence }: Shown): void {
  masterOf(calendar).replace('rrule', recurrence && `RRULE:${recurrence}`);
  // With no rule, they would be occurrences of nothing.
  if (!recurrence) calendar.remove(overridesOf(calendar));
}

/** For a later occurrence: alarms at a fixed time move with it, and the open overrides that it has passed go. */
async function moveAlong(calendar: Part, before: Shown, { due, timeZone }: Shown): Promise<void> {
  if (!before.due || !due) return;
  const [zones, day, pace] = [new CalendarZones(calendar), dayIn(due, timeZone), new Pace()];
  const days = daysBetween(dayIn(before.due, timeZone), day);
  for (const alarm of masterOf(calendar).parts('VALARM')) {
    const at =
      REAL_TRIGGER.test(alarm.text('trigger')) && new LenientVtodo(alarm, zones, timeZone).date('trigger');
    if (at) alarm.replace('trigger', `TRIGGER;VALUE=DATE-TIME:${compact(shifted(at, days, timeZone) ?? at)}`);
    if (pace.isDue) await pace.rest();
  }
  const passed: Part[] = [];
  for (const part of overridesOf(calendar)) {
    const override = new LenientVtodo(part, zones, timeZone);
    const instance = override.date('recurrence-id');
    if (instance && !override.completed && dueDayOf(instance, before, timeZone) < day) passed.push(part);
    if (pace.isDue) await pace.rest();
  }
  calendar.remove(passed);
}

function rewriteStamps(master: Part, todo: Stamps, stored: Stored): void {
  for (const name of ['DTSTAMP', 'LAST-MODIFIED'])
    master.replace(name.toLowerCase(), `${name}:${compact(todo.updatedAt)}`);
  if (stored.inherited) master.replace('created', `CREATED:${compact(todo.createdAt)}`);
  // Also where it had none. vdirsyncer ignores the stamps, and would miss an edit that undoes its own last one.
  const sequence = Number(/^\d{1,9}$/.exec(master.text('sequence'))?.[0] ?? 0);
  master.replace('sequence', `SEQUENCE:${sequence + Math.max(1, todo.version - stored.version)}`);
}

/** It depends on the todo and not on today, so that one ETag always stands for the same bytes. */
function zoneOf({ due, start, timeZone }: Shown): string[] {
  const year = parseInt(due ?? start ?? '', 10);
  return vtimezone(timeZone, Math.max(1, year - 1), Math.min(9999, year + 5));
}
