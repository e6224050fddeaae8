import { addDays, isDay, startOfDay } from '../../../shared/calendar.js';
import { occurrenceFrom } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { Vtodo } from '../../../transfer/formats/icalendar/vtodo.js';

/** In milliseconds since 1970. Either end may be infinite. */
export interface TimeRange {
  from: number;
  to: number;
}

function toTime(moment: string | undefined | null, zone: string): number | undefined {
  return moment ? Date.parse(isDay(moment) ? startOfDay(moment, zone) : moment) : undefined;
}

export function isWithin(moment: string | undefined, { from, to }: TimeRange, zone: string): boolean {
  const time = toTime(moment, zone);
  return time !== undefined && from <= time && time < to;
}

/** The table of RFC 4791, 9.9, for the VTODO's own dates, and for the later ones of an open series. */
export function overlaps(vtodo: Vtodo, todo: Todo, range: TimeRange, zone: string): boolean {
  const { from, to } = range;
  const [start, completed, created] = ['dtstart', 'completed', 'created'].map((name) =>
    toTime(vtodo.date(name), zone),
  );
  const due = vtodo.text('due') || vtodo.text('duration') ? toTime(vtodo.due, zone) : undefined;
  const anchor = due ?? start;
  if (anchor === undefined) {
    if (completed === undefined) return created === undefined || to > created;
    return (
      from <= Math.max(completed, created ?? completed) && to >= Math.min(completed, created ?? completed)
    );
  }
  const shifts = [
    0,
    ...(vtodo.text('rrule')
      ? findDuesAround(todo, from).map((later) => (toTime(later, zone) ?? anchor) - anchor)
      : []),
  ];
  return shifts.some((shift) => spanOverlaps(start, due, { from: from - shift, to: to - shift }));
}

function spanOverlaps(start: number | undefined, due: number | undefined, { from, to }: TimeRange): boolean {
  if (start === undefined) return due !== undefined && from < due && to >= due;
  if (due === undefined) return from <= start && to > start;
  return (from < due || from <= start) && (to > start || to >= due);
}

/** The series' due dates around a time. If none of them is in a range that starts then, no later one is. */
function findDuesAround(todo: Todo, from: number): string[] {
  if (todo.completed || from === -Infinity) return [];
  const day = new Date(from).toISOString().slice(0, 10);
  return [-1, 0, 1, 2].flatMap((days) => occurrenceFrom(todo, addDays(day, days))?.due ?? []);
}
