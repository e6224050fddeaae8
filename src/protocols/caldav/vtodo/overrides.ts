import { MIB } from '../../../common/http/body.js';
import type { Day } from '../../../common/time/rfc3339.js';
import { dayIn } from '../../../shared/calendar.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { formatIcsDate } from '../../../transfer/formats/icalendar/content-lines.js';
import { Component, ContentLine } from './components.js';
import {
  findMaster,
  findOverrides,
  type Override,
  type ParsedObject,
  parseObject,
  toDueDay,
  type VtodoFields,
} from './parsed-object.js';

// Thunderbird and jtx Board complete or edit one date of a recurring todo by adding a VTODO for that date.

/** How many overrides one PUT turns into todos. Earlier ones stay in the text, and the series skips their dates. */
const MAX_PER_PUT = 10;
/** In characters. Each of those todos gets a copy of the text, so fewer are made of a long one. */
const MAX_COPIED_LENGTH = MIB;
const DATES = ['due', 'dtstart', 'duration'];
const SERIES_PROPERTIES = ['rrule', 'rdate', 'exdate', 'exrule', 'recurrence-id'];
/** The text gets these from the todo, so they are not copied into it from an override. */
const FIELD_PROPERTIES = [
  'uid',
  'summary',
  'description',
  'priority',
  'categories',
  'related-to',
  'x-apple-sort-order',
];

export type DatedOverride = Override & { day: Day };

export interface OverridePlan {
  /** The overrides that are to be applied to the open todo, or become todos of their own, by date. */
  pending: DatedOverride[];
  /** The days of the EXDATEs, and of the completed overrides that stay in the text. */
  excludedDays: Day[];
  /** The text to store: without the overrides that are or will be todos, and with EXDATEs in their place. */
  text: string;
}

/** Whether a client sends the old date and its override again, not having seen that the todo has moved. */
export function isResent({ fields, overrides }: ParsedObject, todo: Todo, pastDays: Day[]): boolean {
  const { timeZone, due, seriesDue } = todo;
  if (!fields.due || !due) return false;
  const day = dayIn(fields.due, timeZone);
  const own = overrides.filter(({ recurrenceId }) => toDueDay(recurrenceId, fields, timeZone) === day);
  if (seriesDue && formatIcsDate(seriesDue) === formatIcsDate(fields.due)) return own.length > 0;
  return day < dayIn(due, timeZone) && pastDays.includes(day) && own.some(({ completed }) => completed);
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

  const excludedDays = new Set(excluded);
  const overrides = sent.overrides
    .map((override) => ({ ...override, day: toDay(override.recurrenceId) }))
    .filter(({ completed, day }) => completed || !excludedDays.has(day))
    .sort((a, b) => a.day.localeCompare(b.day));
  const keptBefore = new Set(
    before?.overrides.flatMap(({ recurrenceId, completed }) => (completed ? recurrenceId : [])),
  );
  const convertedDays = new Set(completedDays.filter((day) => day !== dayIn(due, timeZone)));
  const unconverted = overrides.filter(
    ({ day, recurrenceId }) => !convertedDays.has(day) && !keptBefore.has(recurrenceId),
  );
  const limit = Math.min(MAX_PER_PUT, Math.ceil(MAX_COPIED_LENGTH / sent.calendar.toString().length));
  const pending = [...new Map(unconverted.map((override) => [override.day, override])).values()].slice(
    -limit,
  );
  const removed = overrides.filter(
    (override) => convertedDays.has(override.day) || pending.includes(override),
  );
  const kept = overrides.filter(
    ({ day, completed }) =>
      completed && !convertedDays.has(day) && !pending.some((override) => override.day === day),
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

function removeOverrides(calendar: Component, removed: DatedOverride[], excluded: DatedOverride[]): string {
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
  findMaster(single).items = putPropertiesFirst(kept);
  return single;
}

/** Gives the series' VTODO what an override of its open date has beside the todo's fields, such as a place or alarms. */
export function mergeOverride(calendar: Component, override: Component): void {
  const master = findMaster(calendar);
  const ignored = new Set([...DATES, ...SERIES_PROPERTIES, ...FIELD_PROPERTIES]);
  const own = override.items.filter(({ name }) => !ignored.has(name));
  const replaced = new Set(own.map(({ name }) => name));
  master.items = putPropertiesFirst([...master.items.filter(({ name }) => !replaced.has(name)), ...own]);
  // The plan excluded this date if it was not yet the open one.
  const exdate = toExdateLine(override);
  master.replace((line) => line.name === 'exdate' && line.content === exdate);
}

function putPropertiesFirst(items: Component['items']): Component['items'] {
  return [
    ...items.filter((item) => item instanceof ContentLine),
    ...items.filter((item) => item instanceof Component),
  ];
}

/** The due date that an override gives its occurrence, if it has dates of its own. */
export function readOwnDue(override: Component, occurrence: VtodoFields, series: VtodoFields): string | null {
  if (!DATES.some((name) => override.lines(name).length > 0)) return null;
  // A series with no DUE is due when it starts.
  return occurrence.due ?? (series.start ? null : occurrence.start);
}
