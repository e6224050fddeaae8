// How a todo's fields are written in a VTODO, by export and by CalDAV.
import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../../common/time/instant.js';
import { dayIn, fromWallTime, isDay, startOfDay, toWallTime } from '../../../shared/calendar.js';
import type { Priority } from '../../../shared/priority.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { escapeText, formatIcsDate, type OptionalLine } from './content-lines.js';

const PRIORITIES = { high: 1, medium: 5, low: 9, none: 0 };

export const CALENDAR_START = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Tickbox//EN'];

/** Each takes a millisecond or two to work out. */
const zones = new LRUCache<string, string[]>({ max: 200 });

export const FIELD_LINES = {
  title: (title: string): OptionalLine => `SUMMARY:${escapeText(title)}`,
  notes: (notes: string): OptionalLine => notes && `DESCRIPTION:${escapeText(notes)}`,
  completed: (completed: boolean): OptionalLine => `STATUS:${completed ? 'COMPLETED' : 'NEEDS-ACTION'}`,
  completedAt: (at: Instant | null): OptionalLine => at && `COMPLETED:${formatIcsDate(at)}`,
  priority: (priority: Priority): OptionalLine => priority !== 'none' && `PRIORITY:${PRIORITIES[priority]}`,
  labels: (labels: string[]): OptionalLine =>
    labels.length > 0 && `CATEGORIES:${labels.map(escapeText).join()}`,
  order: (order: number): OptionalLine => `X-APPLE-SORT-ORDER:${BigInt(Math.round(order))}`,
};

export type PlainFields = Pick<
  Todo,
  'createdAt' | 'updatedAt' | 'title' | 'notes' | 'completed' | 'completedAt' | 'priority'
>;

/** The stamps, and the fields that always take a line each. */
export function plainLines(todo: PlainFields): OptionalLine[] {
  return [
    `DTSTAMP:${formatIcsDate(todo.updatedAt)}`,
    `CREATED:${formatIcsDate(todo.createdAt)}`,
    `LAST-MODIFIED:${formatIcsDate(todo.updatedAt)}`,
    FIELD_LINES.title(todo.title),
    FIELD_LINES.notes(todo.notes),
    FIELD_LINES.completed(todo.completed),
    FIELD_LINES.completedAt(todo.completedAt),
    FIELD_LINES.priority(todo.priority),
  ];
}

/** A rule needs a DTSTART, so a series with no start gives its due date there. */
export function scheduleLines(
  todo: Pick<Todo, 'start' | 'due' | 'timeZone'>,
  rule: string | null,
): OptionalLine[] {
  const start = getDtstart(todo) ?? (rule && todo.due);
  const zone = rule ? todo.timeZone : undefined;
  return [
    todo.due && `DUE${dateValue(todo.due, zone)}`,
    start && `DTSTART${dateValue(start, zone)}`,
    rule && `RRULE:${rule}`,
  ];
}

/** Whether the lines need a VTIMEZONE. */
export function isZoned(lines: readonly OptionalLine[]): boolean {
  return lines.some((line) => line && line.includes(';TZID='));
}

/** RFC 5545 wants DTSTART to be of the same type as DUE, and not after it. */
export function getDtstart({
  start,
  due,
  timeZone,
}: Pick<Todo, 'start' | 'due' | 'timeZone'>): string | null {
  if (!start || !due) return start;
  let alike = start;
  if (isDay(due)) alike = dayIn(start, timeZone);
  else if (isDay(start)) alike = startOfDay(start, timeZone);
  return alike <= due ? alike : null;
}

/** What follows a date property's name. A time that is given in a zone follows its clocks when it repeats. */
export function dateValue(moment: string, zone?: string): string {
  if (isDay(moment)) return `;VALUE=DATE:${formatIcsDate(moment)}`;
  const wall = zone && toWallTime(moment, zone);
  if (!wall || fromWallTime(wall, zone) !== moment) return `:${formatIcsDate(moment)}`;
  return `;TZID=${zone}:${formatIcsDate(`${wall.day}T${wall.time ?? ''}`)}`;
}

/** The zone's clock changes from the first of these years to the last. Most readers go by its IANA name instead. */
export function vtimezone(zone: string, first: number, last: number): string[] {
  const key = `${zone} ${first} ${last}`;
  const lines = zones.get(key) ?? [
    'BEGIN:VTIMEZONE',
    `TZID:${zone}`,
    ...clockChanges(zone, first, last),
    'END:VTIMEZONE',
  ];
  zones.set(key, lines);
  return lines;
}

function* clockChanges(timeZone: string, first: number, last: number): Generator<string> {
  let before = Temporal.ZonedDateTime.from({ timeZone, year: first, month: 1, day: 1 });
  for (let at: typeof before | null = before; at && at.year <= last; at = at.getTimeZoneTransition('next')) {
    const kind = at.offsetNanoseconds > before.offsetNanoseconds ? 'DAYLIGHT' : 'STANDARD';
    const start = formatIcsDate(at.withTimeZone(before.offset.slice(0, 6)).toPlainDateTime().toString());
    const [from, to] = [before, at].map(({ offset }) => offset.replaceAll(':', ''));
    yield* [`BEGIN:${kind}`, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, `END:${kind}`];
    before = at;
  }
}
