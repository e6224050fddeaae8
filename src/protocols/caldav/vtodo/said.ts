import { fieldsOf } from '../../../common/mapping/field.js';
import { addDays, dayIn, daysBetween } from '../../../common/time/calendar.js';
import { Pace } from '../../../common/time/pace.js';
import { type Day, dayOrInstantFault } from '../../../common/time/rfc3339.js';
import { distinctLabels } from '../../../shared/folding.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { MAX_RULE, ruleFault, tidyRule } from '../../../todos/recurrence/rule.js';
import type { Todo } from '../../../todos/todo.entity.js';
import type { Property } from '../../../transfer/formats/icalendar/content-lines.js';
import { unmarked, Vtodo } from '../../../transfer/formats/icalendar/vtodo.js';
import type { IcsZones } from '../../../transfer/formats/parsing/ics-zones.js';
import { Unmet } from '../http/refusal.js';
import type { Part } from './parts.js';
import { CalendarZones } from './zones.js';

/** In bytes. PostgreSQL cannot index much more. */
const MAX_UID = 2000;
const MAX_EXCLUDED = 2000;

/** What a VTODO says, made to fit a todo. What is undefined was not said. */
export type Fields = Pick<
  Todo,
  'title' | 'notes' | 'completed' | 'priority' | 'labels' | 'due' | 'start' | 'recurrence'
> &
  Partial<Pick<Todo, 'completedAt' | 'timeZone' | 'order'>>;

/** A VTODO that stands for one occurrence of its series. */
export interface Override {
  part: Part;
  /** When that occurrence starts. */
  instance: string;
  completed: boolean;
}

/** A calendar object resource, read. */
export interface Said {
  calendar: Part;
  uid: string;
  parentUid: string | null;
  fields: Fields;
  /** The starts of the occurrences that it leaves out. */
  excluded: string[];
  overrides: Override[];
}

/** Takes a date that it cannot use for none, so that one bad item never stops a sync. */
export class LenientVtodo extends Vtodo {
  constructor(part: Part, zones: IcsZones, zone: string) {
    super((name) => part.properties(name), { zones, zone, line: 0 });
  }

  override get due(): string | undefined {
    return usable(super.due);
  }

  override moment(property: Property, text: string, floating?: string): string | undefined {
    try {
      return usable(super.moment(property, text, floating));
    } catch {
      return undefined;
    }
  }
}

function usable(moment: string | undefined): string | undefined {
  return moment && !dayOrInstantFault(moment) ? moment : undefined;
}

export function masterOf(calendar: Part): Part {
  const todos = calendar.parts('VTODO');
  return todos.find((todo) => todo.lines('recurrence-id').length === 0) ?? (todos[0] as Part);
}

export function overridesOf(calendar: Part): Part[] {
  const master = masterOf(calendar);
  return calendar.parts('VTODO').filter((part) => part !== master);
}

/** RFC 4791, 4.1: one todo, with its occurrences and time zones. */
export function assertOneTodo(calendar: Part): void {
  const other = calendar.parts().find(({ name }) => /^V(EVENT|JOURNAL|FREEBUSY|AVAILABILITY)$/.test(name));
  if (other) throw new Unmet('c:supported-calendar-component', `A list holds todos, and no ${other.name}.`);
  const todos = calendar.parts('VTODO');
  const [uid, ...others] = new Set(todos.map((todo) => todo.text('uid')));
  const masters = todos.filter((todo) => todo.lines('recurrence-id').length === 0);
  if (!uid || Buffer.byteLength(uid) > MAX_UID || others.length > 0 || masters.length > 1)
    throw new Unmet(
      'c:valid-calendar-object-resource',
      `It must hold one VTODO, with a UID of up to ${MAX_UID} bytes.`,
    );
}

/** Times with no zone are read in `zone`. */
export async function saidIn(calendar: Part, zone: string): Promise<Said> {
  const [master, zones, pace] = [masterOf(calendar), new CalendarZones(calendar), new Pace()];
  const todo = new LenientVtodo(master, zones, zone);
  const excluded: string[] = [];
  for (const property of master.properties('exdate')) {
    for (const value of property.values.join().split(',', MAX_EXCLUDED - excluded.length)) {
      excluded.push(todo.moment(property, value) ?? '');
      if (pace.isDue) await pace.rest();
    }
  }
  const overrides: Override[] = [];
  for (const part of overridesOf(calendar)) {
    const occurrence = new LenientVtodo(part, zones, zone);
    const instance = occurrence.date('recurrence-id');
    if (instance) overrides.push({ part, instance, completed: occurrence.completed });
    if (pace.isDue) await pace.rest();
  }
  const parentUid = todo.parent?.values[0]?.trim() ?? '';
  return {
    calendar,
    uid: master.text('uid'),
    parentUid: parentUid && Buffer.byteLength(parentUid) <= MAX_UID ? parentUid : null,
    fields: fieldsIn(todo, zones),
    excluded: excluded.filter(Boolean),
    overrides,
  };
}

/** iCalendar names an occurrence by its start, and Tickbox by the day on which it is due. */
export function dueDayOf(instance: string, { start, due }: Pick<Todo, 'start' | 'due'>, zone: string): Day {
  const lead = start && due ? daysBetween(dayIn(start, zone), dayIn(due, zone)) : 0;
  return addDays(dayIn(instance, zone), lead);
}

function fieldsIn(todo: Vtodo, zones: IcsZones): Fields {
  const [due = null, start = null] = [todo.due, todo.date('dtstart')].map(unmarked);
  const rule = tidyRule(todo.text('rrule'));
  const completedAt = todo.completed ? todo.stamp('completed') : undefined;
  const labels = todo.labels
    .slice(0, 1000)
    .map((label) => cut(label.replace(/\p{Cc}/gu, ' ').trim(), 'labels').trim());
  return {
    title: cut(todo.title.length > maxOf('title') ? todo.title.trim() : todo.title, 'title'),
    notes: cut(todo.text('description'), 'notes'),
    completed: todo.completed,
    completedAt,
    priority: todo.priority,
    labels: distinctLabels(labels.filter(Boolean)).slice(0, fieldsOf(CreateTodoDto).get('labels')?.array),
    due,
    start: start === due ? null : start,
    recurrence: rule.length <= MAX_RULE && !ruleFault(rule) ? rule : null,
    timeZone: zones.ianaName(todo.tzid),
    order: todo.order,
  };
}

function maxOf(field: keyof CreateTodoDto): number {
  return Number(fieldsOf(CreateTodoDto).get(field)?.schema?.maxLength);
}

function cut(text: string, field: keyof CreateTodoDto): string {
  const max = maxOf(field);
  return text.length <= max
    ? text
    : Array.from(text.slice(0, 2 * max))
        .slice(0, max)
        .join('')
        .toWellFormed();
}
