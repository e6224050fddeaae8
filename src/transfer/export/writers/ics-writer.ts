import { remainingRule } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { compact, escaped, join, type Written } from '../../formats/icalendar/content-lines.js';
import {
  CALENDAR_START,
  dtstartOf,
  isZoned,
  LINE_OF,
  plainLines,
  scheduleLines,
  vtimezone,
} from '../../formats/icalendar/vtodo-lines.js';
import type { ExportedTodo, Writer } from './writer.js';

/** Each time zone is described once, before the first todo that needs it. */
export const icsWriter: Writer<{ describedZones: Set<string> }> = {
  createState: () => ({ describedZones: new Set() }),
  header: () => join(CALENDAR_START),

  todo(item, { describedZones }) {
    const dates = scheduleOf(item.todo);
    const { timeZone } = item.todo;
    if (!isZoned(dates) || describedZones.has(timeZone)) return join(beforeComments(item, dates));
    describedZones.add(timeZone);
    const year = new Date().getUTCFullYear();
    return join(vtimezone(timeZone, year - 10, year + 19)) + join(beforeComments(item, dates));
  },

  comment: ({ body }) => join([`COMMENT:${escaped(body)}`]),
  afterComments: (item) => join(afterComments(item)),
  footer: join(['END:VCALENDAR']),
};

function beforeComments({ todo }: ExportedTodo, dates: Written[]): Written[] {
  return [
    'BEGIN:VTODO',
    `UID:tickbox-${todo.id}`,
    ...plainLines(todo),
    ...todo.labels.map((label) => LINE_OF.labels([label])),
    ...dates,
    LINE_OF.order(todo.order),
    todo.parentId !== null && `RELATED-TO:tickbox-${todo.parentId}`,
  ];
}

function afterComments({ todo, list }: ExportedTodo): Written[] {
  return [
    !list.inbox && `X-TICKBOX-LIST;VALUE=TEXT:${escaped(list.name)}`,
    todo.repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:completion',
    `X-TICKBOX-TIME-ZONE:${todo.timeZone}`,
    'END:VTODO',
  ];
}

function scheduleOf(todo: Todo): Written[] {
  const { due, start } = todo;
  return [
    ...scheduleLines(todo, remainingRule(todo)),
    // Where DTSTART would not bring it back as it is.
    start && (start !== dtstartOf(todo) || start === due) && `X-TICKBOX-START:${compact(start)}`,
  ];
}
