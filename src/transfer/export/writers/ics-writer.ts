import { nowInMs } from '../../../common/time/clock.js';
import { remainingRule } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import {
  escapeText,
  formatIcsDate,
  joinLines,
  type OptionalLine,
} from '../../formats/icalendar/content-lines.js';
import {
  CALENDAR_START,
  FIELD_LINES,
  getDtstart,
  isZoned,
  plainLines,
  scheduleLines,
  vtimezone,
} from '../../formats/icalendar/vtodo-lines.js';
import type { ExportedTodo, Writer } from './writer.js';

/** Each time zone is described once, before the first todo that needs it. */
export const icsWriter: Writer<{ describedZones: Set<string> }> = {
  createState: () => ({ describedZones: new Set() }),
  header: () => joinLines(CALENDAR_START),

  todo(item, { describedZones }) {
    const dates = writeSchedule(item.todo);
    const { timeZone } = item.todo;
    if (!isZoned(dates) || describedZones.has(timeZone)) return joinLines(beforeComments(item, dates));
    describedZones.add(timeZone);
    const year = new Date(nowInMs()).getUTCFullYear();
    return joinLines(vtimezone(timeZone, year - 10, year + 19)) + joinLines(beforeComments(item, dates));
  },

  comment: ({ body }) => joinLines([`COMMENT:${escapeText(body)}`]),
  afterComments: (item) => joinLines(afterComments(item)),
  footer: joinLines(['END:VCALENDAR']),
};

function beforeComments({ todo }: ExportedTodo, dates: OptionalLine[]): OptionalLine[] {
  return [
    'BEGIN:VTODO',
    `UID:tickbox-${todo.id}`,
    ...plainLines(todo),
    ...todo.labels.map((label) => FIELD_LINES.labels([label])),
    ...dates,
    FIELD_LINES.order(todo.order),
    todo.parentId !== null && `RELATED-TO:tickbox-${todo.parentId}`,
  ];
}

function afterComments({ todo, list }: ExportedTodo): OptionalLine[] {
  return [
    !list.inbox && `X-TICKBOX-LIST;VALUE=TEXT:${escapeText(list.name)}`,
    todo.repeatFrom === 'completion' && 'X-TICKBOX-REPEAT-FROM:completion',
    `X-TICKBOX-TIME-ZONE:${todo.timeZone}`,
    'END:VTODO',
  ];
}

function writeSchedule(todo: Todo): OptionalLine[] {
  const { due, start } = todo;
  return [
    ...scheduleLines(todo, remainingRule(todo)),
    // Where DTSTART would not bring it back as it is.
    start && (start !== getDtstart(todo) || start === due) && `X-TICKBOX-START:${formatIcsDate(start)}`,
  ];
}
