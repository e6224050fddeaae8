import { type Line, splitLines } from '../../common/text/lines.js';
import { dayIn } from '../../shared/calendar.js';
import { readLegacyVtodo } from '../legacy/start-dates.js';
import { MAX_TODOS, quote, tooManyError } from './file-errors.js';
import type { Reader } from './format.js';
import type { Property } from './icalendar/content-lines.js';
import { Vtodo, withoutTimeMarker } from './icalendar/vtodo.js';
import { type Component, parseComponents } from './parsing/ics-components.js';
import { IcsZones } from './parsing/ics-zones.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';
import { advancePast } from './series-handover.js';

/** What is read, and calendar programs' own bookkeeping. Anything else goes into the notes. */
const KNOWN =
  /^(uid|summary|description|status|completed|percent-complete|priority|categories|comment|due|dtstart|rrule|recurrence-id|created|last-modified|related-to|dtstamp|sequence|class|x-(tickbox|moz|oc)-.*|x-apple-sort-order)$/;

const findProperties = ({ properties }: Component, name: string): Property[] =>
  properties.filter((property) => property.name === name);
const getPropertyText = (component: Component, name: string): string =>
  findProperties(component, name)[0]?.values[0] ?? '';

export const readIcs: Reader = (text, context) => {
  const zones = new IcsZones();
  const survey = { todos: 0, ours: false };
  // A zone may be defined after its first use.
  for (const component of parseComponents(zoneLines(text, survey), context))
    if (component.zone) zones.define(getPropertyText(component, 'tzid'), component.zone.observances);

  const overridden = new Map<string, Set<string>>();
  const starts = new Map<TodoRecord, string | undefined>();
  let unlisted: TodoRecord[] = [];
  for (const component of parseComponents(splitLines(text), context)) {
    if (component.name === 'VTODO') {
      const todo = new ImportedVtodo(component, zones, context);
      const record = context.add(todo.read(survey.ours));
      context.count('labels', record.todo.labels?.length);
      unlisted.push(record);
      if (record.todo.recurrence) starts.set(record, todo.date('dtstart'));
      const [uid, instance] = [getPropertyText(component, 'uid'), todo.date('recurrence-id')];
      if (instance) overridden.set(uid, (overridden.get(uid) ?? new Set()).add(instance));
    } else if (component.name === 'VCALENDAR') {
      const name = getPropertyText(component, 'x-wr-calname') || undefined;
      for (const record of unlisted) record.list ??= name;
      unlisted = [];
    } else if (component.name !== 'VTIMEZONE') {
      context.warn(component.line, `A ${quote(component.name)} is not a todo, and was left out.`);
    }
  }
  for (const [record, start] of starts) {
    const { due } = record.todo;
    const instances = overridden.get(record.key ?? '');
    if (!due || !instances) continue;
    // A RECURRENCE-ID names an occurrence by its start, and Tickbox knows it by when it is due.
    const lead = Date.parse(due) - Date.parse(start ?? due);
    context.count('listed occurrences', instances.size);
    const dues = new Set<string>();
    for (const instance of instances) {
      dues.add(new Date(Date.parse(instance) + lead).toISOString().slice(0, due.length));
    }
    advancePast(record, dues, context);
  }
};

/** The lines of the time zones alone. On its way it counts the todos, and sees who wrote the file. */
function* zoneLines(text: string, survey: { todos: number; ours: boolean }): Generator<Line> {
  let inside = false;
  for (const line of splitLines(text)) {
    const { content } = line;
    if (/^BEGIN:VTODO/i.test(content) && ++survey.todos > MAX_TODOS) throw tooManyError('todos');
    survey.ours ||= content.startsWith('PRODID:-//Tickbox');
    inside ||= content.startsWith('BEGIN:VTIMEZONE');
    if (inside) yield line;
    if (content.startsWith('END:VTIMEZONE')) inside = false;
  }
}

class ImportedVtodo extends Vtodo {
  constructor(
    private readonly component: Component,
    private readonly zones: IcsZones,
    private readonly context: ReadContext,
  ) {
    const [{ line }, { zone }] = [component, context];
    const onUnknownZone = (tzid: string): void =>
      context.warn(line, `The time zone ${quote(tzid)} is unknown, so ${zone} was used.`);
    super((name) => findProperties(component, name), { zones, zone, line, onUnknownZone });
  }

  read(ours: boolean): TodoRecord {
    const { component, context, status, parent, order } = this;
    const { line, properties, comments, hasChildren } = component;
    const text = (name: string): string => this.text(name);
    const [uid, instance] = [text('uid'), text('recurrence-id')];

    const record: TodoRecord = {
      line,
      key: uid && !instance ? uid : undefined,
      parentKey: parent?.values[0] || undefined,
      identity: uid ? `${uid} ${instance} ${text('summary')}` : undefined,
      list: text('x-tickbox-list') || undefined,
      comments: comments.map((body) => ({ body })),
      todo: {
        title: this.title,
        notes: text('description'),
        completed: this.completed,
        priority: this.priority,
        labels: this.labels,
        repeatFrom: text('x-tickbox-repeat-from') === 'completion' ? 'completion' : undefined,
        createdAt: this.stamp('created'),
        updatedAt: this.stamp('last-modified'),
        completedAt: this.stamp('completed'),
      },
    };
    const noted = this.readSchedule(record, ours);
    // Our own export is in order already, and so may follow what its list holds.
    if (!ours && order !== undefined) record.todo.order = order;

    if (!text('summary').trim()) context.warn(line, 'A todo has no SUMMARY, and is called Untitled.');
    if (hasChildren) context.warn(line, 'Reminders and other parts inside a todo are not imported.');
    if (/CANCELLED|IN-PROCESS/.test(status)) context.note(record, 'Status', status);
    if (Number(text('percent-complete')) % 100)
      context.note(record, 'Percent complete', text('percent-complete'));
    for (const property of properties) {
      const { name, parameters, values } = property;
      if (parameters.encoding) context.warn(line, `An embedded ${quote(name)} was left out.`);
      else if (!KNOWN.test(name) || (name === 'related-to' && property !== parent))
        context.note(record, name.toUpperCase(), values.join(', '));
    }
    if (!uid) record.legacy = readLegacyVtodo(record, text('description'), noted);
    return record;
  }

  /** Gives DTSTART, if it is not just the due date. */
  private readSchedule(record: TodoRecord, ours: boolean): string | undefined {
    const [{ todo }, start, due, rule] = [record, this.date('dtstart'), this.due, this.text('rrule')];
    const [ownStart, ownDue] = ours ? [start, due] : [start, due].map(withoutTimeMarker);
    todo.due = ownDue;
    if (ownStart !== ownDue) todo.start = ownStart;
    if (ours) todo.start = this.date('x-tickbox-start') ?? todo.start;
    todo.recurrence = rule || undefined;
    const tzid = this.tzid || this.text('x-tickbox-time-zone');
    todo.timeZone = this.zones.ianaName(tzid);
    if (tzid && rule && !todo.timeZone)
      this.context.warn(record.line, `${quote(tzid)} is not an IANA time zone, so this repeats in yours.`);
    const toDay = (moment: string): string => dayIn(moment, todo.timeZone ?? this.context.zone);
    if (!ours && start && due && /BY\w*DAY/i.test(rule) && toDay(start) !== toDay(due)) {
      this.context.warn(
        record.line,
        'Its rule names the days on which it starts. Here, later ones will be due on those days.',
      );
    }
    return start === due ? undefined : start;
  }
}
