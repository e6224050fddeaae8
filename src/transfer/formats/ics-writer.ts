import { remainingRule } from '../../todos/recurrence/series.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { Exported, Writer } from './format.js';
import { compact, escaped, join, type Written } from './icalendar/content-lines.js';
import {
  CALENDAR_START,
  dtstartOf,
  isZoned,
  LINE_OF,
  plainLines,
  scheduleLines,
  vtimezone,
} from './icalendar/vtodo-lines.js';

export const icsWriter: Writer = {
  contentType: 'text/calendar',
  fileName: 'tickbox.ics',
  async *write(todos) {
    const described = new Set<string>();
    const year = new Date().getUTCFullYear();
    yield join(CALENDAR_START);
    for await (const item of todos) {
      const dates = scheduleOf(item.todo);
      const { timeZone } = item.todo;
      if (isZoned(dates) && !described.has(timeZone)) {
        described.add(timeZone);
        yield join(vtimezone(timeZone, year - 10, year + 19));
      }
      yield join(beforeComments(item, dates));
      for await (const { body } of item.comments) yield join([`COMMENT:${escaped(body)}`]);
      yield join(afterComments(item));
    }
    yield join(['END:VCALENDAR']);
  },
};

function beforeComments({ todo }: Exported, dates: Written[]): Written[] {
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

function afterComments({ todo, list }: Exported): Written[] {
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
