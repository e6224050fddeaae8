import { Temporal } from 'temporal-polyfill';
import { addDays, dayIn } from '../../common/time/calendar.js';
import { isDay } from '../../common/time/rfc3339.js';
import type { Reader } from './format.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import type { FileText, Line } from './parsing/file-text.js';
import { type Component, componentsOf, type Property } from './parsing/ics-components.js';
import { IcsZones } from './parsing/ics-zones.js';
import { BrokenFile, MAX_TODOS, quoted, type Reading, tooMany } from './reading.js';
import type { TodoRecord } from './records.js';
import { advancePast } from './series-handover.js';

/** What is read, and calendar programs' own bookkeeping. Anything else goes into the notes. */
const KNOWN =
  /^(uid|summary|description|status|completed|percent-complete|priority|categories|comment|due|dtstart|rrule|recurrence-id|created|last-modified|related-to|dtstamp|sequence|class|x-(tickbox|moz|oc)-.*|x-apple-sort-order)$/;

const propertyOf = ({ properties }: Component, name: string): Property | undefined =>
  properties.find((property) => property.name === name);
const textOf = (component: Component, name: string): string => propertyOf(component, name)?.values[0] ?? '';

export const readIcs: Reader = async (text, reading) => {
  const zones = new IcsZones();
  const survey = { todos: 0, ours: false };
  // A zone may be defined after its first use.
  for await (const zone of componentsOf(zoneLines(text, survey), reading))
    if (zone.source) zones.define(textOf(zone, 'tzid'), zone.source);

  const overridden = new Map<string, Set<string>>();
  const starts = new Map<TodoRecord, string | undefined>();
  let unlisted: TodoRecord[] = [];
  for await (const component of componentsOf(text.lines(), reading)) {
    if (component.name === 'VTODO') {
      const todo = new Vtodo(component, zones, reading);
      const record = reading.add(todo.read(survey.ours));
      reading.count('labels', record.todo.labels?.length);
      unlisted.push(record);
      if (record.todo.recurrence) starts.set(record, todo.date('dtstart'));
      const [uid, instance] = [textOf(component, 'uid'), todo.date('recurrence-id')];
      if (instance) overridden.set(uid, (overridden.get(uid) ?? new Set()).add(instance));
    } else if (component.name === 'VCALENDAR') {
      const name = textOf(component, 'x-wr-calname') || undefined;
      for (const record of unlisted) record.list ??= name;
      unlisted = [];
    } else if (component.name !== 'VTIMEZONE') {
      reading.warn(component.line, `A ${quoted(component.name)} is not a todo, and was left out.`);
    }
  }
  for (const [record, start] of starts) {
    const { due } = record.todo;
    const instances = overridden.get(record.key ?? '');
    if (!due || !instances) continue;
    // A RECURRENCE-ID names an occurrence by its start, and Tickbox knows it by when it is due.
    const lead = Date.parse(due) - Date.parse(start ?? due);
    reading.count('listed occurrences', instances.size);
    const dues = new Set<string>();
    for (const instance of instances) {
      dues.add(new Date(Date.parse(instance) + lead).toISOString().slice(0, due.length));
      await reading.breathe();
    }
    await advancePast(record, dues, reading);
  }
};

/** The lines of the time zones alone. On its way it counts the todos, and sees who wrote the file. */
async function* zoneLines(text: FileText, survey: { todos: number; ours: boolean }): AsyncGenerator<Line[]> {
  let inside = false;
  for await (const lines of text.lines()) {
    const kept: Line[] = [];
    for (const line of lines) {
      const { content } = line;
      if (/^BEGIN:VTODO/i.test(content) && ++survey.todos > MAX_TODOS) throw tooMany('todos');
      survey.ours ||= content.startsWith('PRODID:-//Tickbox');
      inside ||= content.startsWith('BEGIN:VTIMEZONE');
      if (inside) kept.push(line);
      if (content.startsWith('END:VTIMEZONE')) inside = false;
    }
    yield kept;
  }
}

class Vtodo {
  constructor(
    private readonly component: Component,
    private readonly zones: IcsZones,
    private readonly reading: Reading,
  ) {}

