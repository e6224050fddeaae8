import { MIB } from '../../../common/http/body.js';
import { dayIn } from '../../../common/time/calendar.js';
import type { Day } from '../../../common/time/rfc3339.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { Component, ContentLine } from './parts.js';
import { findMaster, findOverrides, type Override, type ParsedObject, toDueDay } from './said.js';

// Thunderbird and jtx Board tick a recurring todo by adding a completed VTODO for that one date.

/** So many are made todos by one PUT. Any earlier ones stay in the text, and the series passes over them. */
const MAX_PER_PUT = 10;
/** In characters. Each of those todos gets a copy of the text, so fewer are made of a long one. */
const MAX_COPIED = MIB;
const DATES = ['due', 'dtstart', 'duration'];
const OF_THE_SERIES = ['rrule', 'rdate', 'exdate', 'exrule', 'recurrence-id'];

export type CompletedOverride = Override & { day: Day };

export interface OverridePlan {
  /** Those that are still to become completed todos, by date. */
  pending: CompletedOverride[];
  /** The days of the EXDATEs, and of the completed overrides that stay in the text. */
  excludedDays: Day[];
  /** The text to store: without the overrides that are or will be todos, and with EXDATEs in their place. */
  text: string;
}

/** Whether the client has not yet seen that its series moved on, and sends it with the old date and the tick again. */
export function isResent({ fields, overrides }: ParsedObject, todo: Todo, passed: Day[]): boolean {
  const { timeZone, due } = todo;
  const day = fields.due && dayIn(fields.due, timeZone);
  if (!day || !due || day >= dayIn(due, timeZone) || !passed.includes(day)) return false;
  return overrides.some(
    ({ recurrenceId: instance, completed }) => completed && toDueDay(instance, fields, timeZone) === day,
  );
}

export function planOverrides(
  said: ParsedObject,
  before: ParsedObject | undefined,
  todo: Todo,
  done: Day[],
): OverridePlan {
  const { timeZone, due } = todo;
  const dayOf = (instance: string): Day => toDueDay(instance, said.fields, timeZone);
  const excluded = said.exdates.map(dayOf);
  if (!todo.recurrence || !due || todo.completed)
    return { pending: [], excludedDays: excluded, text: said.calendar.toString() };

  const completed = said.overrides
    .filter((override) => override.completed)
    .map((override) => ({ ...override, day: dayOf(override.recurrenceId) }))
    .sort((a, b) => a.day.localeCompare(b.day));
  const keptBefore = new Set(
    before?.overrides.flatMap(({ recurrenceId: instance, completed }) => (completed ? instance : [])),
  );
  const settled = new Set(done.filter((day) => day !== dayIn(due, timeZone)));
  const unsettled = completed.filter(
    ({ day, recurrenceId: instance }) => !settled.has(day) && !keptBefore.has(instance),
  );
  const most = Math.min(MAX_PER_PUT, Math.ceil(MAX_COPIED / said.calendar.toString().length));
  const fresh = [...new Map(unsettled.map((tick) => [tick.day, tick])).values()].slice(-most);
  const taken = completed.filter((tick) => settled.has(tick.day) || fresh.includes(tick));
  const kept = completed.filter(({ day }) => !settled.has(day) && !fresh.some((tick) => tick.day === day));

  // A series that moves on from a date needs no EXDATE for it.
  const needless = new Set([...excluded, dayIn(said.fields.due ?? due, timeZone)]);
  const text = removeOverrides(
    said.calendar,
    taken,
    taken.filter(({ day }) => !needless.has(day)),
  );
  return { pending: fresh, excludedDays: [...excluded, ...kept.map(({ day }) => day)], text };
}

function removeOverrides(
  calendar: Component,
  taken: CompletedOverride[],
  excluded: CompletedOverride[],
): string {
  const rest = calendar.clone();
  const [originals, parts] = [calendar.components('VTODO'), new Set(taken.map(({ part }) => part))];
  rest.remove(rest.components('VTODO').filter((_, index) => parts.has(originals[index] as Component)));
  const ids = excluded.flatMap(({ part }) => part.lines('recurrence-id').slice(0, 1));
  findMaster(rest).add(
    ...ids.map(({ content }) => content.replace(/^[\w-]+/, 'EXDATE').replace(/;RANGE=\w+/i, '')),
  );
  return rest.toString();
}

/** That occurrence as a todo of its own: the series, with all that the override says in place of what it says. */
export function detachOverride(calendar: Component, override: Component): Component {
  const own = new Set(override.items.map(({ name }) => name));
  const replaced = new Set([...own, ...(DATES.some((name) => own.has(name)) ? DATES : [])]);
  const items = [...findMaster(calendar).items.filter(({ name }) => !replaced.has(name)), ...override.items];
  const kept = items.filter(({ name }) => !OF_THE_SERIES.includes(name));

  const single = calendar.clone();
  single.remove(findOverrides(single));
  findMaster(single).items = [
    ...kept.filter((item) => item instanceof ContentLine),
    ...kept.filter((item) => item instanceof Component),
  ];
  return single;
}
