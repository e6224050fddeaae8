import { isDeepStrictEqual } from 'node:util';
import { validateDay } from '../../../common/time/rfc3339.js';
import { dayIn, isDay } from '../../../shared/calendar.js';
import { parseUntil } from '../../../shared/recurrence-rule.js';
import { remainingRule, untilToInstant } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { formatIcsDate } from '../../../transfer/formats/icalendar/content-lines.js';

/** All that a VTODO shows of a todo. */
export type TodoSnapshot = Pick<
  Todo,
  | 'title'
  | 'notes'
  | 'completed'
  | 'completedAt'
  | 'priority'
  | 'labels'
  | 'due'
  | 'start'
  | 'timeZone'
  | 'recurrence'
  | 'occurrence'
  | 'order'
> & { uid: string; parentUid: string | null };

/** A todo that has a next occurrence is shown without its rule. Otherwise a client would repeat them both. */
export function takeSnapshot(
  todo: Todo,
  uid: string,
  parentUid: string | null,
  clientRule: string | null = null,
): TodoSnapshot {
  const { title, notes, completed, completedAt, priority, labels, due, start, timeZone, occurrence } = todo;
  const recurrence = todo.nextId ? null : matchUntilToDue(remainingRule(todo) ?? clientRule, todo);
  const order = Math.round(todo.order) + 0;
  return {
    uid,
    parentUid,
    title,
    notes,
    completed,
    completedAt,
    priority,
    labels,
    due,
    start,
    timeZone,
    recurrence,
    occurrence,
    order,
  };
}

/** RFC 5545 wants UNTIL to be a day if the todo's dates are days, and otherwise a time in UTC. The series ends as before. */
export function matchUntilToDue(
  rule: string | null,
  { due, timeZone }: Pick<Todo, 'due' | 'timeZone'>,
): string | null {
  if (!rule || !due) return rule;
  return rule.replace(/(?<=UNTIL=)\d{8}(T([01]\d|2[0-3])([0-5]\d){2}Z?)?(?=;|$)/, (until) => {
    if (validateDay(parseUntil(until).slice(0, 10))) return until;
    const instant = untilToInstant(until, timeZone);
    const matched = formatIcsDate(isDay(due) ? dayIn(instant, timeZone) : instant);
    // In a zone behind UTC, the end of the year 9999 has no four-digit year.
    return matched.startsWith('+') ? '99991231T235959Z' : matched;
  });
}

/** The keys of `after` whose values differ from those in `before`. */
export function findChangedKeys<Values extends object>(before: Values, after: Values): Set<keyof Values> {
  const names = Object.keys(after) as (keyof Values)[];
  const comparable = (values: Values, name: keyof Values): unknown =>
    name === 'recurrence' ? normalizeRule(values[name] as string | null) : values[name];
  return new Set(
    names.filter((name) => !isDeepStrictEqual(comparable(before, name), comparable(after, name))),
  );
}

/** Clients write a rule's parts in their own order, and spell out its defaults. */
export function normalizeRule(rule: string | null): string | undefined {
  return rule
    ?.split(';')
    .filter((part) => part !== 'INTERVAL=1' && part !== 'WKST=MO')
    .sort()
    .join(';');
}