  read(ours: boolean): TodoRecord {
    const { component, reading } = this;
    const { line, properties, comments, hasChildren } = component;
    const categories = properties.filter(({ name }) => name === 'categories').flatMap(({ values }) => values);
    const text = (name: string): string => textOf(component, name);
    const stamp = (name: string): string | undefined => asInstant(this.date(name, 'UTC'), reading.zone);
    const [uid, instance, status] = [text('uid'), text('recurrence-id'), text('status').trim().toUpperCase()];
    const priority = Number(text('priority'));
    const parent = properties.find(
      ({ name, parameters: { reltype = 'PARENT' } }) =>
        name === 'related-to' && /^parent$/i.test(String(reltype)),
    );

    const record: TodoRecord = {
      line,
      key: uid && !instance ? uid : undefined,
      parentKey: parent?.values[0] || undefined,
      identity: uid ? `${uid} ${instance} ${text('summary')}` : undefined,
      list: text('x-tickbox-list') || undefined,
      comments: comments.map((body) => ({ body })),
      todo: {
        title: text('summary').trim() ? text('summary') : 'Untitled',
        notes: text('description'),
        completed: status
          ? /^(COMPLETED|CANCELLED)$/.test(status)
          : Boolean(text('completed')) || text('percent-complete') === '100',
        priority: priority >= 6 ? 'low' : priority === 5 ? 'medium' : priority >= 1 ? 'high' : 'none',
        labels: categories.filter((label) => label.trim()),
        repeatFrom: text('x-tickbox-repeat-from') === 'completion' ? 'completion' : undefined,
        createdAt: stamp('created'),
        updatedAt: stamp('last-modified'),
        completedAt: stamp('completed'),
      },
    };
    const noted = this.readSchedule(record, ours);
    // Our own export is in order already, and so may follow what its list holds.
    const order = ours ? '' : text('x-apple-sort-order').trim();
    if (/^-?\d{1,15}(\.\d+)?$/.test(order)) record.todo.order = Number(order);

    if (!text('summary').trim()) reading.warn(line, 'A todo has no SUMMARY, and is called Untitled.');
    if (hasChildren) reading.warn(line, 'Reminders and other parts inside a todo are not imported.');
    if (/CANCELLED|IN-PROCESS/.test(status)) reading.note(record, 'Status', status);
    if (Number(text('percent-complete')) % 100)
      reading.note(record, 'Percent complete', text('percent-complete'));
    for (const property of properties) {
      const { name, parameters, values } = property;
      if (parameters.encoding) reading.warn(line, `An embedded ${quoted(name)} was left out.`);
      else if (!KNOWN.test(name) || (name === 'related-to' && property !== parent))
        reading.note(record, name.toUpperCase(), values.join(', '));
    }
    if (!uid) record.released = asFirstReleased(record, text('description'), noted);
    return record;
  }

  /** A time with neither Z nor TZID is read in `floating`. */
  date(name: string, floating = this.reading.zone): string | undefined {
    const { line } = this.component;
    const [value, tzid] = [textOf(this.component, name).trim(), this.tzid(name)];
    if (!value) return undefined;
    const zone = tzid ? this.zones.ianaName(tzid) : floating;
    const moment = readIsoDate(value, zone ?? 'UTC', line);
    if (!moment) throw new BrokenFile(line, `${name.toUpperCase()} ${quoted(value)} is not a date`);
    if (zone || isDay(moment) || value.endsWith('Z')) return moment;
    const resolved = this.zones.resolve(tzid, moment);
    if (!resolved)
      this.reading.warn(line, `The time zone ${quoted(tzid)} is unknown, so ${this.reading.zone} was used.`);
    return resolved ?? readIsoDate(value, this.reading.zone, line);
  }

  private tzid(name: string): string {
    const tzid = propertyOf(this.component, name)?.parameters.tzid;
    return typeof tzid === 'string' ? tzid : '';
  }

  /** Gives DTSTART, if it is not just the due date. */
  private readSchedule(record: TodoRecord, ours: boolean): string | undefined {
    const [{ todo }, { component }] = [record, this];
    const [start, rule] = [this.date('dtstart'), textOf(component, 'rrule')];
    const due =
      this.date('due') ??
      after(start, textOf(component, 'duration')) ??
      (rule ? start : this.date('recurrence-id'));
    // Tasks.org marks a date that has a time by its second.
    const unmarked = (moment?: string): string | undefined =>
      ours ? moment : moment?.replace(':01.000Z', ':00.000Z');
    todo.due = unmarked(due);
    if (unmarked(start) !== todo.due) todo.start = unmarked(start);
    if (ours) todo.start = this.date('x-tickbox-start') ?? todo.start;
    todo.recurrence = rule || undefined;
    const tzid = this.tzid('due') || this.tzid('dtstart') || textOf(component, 'x-tickbox-time-zone');
    todo.timeZone = this.zones.ianaName(tzid);
    if (tzid && rule && !todo.timeZone)
      this.reading.warn(record.line, `${quoted(tzid)} is not an IANA time zone, so this repeats in yours.`);
    const dayOf = (moment: string): string => dayIn(moment, todo.timeZone ?? this.reading.zone);
    if (!ours && start && due && /BY\w*DAY/i.test(rule) && dayOf(start) !== dayOf(due)) {
      this.reading.warn(
        record.line,
        'Its rule names the days on which it starts. Here, later ones will be due on those days.',
      );
    }
    return start === due ? undefined : start;
  }
}

/** The first release had no use for the order, and kept the start in the notes, just after the description. */
function asFirstReleased({ todo }: TodoRecord, description: string, start?: string): TodoRecord['released'] {
  const others = todo.notes?.slice(description.length).replace(/^\n/, '');
  const notes = [description, start && `Starts: ${start}`, others].filter(Boolean).join('\n');
  return { todo: { ...todo, notes, start: undefined, order: undefined } };
}

function after(start: string | undefined, duration: string): string | undefined {
  if (!start || !duration) return undefined;
  try {
    const milliseconds = Temporal.Duration.from(duration).total({
      unit: 'milliseconds',
      relativeTo: '2001-01-01',
    });
    return isDay(start)
      ? addDays(start, Math.floor(milliseconds / 86_400_000))
      : new Date(Date.parse(start) + milliseconds).toISOString();
  } catch {
    // It is in the notes in any case.
    return undefined;
  }
}
