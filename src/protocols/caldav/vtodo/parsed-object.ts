import { createHash } from 'node:crypto';
import { getFields } from '../../../common/mapping/field.js';
import { withPauses } from '../../../common/time/pauses.js';
import { type Day, validateDayOrInstant } from '../../../common/time/rfc3339.js';
import { addDays, dayIn, daysBetween } from '../../../shared/calendar.js';
import { distinctLabels } from '../../../shared/folding.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { MAX_RULE, normaliseRule, validateRule } from '../../../todos/recurrence/rule.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { Property } from '../../../transfer/formats/icalendar/content-lines.js';
import { Vtodo, withoutTimeMarker } from '../../../transfer/formats/icalendar/vtodo.js';
import type { IcsZones } from '../../../transfer/formats/parsing/ics-zones.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import type { Component } from './components.js';
import { CalendarZones } from './zones.js';

/** In bytes. PostgreSQL cannot index much more. */
const MAX_UID = 2000;
const MAX_EXDATES = 2000;

/** A VTODO's fields, cut to fit a todo. An optional field is undefined if the VTODO does not have it. */
export type VtodoFields = Pick<
  Todo,
  'title' | 'notes' | 'completed' | 'priority' | 'labels' | 'due' | 'start' | 'recurrence'
> &
  Partial<Pick<Todo, 'completedAt' | 'timeZone' | 'order'>>;

/** A VTODO that stands for one occurrence of its series. */
export interface Override {
  component: Component;
  /** When that occurrence starts. */
  recurrenceId: string;
  completed: boolean;
}

/** A parsed calendar object resource: one todo with its overrides. */
export interface ParsedObject {
  calendar: Component;
  uid: string;
  /** A hash of CREATED and SUMMARY, which stay the same when Tasks.org moves a todo and gives it a new UID. */
  fingerprint: string | null;
  parentUid: string | null;
  fields: VtodoFields;
  /** Its RRULE, even if that is not one that `fields.recurrence` may hold. */
  rule: string | null;
  /** The starts of the occurrences that it leaves out. */
  exdates: string[];
  overrides: Override[];
}

/** Treats an invalid date as absent, so that one bad item never stops a sync. */
export class LenientVtodo extends Vtodo {
  constructor(component: Component, zones: IcsZones, zone: string) {
    super((name) => component.properties(name), { zones, zone, line: 0 });
  }

  override get due(): string | undefined {
    return validMoment(super.due);
  }

  override moment(property: Property, text: string, floating?: string): string | undefined {
    try {
      return validMoment(super.moment(property, text, floating));
    } catch {
      return undefined;
    }
  }
}

function validMoment(moment: string | undefined): string | undefined {
  return moment && !validateDayOrInstant(moment) ? moment : undefined;
}

export function findMaster(calendar: Component): Component {
  const todos = calendar.components('VTODO');
  return todos.find((todo) => todo.lines('recurrence-id').length === 0) ?? (todos[0] as Component);
}

export function findOverrides(calendar: Component): Component[] {
  const master = findMaster(calendar);
  return calendar.components('VTODO').filter((component) => component !== master);
}

/** RFC 4791, 4.1: one todo, with its occurrences and time zones. */
export function assertOneTodo(calendar: Component): void {
  const other = calendar
    .components()
    .find(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY|AVAILABILITY)$/.test(name));
  if (other)
    throw new DavPreconditionError(
      'c:supported-calendar-component',
      `A list holds todos, and no ${other.name}.`,
    );
  const todos = calendar.components('VTODO');
  const [uid, ...others] = new Set(todos.map((todo) => todo.text('uid')));
  const masters = todos.filter((todo) => todo.lines('recurrence-id').length === 0);
  if (!uid || Buffer.byteLength(uid) > MAX_UID || others.length > 0 || masters.length > 1)
    throw new DavPreconditionError(
      'c:valid-calendar-object-resource',
      `It must hold one VTODO, with a UID of up to ${MAX_UID} bytes.`,
    );
}

/** Times with no zone are read in `zone`. */
export async function parseObject(calendar: Component, zone: string): Promise<ParsedObject> {
  const master = findMaster(calendar);
  const zones = new CalendarZones(calendar);
  const todo = new LenientVtodo(master, zones, zone);
  const exdates: string[] = [];
  for await (const property of withPauses(master.properties('exdate'))) {
    const values = property.values.join().split(',', MAX_EXDATES - exdates.length);
    for await (const value of withPauses(values)) exdates.push(todo.moment(property, value) ?? '');
  }
  const overrides: Override[] = [];
  for await (const component of withPauses(findOverrides(calendar))) {
    const occurrence = new LenientVtodo(component, zones, zone);
    const recurrenceId = occurrence.date('recurrence-id');
    if (recurrenceId) overrides.push({ component, recurrenceId, completed: occurrence.completed });
  }
  const parentUid = todo.parent?.values[0]?.trim() ?? '';
  return {
    calendar,
    uid: master.text('uid'),
    fingerprint: takeFingerprint(todo),
    parentUid: parentUid && Buffer.byteLength(parentUid) <= MAX_UID ? parentUid : null,
    fields: readVtodoFields(todo, zones),
    rule: readRule(todo),
    exdates: exdates.filter(Boolean),
    overrides,
  };
}

/** iCalendar names an occurrence by its start, and Tickbox by the day on which it is due. */
export function toDueDay(
  recurrenceId: string,
  { start, due }: Pick<Todo, 'start' | 'due'>,
  zone: string,
): Day {
  const lead = start && due ? daysBetween(dayIn(start, zone), dayIn(due, zone)) : 0;
  return addDays(dayIn(recurrenceId, zone), lead);
}

function takeFingerprint(todo: Vtodo): string | null {
  const created = todo.stamp('created');
  return created ? createHash('sha256').update(`${created} ${todo.title.trim()}`).digest('base64url') : null;
}

function readRule(todo: Vtodo): string | null {
  const rule = normaliseRule(todo.text('rrule'));
  return rule.length <= MAX_RULE && /^[\w=;,+-]+$/.test(rule) ? rule : null;
}

function readVtodoFields(todo: Vtodo, zones: IcsZones): VtodoFields {
  const [due = null, start = null] = [todo.due, todo.date('dtstart')].map(withoutTimeMarker);
  const rule = readRule(todo);
  const completedAt = todo.completed ? todo.stamp('completed') : undefined;
  const labels = todo.labels
    .slice(0, 1000)
    .map((label) => truncate(label.replace(/\p{Cc}/gu, ' ').trim(), 'labels').trim());
  return {
    title: truncate(todo.title.length > maxLength('title') ? todo.title.trim() : todo.title, 'title'),
    notes: truncate(todo.text('description'), 'notes'),
    completed: todo.completed,
    completedAt,
    priority: todo.priority,
    labels: distinctLabels(labels.filter(Boolean)).slice(0, getFields(CreateTodoDto).get('labels')?.array),
    due,
    start: start === due ? null : start,
    recurrence: rule && !validateRule(rule) ? rule : null,
    timeZone: zones.ianaName(todo.tzid),
    order: todo.order,
  };
}

function maxLength(field: keyof CreateTodoDto): number {
  return Number(getFields(CreateTodoDto).get(field)?.schema?.maxLength);
}

function truncate(text: string, field: keyof CreateTodoDto): string {
  const max = maxLength(field);
  return text.length <= max
    ? text
    : Array.from(text.slice(0, 2 * max))
        .slice(0, max)
        .join('')
        .toWellFormed();
}
