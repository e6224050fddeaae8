import { MIB } from '../../../common/http/body.js';
import type { Day } from '../../../common/time/rfc3339.js';
import { dayIn } from '../../../shared/calendar.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { Component, ContentLine } from './components.js';
import {
  findMaster,
  findOverrides,
  type Override,
  type ParsedObject,
  parseObject,
  toDueDay,
} from './parsed-object.js';

// Thunderbird and jtx Board complete a recurring todo by adding a completed VTODO for that one date.

/** How many overrides one PUT turns into todos. Earlier ones stay in the text, and the series skips their dates. */
const MAX_PER_PUT = 10;
/** In characters. Each of those todos gets a copy of the text, so fewer are made of a long one. */
const MAX_COPIED_LENGTH = MIB;
const DATES = ['due', 'dtstart', 'duration'];
const SERIES_PROPERTIES = ['rrule', 'rdate', 'exdate', 'exrule', 'recurrence-id'];

export type CompletedOverride = Override & { day: Day };

export interface OverridePlan {
  /** The overrides that are to become completed todos, by date. */
  pending: CompletedOverride[];
  /** The days of the EXDATEs, and of the completed overrides that stay in the text. */
  excludedDays: Day[];
  /** The text to store: without the overrides that are or will be todos, and with EXDATEs in their place. */
  text: string;
}

/** Whether a client sends the old date and its completed override again, not having seen that the series moved on. */
export function isResent({ fields, overrides }: ParsedObject, todo: Todo, pastDays: Day[]): boolean {
  const { timeZone, due } = todo;
  const day = fields.due && dayIn(fields.due, timeZone);
  if (!day || !due || day >= dayIn(due, timeZone) || !pastDays.includes(day)) return false;
  return overrides.some(
    ({ recurrenceId, completed }) => completed && toDueDay(recurrenceId, fields, timeZone) === day,
  );
}

export function planOverrides(
  sent: ParsedObject,
  before: ParsedObject | undefined,
  todo: Todo,
  completedDays: Day[],
): OverridePlan {
  const { timeZone, due } = todo;
  const toDay = (recurrenceId: string): Day => toDueDay(recurrenceId, sent.fields, timeZone);
  const excluded = sent.exdates.map(toDay);
  if (!todo.recurrence || !due || todo.completed)
    return { pending: [], excludedDays: excluded, text: sent.calendar.toString() };

  const completed = sent.overrides
    .filter((override) => override.completed)
    .map((override) => ({ ...override, day: toDay(override.recurrenceId) }))
    .sort((a, b) => a.day.localeCompare(b.day));
  const keptBefore = new Set(
    before?.overrides.flatMap(({ recurrenceId, completed }) => (completed ? recurrenceId : [])),
  );
  const convertedDays = new Set(completedDays.filter((day) => day !== dayIn(due, timeZone)));
  const unconverted = completed.filter(
    ({ day, recurrenceId }) => !convertedDays.has(day) && !keptBefore.has(recurrenceId),
  );
  const limit = Math.min(MAX_PER_PUT, Math.ceil(MAX_COPIED_LENGTH / sent.calendar.toString().length));
  const pending = [...new Map(unconverted.map((override) => [override.day, override])).values()].slice(
    -limit,
  );
  const removed = completed.filter(
    (override) => convertedDays.has(override.day) || pending.includes(override),
  );
  const kept = completed.filter(
    ({ day }) => !convertedDays.has(day) && !pending.some((override) => override.day === day),
  );

  // A series that moves on from a date needs no EXDATE for it.
  const daysWithoutNewExdate = new Set([...excluded, dayIn(sent.fields.due ?? due, timeZone)]);
  const text = removeOverrides(
    sent.calendar,
    removed,
    removed.filter(({ day }) => !daysWithoutNewExdate.has(day)),
  );
  return { pending, excludedDays: [...excluded, ...kept.map(({ day }) => day)], text };
}

/**
 * Tasks.org stops syncing a list at a resource with two VTODOs, so overrides are never served. The completed ones
 * that are still ahead become EXDATEs.
 */
export async function hideOverrides(calendar: Component, zone: string): Promise<void> {
  const [master, overrides] = [findMaster(calendar), findOverrides(calendar)];
  if (overrides.length === 0) return;
  const parsed = await parseObject(calendar, zone);
  const first = parsed.fields.start ?? parsed.fields.due ?? '';
  const excluded = new Set(parsed.exdates);
  const ahead = parsed.overrides.filter(
    ({ completed, recurrenceId }) => completed && recurrenceId >= first && !excluded.has(recurrenceId),
  );
  if (parsed.rule) master.add(...ahead.map(({ component }) => toExdateLine(component)));
  calendar.remove(overrides);
}

function toExdateLine(override: Component): string {
  const content = override.lines('recurrence-id')[0]?.content ?? '';
  return content.replace(/^[\w-]+/, 'EXDATE').replace(/;RANGE=\w+/i, '');
}

function removeOverrides(
  calendar: Component,
  removed: CompletedOverride[],
  excluded: CompletedOverride[],
): string {
  const rest = calendar.clone();
  const [originals, unwanted] = [
    calendar.components('VTODO'),
    new Set(removed.map(({ component }) => component)),
  ];
  rest.remove(rest.components('VTODO').filter((_, index) => unwanted.has(originals[index] as Component)));
  findMaster(rest).add(...excluded.map(({ component }) => toExdateLine(component)));
  return rest.toString();
}

/** One occurrence as a calendar of its own: the series' VTODO, with the override's properties replacing the series'. */
export function detachOverride(calendar: Component, override: Component): Component {
  const own = new Set(override.items.map(({ name }) => name));
  const replaced = new Set([...own, ...(DATES.some((name) => own.has(name)) ? DATES : [])]);
  const items = [...findMaster(calendar).items.filter(({ name }) => !replaced.has(name)), ...override.items];
  const kept = items.filter(({ name }) => !SERIES_PROPERTIES.includes(name));

  const single = calendar.clone();
  single.remove(findOverrides(single));
  findMaster(single).items = [
    ...kept.filter((item) => item instanceof ContentLine),
    ...kept.filter((item) => item instanceof Component),
  ];
  return single;
}
