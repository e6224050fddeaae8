import { dayIn, wallTimeOf } from '../../common/time/calendar.js';
import { isDay } from '../../common/time/rfc3339.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import { textOf } from './parsing/json-values.js';
import { BrokenFile, quoted, type Reading } from './reading.js';
import type { TodoRecord } from './records.js';

const MAX_TITLE = 1000;

/** One task of another app, and the record that has been added for it. */
export class AppItem {
  readonly record: TodoRecord;
  readonly todo: TodoRecord['todo'];

  /** An item with an id is known by that and its title in a later import. */
  constructor(
    private readonly reading: Reading,
    given: { line: number; id?: unknown; title: unknown; notes?: string; list?: string },
  ) {
    const { line, notes, list } = given;
    const [key, title] = [textOf(given.id) || undefined, textOf(given.title)];
    this.todo = { title, notes };
    const identity = key && `${key} ${title}`;
    this.record = reading.add({ line, key, identity, list: list?.trim() || undefined, todo: this.todo });
    fitTitle(this.record, reading);
  }

  /** An item of its checklist. */
  subtask(id: unknown, title: unknown): AppItem {
    const { record, reading } = this;
    record.key ??= `item ${reading.records.length}`;
    const item = new AppItem(reading, { line: record.line, id, title, list: record.list as string });
    Object.assign(item.record, { key: undefined, parentKey: record.key });
    return item;
  }

  /** A day or an instant. A time with no offset is read in `zone`. */
  date(value: unknown, zone = this.reading.zone): string | undefined {
    const [text, { line }] = [textOf(value), this.record];
    // Go and .NET write the year 1 for no date.
    if (!text || text.startsWith('0001-')) return undefined;
    const moment = readIsoDate(text, zone, line);
    if (!moment) throw new BrokenFile(line, `${quoted(text)} is not a date such as 2027-03-01T09:00:00Z`);
    return moment;
  }

  instant(value: unknown): string | undefined {
    return asInstant(this.date(value), this.reading.zone);
  }

  label(names: string[]): void {
    this.todo.labels = names.filter((name) => name.trim());
    this.reading.count('labels', names.length);
  }

  comment(body: string, createdAt: unknown): void {
    if (!body.trim()) return;
    this.reading.count('comments');
    (this.record.comments ??= []).push({ body, createdAt: this.instant(createdAt) });
  }

  note(name: string, value: string | undefined): void {
    this.reading.note(this.record, name, value);
  }

  misfit(name: string, value: unknown): void {
    this.reading.misfit(this.record, name, textOf(value));
  }

  /** For what was put away without being done. */
  drop(how: 'archived' | 'cancelled'): void {
    this.todo.completed = true;
    this.reading.warn(
      this.record.line,
      `${quoted(this.todo.title ?? '')} was ${how}, and comes in completed.`,
    );
  }
}

/** Other apps allow titles that are empty, or longer than ours. */
export function fitTitle(record: TodoRecord, reading: Reading): void {
  const { todo, line } = record;
  const { title = '' } = todo;
  if (!title.trim()) {
    todo.title = 'Untitled';
    reading.warn(line, 'A todo has no title, and is called Untitled.');
  } else if (title.length > MAX_TITLE) {
    const characters = Array.from(title.slice(0, 2 * MAX_TITLE + 1));
    if (characters.length <= MAX_TITLE) return;
    todo.title = `${characters.slice(0, MAX_TITLE - 1).join('')}…`;
    reading.misfit(record, 'Title', title, 'is too long');
  }
}

/** The day that begins at this instant in the zone, if one does. */
export function dayBeginningAt(moment: string, zone: string): string | undefined {
  if (isDay(moment)) return moment;
  const before = new Date(Date.parse(moment) - 1).toISOString();
  const { day } = wallTimeOf(moment, zone);
  return dayIn(before, zone) === day ? undefined : day;
}
