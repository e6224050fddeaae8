import { Temporal } from 'temporal-polyfill';
import { dayIn, momentOf, startOf, wallTimeOf } from '../../common/time/calendar.js';
import { isDay } from '../../common/time/rfc3339.js';
import { remainingRule } from '../../todos/recurrence/series.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { Exported, Writer } from './format.js';

const PRIORITIES = { high: 1, medium: 5, low: 9, none: 0 };

type Line = string | false | null;

export const icsWriter: Writer = {
  contentType: 'text/calendar',
  fileName: 'tickbox.ics',
  async *write(todos) {
    const described = new Set<string>();
    yield join(['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Tickbox//EN']);
    for await (const item of todos) {
      const dates = datesOf(item.todo);
      const { timeZone } = item.todo;
      if (dates.some((line) => line && line.includes(';TZID=')) && !described.has(timeZone)) {
        described.add(timeZone);
        yield join(vtimezone(timeZone));
      }
      yield join(beforeComments(item, dates));
      for await (const { body } of item.comments) yield join([`COMMENT:${escaped(body)}`]);
      yield join(afterComments(item));
    }
    yield join(['END:VCALENDAR']);
  },
};

function beforeComments({ todo }: Exported, dates: Line[]): Line[] {
  return [
    'BEGIN:VTODO',
    `UID:tickbox-${todo.id}`,
    `DTSTAMP:${compact(todo.updatedAt)}`,
    `CREATED:${compact(todo.createdAt)}`,
    `LAST-MODIFIED:${compact(todo.updatedAt)}`,
    `SUMMARY:${escaped(todo.title)}`,
    todo.notes && `DESCRIPTION:${escaped(todo.notes)}`,
    `STATUS:${todo.completed ? 'COMPLETED' : 'NEEDS-ACTION'}`,
    todo.completedAt && `COMPLETED:${compact(todo.completedAt)}`,
    todo.priority !== 'none' && `PRIORITY:${PRIORITIES[todo.priority]}`,
    ...todo.labels.map((label) => `CATEGORIES:${escaped(label)}`),
    ...dates,
    `X-APPLE-SORT-ORDER:${BigInt(Math.round(todo.order))}`,
    todo.parentId !== null && `RELATED-TO:tickbox-${todo.parentId}`,
  ];
}

function afterComments({ todo, list }: Exported): Line[] {
  return [
    !list.inbox && `X-TICKBOX-LIST;VALUE=TEXT:${escaped(list.name)}`,
    todo.repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:completion',
    `X-TICKBOX-TIME-ZONE:${todo.timeZone}`,
    'END:VTODO',
  ];
}

function datesOf(todo: Todo): Line[] {
  const { due, start } = todo;
  const rule = due && remainingRule(todo);
  const dtstart = dtstartOf(todo) ?? (rule && due);
  return [
    due && `DUE${dateValue(due, todo)}`,
    dtstart && `DTSTART${dateValue(dtstart, todo)}`,
    rule && `RRULE:${rule}`,
    // Where DTSTART would not bring it back as it is.
    start && (start !== dtstart || start === due) && `X-TICKBOX-START:${compact(start)}`,
  ];
}

/** RFC 5545 wants DTSTART to be of the same type as DUE, and not after it. */
function dtstartOf({ start, due, timeZone }: Todo): string | null {
  if (!start || !due) return start;
  let alike = start;
  if (isDay(due)) alike = dayIn(start, timeZone);
  else if (isDay(start)) alike = startOf(start, timeZone);
  return alike <= due ? alike : null;
}

/** What follows a date property's name. A time that repeats is given in its zone, so that it follows the clocks. */
function dateValue(moment: string, { timeZone, recurrence }: Todo): string {
  if (isDay(moment)) return `;VALUE=DATE:${compact(moment)}`;
  const wall = recurrence && wallTimeOf(moment, timeZone);
  if (!wall || momentOf(wall, timeZone) !== moment) return `:${compact(moment)}`;
  return `;TZID=${timeZone}:${compact(`${wall.day}T${wall.time ?? ''}`)}`;
}

/** The zone's clock changes from 10 years back to 20 ahead. Most readers go by its IANA name instead. */
function vtimezone(zone: string): Line[] {
  const today = Temporal.Now.zonedDateTimeISO(zone);
  const lines = ['BEGIN:VTIMEZONE', `TZID:${zone}`];
  let before = today.subtract({ years: 10 });
  for (
    let at: typeof before | null = before;
    at && at.year < today.year + 20;
    at = at.getTimeZoneTransition('next')
  ) {
    const kind = at.offsetNanoseconds > before.offsetNanoseconds ? 'DAYLIGHT' : 'STANDARD';
    const start = compact(at.withTimeZone(before.offset).toPlainDateTime().toString());
    const offsets = [`TZOFFSETFROM:${before.offset}`, `TZOFFSETTO:${at.offset}`].map((line) =>
      line.replace(/:(\d\d)$/, '$1'),
    );
    lines.push(`BEGIN:${kind}`, `DTSTART:${start}`, ...offsets, `END:${kind}`);
    before = at;
  }
  return [...lines, 'END:VTIMEZONE'];
}

function compact(moment: string): string {
  return moment.replace(/[-:]|\.\d+/g, '');
}

/** Not ical.js's, which lets a carriage return through. */
function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, ' ');
}

function join(lines: Line[]): string {
  return lines.map((line) => (line ? `${folded(line)}\r\n` : '')).join('');
}

/** To 75 bytes a line, and never within a character. */
function folded(line: string): string {
  if (Buffer.byteLength(line) <= 75) return line;
  let [result, width] = ['', 0];
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (width + size > 75) [result, width] = [`${result}\r\n `, 1];
    result += character;
    width += size;
  }
  return result;
}
