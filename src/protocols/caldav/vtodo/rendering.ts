import type { Todo } from '../../../todos/todo.entity.js';
import {
  escapeText,
  formatIcsDate,
  joinLines,
  type OptionalLine,
} from '../../../transfer/formats/icalendar/content-lines.js';
import {
  CALENDAR_START,
  dateValue,
  FIELD_LINES,
  getDtstart,
  isZoned,
  plainLines,
  scheduleLines,
  vtimezone,
} from '../../../transfer/formats/icalendar/vtodo-lines.js';
import { getTzid, isParent } from '../../../transfer/formats/icalendar/vtodo.js';
import type { ObjectRow } from '../store/object.entity.js';
import { moveAlarms } from './alarms.js';
import { type Component, parseCalendar } from './components.js';
import { findMaster, findOverrides } from './parsed-object.js';
import { findChangedKeys, type TodoSnapshot } from './snapshot.js';

/** A client's text, with what is known about it. */
export type StoredText = Pick<ObjectRow, 'inherited' | 'version'> & { text: string; baseline: TodoSnapshot };
type Timestamps = Pick<Todo, 'version' | 'createdAt' | 'updatedAt'>;

/** For a todo that no client has written. */
export function renderTodo({ createdAt, updatedAt }: Timestamps, snapshot: TodoSnapshot): string {
  const schedule = scheduleLines(snapshot, snapshot.recurrence);
  return joinLines([
    ...CALENDAR_START,
    ...(isZoned(schedule) ? renderTimeZone(snapshot) : []),
    'BEGIN:VTODO',
    `UID:${escapeText(snapshot.uid)}`,
    ...plainLines({ ...snapshot, createdAt, updatedAt }),
    // On one line, since todoman cannot read a todo that has several.
    FIELD_LINES.labels(snapshot.labels),
    ...schedule,
    parentLine(snapshot.parentUid),
    FIELD_LINES.order(snapshot.order),
    'END:VTODO',
    'END:VCALENDAR',
  ]);
}

/** The client's text, with only those properties rewritten whose fields have changed since. */
export async function updateStoredText(
  todo: Timestamps,
  snapshot: TodoSnapshot,
  stored: StoredText,
): Promise<string> {
  const changed = findChangedKeys(stored.baseline, snapshot);
  changed.delete('occurrence');
  if (changed.size === 0) return stored.text;

  const calendar = await parseCalendar(stored.text);
  const master = findMaster(calendar);
  if (changed.has('uid'))
    for (const component of calendar.components('VTODO'))
      component.replace('uid', `UID:${escapeText(snapshot.uid)}`);
  if (changed.has('title')) master.replace('summary', FIELD_LINES.title(snapshot.title));
  if (changed.has('notes')) {
    master.replace('description', FIELD_LINES.notes(snapshot.notes));
    // Outlook's formatted copy, which some clients would show in its place.
    master.replace('x-alt-desc');
  }
  if (changed.has('priority')) master.replace('priority', FIELD_LINES.priority(snapshot.priority));
  if (changed.has('labels')) master.replace('categories', FIELD_LINES.labels(snapshot.labels));
  if (changed.has('order')) master.replace('x-apple-sort-order', FIELD_LINES.order(snapshot.order));
  if (changed.has('parentUid'))
    master.replace(
      (line) => line.name === 'related-to' && !!line.property && isParent(line.property),
      parentLine(snapshot.parentUid),
    );
  if (changed.has('completed') || changed.has('completedAt') || stored.inherited)
    rewriteStatus(master, snapshot, stored);
  rewriteDates(calendar, stored.baseline, snapshot, changed);
  if (changed.has('recurrence') || (changed.has('due') && snapshot.recurrence?.includes('UNTIL=')))
    rewriteRule(calendar, snapshot);
  const { baseline } = stored;
  const isLater = stored.inherited || (snapshot.occurrence ?? 0) > (baseline.occurrence ?? Infinity);
  if (baseline.due && changed.has('due')) await moveAlarms(master, baseline.due, snapshot, isLater);
  rewriteTimestamps(master, todo, stored);
  return calendar.toString();
}

function parentLine(uid: string | null): OptionalLine {
  return uid && `RELATED-TO;RELTYPE=PARENT:${escapeText(uid)}`;
}

function rewriteStatus(
  master: Component,
  { completed, completedAt }: TodoSnapshot,
  { inherited }: StoredText,
): void {
  master.replace('status', FIELD_LINES.completed(completed));
  master.replace('completed', FIELD_LINES.completedAt(completedAt));
  // Some clients take 100% for completed, whatever the status.
  if (inherited || (!completed && master.text('percent-complete') === '100'))
    master.replace('percent-complete');
}

function rewriteDates(
  calendar: Component,
  before: TodoSnapshot,
  snapshot: TodoSnapshot,
  changed: Set<keyof TodoSnapshot>,
): void {
  const master = findMaster(calendar);
  const { due, recurrence } = snapshot;
  const hadZone = ['due', 'dtstart'].some((name) => getTzid(master.properties(name)[0]));
  const zone = recurrence || hadZone ? snapshot.timeZone : undefined;
  const newlyZoned =
    Boolean(zone) && (changed.has('timeZone') || (Boolean(recurrence) && !before.recurrence));
  if (!changed.has('due') && !changed.has('start') && !newlyZoned) return;

  // Some clients give DUE as DTSTART too, and a rule needs one.
  const mirrorsDue = Boolean(recurrence) || (!before.start && master.lines('dtstart').length > 0);
  const start = getDtstart(snapshot) ?? (mirrorsDue ? due : null);
  const lines = [due && `DUE${dateValue(due, zone)}`, start && `DTSTART${dateValue(start, zone)}`] as const;
  const startStays = !newlyZoned && start !== null && start === before.start && !changed.has('start');
  if (changed.has('due') || newlyZoned || master.lines('due').length === 0) {
    master.replace('duration');
    master.replace('due', lines[0]);
  }
  if (!startStays) master.replace('dtstart', lines[1]);
  if (
    isZoned(lines) &&
    !calendar.components('VTIMEZONE').some((component) => component.text('tzid') === zone)
  )
    calendar.prependComponent('VTIMEZONE', renderTimeZone(snapshot));
}

function rewriteRule(calendar: Component, { recurrence }: TodoSnapshot): void {
  findMaster(calendar).replace('rrule', recurrence && `RRULE:${recurrence}`);
  // With no rule, they would be occurrences of nothing.
  if (!recurrence) calendar.remove(findOverrides(calendar));
}

function rewriteTimestamps(master: Component, todo: Timestamps, stored: StoredText): void {
  for (const name of ['DTSTAMP', 'LAST-MODIFIED'])
    master.replace(name.toLowerCase(), `${name}:${formatIcsDate(todo.updatedAt)}`);
  if (stored.inherited) master.replace('created', `CREATED:${formatIcsDate(todo.createdAt)}`);
  // SEQUENCE is added if missing, since vdirsyncer ignores timestamps and would miss an edit that undoes its own.
  const sequence = Number(/^\d{1,9}$/.exec(master.text('sequence'))?.[0] ?? 0);
  master.replace('sequence', `SEQUENCE:${sequence + Math.max(1, todo.version - stored.version)}`);
}

/** It depends on the todo and not on today, so that one ETag always stands for the same bytes. */
function renderTimeZone({ due, start, timeZone }: TodoSnapshot): string[] {
  const year = parseInt(due ?? start ?? '', 10);
  return vtimezone(timeZone, Math.max(1, year - 1), Math.min(9999, year + 5));
}
