import { isDeepStrictEqual } from 'node:util';
import { remainingRule } from '../../../todos/recurrence/series.js';
import type { Todo } from '../../../todos/todo.entity.js';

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
export function takeSnapshot(todo: Todo, uid: string, parentUid: string | null): TodoSnapshot {
  const { title, notes, completed, completedAt, priority, labels, due, start, timeZone, occurrence } = todo;
  const recurrence = todo.nextId ? null : remainingRule(todo);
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
