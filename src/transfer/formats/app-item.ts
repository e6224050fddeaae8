import { dayIn, isDay, toWallTime } from '../../shared/calendar.js';
import { InvalidFile, quote } from './file-errors.js';
import { asInstant, readIsoDate } from './parsing/dates.js';
import { toText } from './parsing/json-values.js';
import type { ReadContext } from './read-context.js';
import type { TodoRecord } from './records.js';

const MAX_TITLE = 1000;

/** One task of another app, and the record that has been added for it. */
export class AppItem {
  readonly record: TodoRecord;
  readonly todo: TodoRecord['todo'];

  /** An item with an id is known by that and its title in a later import. */
  constructor(
    private readonly context: ReadContext,
    given: { line: number; id?: unknown; title: unknown; notes?: string; list?: string },
  ) {
    const { line, notes, list } = given;
    const [key, title] = [toText(given.id) || undefined, toText(given.title)];
    this.todo = { title, notes };
    const identity = key && `${key} ${title}`;
    this.record = context.add({ line, key, identity, list: list?.trim() || undefined, todo: this.todo });
    fitTitle(this.record, context);
  }

  /** An item of its checklist. */
  subtask(id: unknown, title: unknown): AppItem {
    const { record, context } = this;
    record.key ??= `item ${context.records.length}`;
    const item = new AppItem(context, { line: record.line, id, title, list: record.list as string });
    Object.assign(item.record, { key: undefined, parentKey: record.key });
    return item;
  }

  /** A day or an instant. A time with no offset is read in `zone`. */
  date(value: unknown, zone = this.context.zone): string | undefined {
    const [text, { line }] = [toText(value), this.record];
    // Go and .NET write the year 1 for no date.
    if (!text || text.startsWith('0001-')) return undefined;
    const moment = readIsoDate(text, zone, line);
    if (!moment) throw new InvalidFile(line, `${quote(text)} is not a date such as 2027-03-01T09:00:00Z`);
    return moment;
  }

  instant(value: unknown): string | undefined {
    return asInstant(this.date(value), this.context.zone);
  }

  label(names: string[]): void {
    this.todo.labels = names.filter((name) => name.trim());
    this.context.count('labels', names.length);
  }

  comment(body: string, createdAt: unknown): void {
    if (!body.trim()) return;
    this.context.count('comments');
    (this.record.comments ??= []).push({ body, createdAt: this.instant(createdAt) });
  }

  note(name: string, value: string | undefined): void {
    this.context.note(this.record, name, value);
  }

  noteWithWarning(name: string, value: unknown): void {
    this.context.noteWithWarning(this.record, name, toText(value));
  }

  /** For what was put away without being done. */
  drop(how: 'archived' | 'cancelled'): void {
    this.todo.completed = true;
    this.context.warn(
      this.record.line,
      `${quote(this.todo.title ?? '')} was ${how}, and comes in completed.`,
    );
  }
}

/** Other apps allow titles that are empty, or longer than ours. */
export function fitTitle(record: TodoRecord, context: ReadContext): void {
  const { todo, line } = record;
  const { title = '' } = todo;
  if (!title.trim()) {
    todo.title = 'Untitled';
    context.warn(line, 'A todo has no title, and is called Untitled.');
  } else if (title.length > MAX_TITLE) {
    const characters = Array.from(title.slice(0, 2 * MAX_TITLE + 1));
    if (characters.length <= MAX_TITLE) return;
    todo.title = `${characters.slice(0, MAX_TITLE - 1).join('')}…`;
    context.noteWithWarning(record, 'Title', title, 'is too long');
  }
}

/** The day that begins at this instant in the zone, if one does. */
export function dayBeginningAt(moment: string, zone: string): string | undefined {
  if (isDay(moment)) return moment;
  const before = new Date(Date.parse(moment) - 1).toISOString();
  const { day } = toWallTime(moment, zone);
  return dayIn(before, zone) === day ? undefined : day;
}
