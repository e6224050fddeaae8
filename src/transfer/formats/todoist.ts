import type { JsonObject } from '../../common/text/json.js';
import type { Priority } from '../../shared/priority.js';
import { findSchedule, type SchedulePhrase } from '../../todos/quick-add/phrases/schedule-phrase.js';
import { InvalidFile, quote } from './file-errors.js';
import { asInstant } from './parsing/dates.js';
import { tryParseJson } from './parsing/json-text.js';
import type { TodoRecord } from './records.js';
import { createValueParser } from './tables/cell-values.js';
import type { Layout } from './tables/layout.js';
import { hasColumns, tableFormat } from './tables/table-format.js';
import type { TableRow } from './tables/table-row.js';

type Own =
  'type' | 'indent' | 'date' | 'dateLang' | 'deadline' | 'deadlineLang' | 'duration' | 'durationUnit';
type Row = TableRow<Own>;

const LABEL = /(?:^|\s)@(\S+)/g;
const MAX_CONTENT = 100_000;

export const todoist = tableFormat({
  name: 'todoist',
  score: hasColumns('type content'),
  header: "Todoist's TYPE and CONTENT columns",
  layout,
});

function layout(): Layout<Own> {
  const outline = new Outline();
  const phrases = new Map<string, SchedulePhrase>();
  return {
    columns: {
      title: 'content',
      notes: 'description',
      priority: 'priority',
      timeZone: 'timezone',
      type: 'type',
      indent: 'indent',
      date: 'date',
      dateLang: 'datelang',
      deadline: 'deadline',
      deadlineLang: 'deadlinelang',
      duration: 'duration',
      durationUnit: 'durationunit',
    },
    dated: ['date', 'deadline'],
    ignoredColumns: 'iscollapsed author',
    // The reverse of the numbers in Todoist's API.
    priority: createValueParser<Priority>({ high: '1', medium: '2', low: '3', none: '4' }),
    isTodo: (row) => outline.isTask(row),
    finish(row) {
      readContent(row);
      readSchedule(row, phrases);
      outline.place(row);
    },
  };
}

/** What a row belongs to follows from the rows above it. */
class Outline {
  private above: { indent: number; record: TodoRecord }[] = [];
  private section?: string;

  isTask(row: Row): boolean {
    const { context, record } = row;
    const [type, content] = [readText(row, 'type').toLowerCase(), readText(row, 'title')];
    const last = this.above.at(-1)?.record;
    if (type === 'section') {
      [this.section, this.above] = [content, []];
    } else if (type === 'note' && last) {
      const createdAt = asInstant(row.parseDate('date', readText(row, 'date'), context.zone), context.zone);
      const body = withAttachmentLinks(content);
      if (body) last.comments?.push({ body, createdAt });
    } else if (type !== 'meta' && type !== 'task') {
      const what = `A ${quote(type)} row that belongs to no task`;
      context.warn(record.line, `${what} was left out: ${quote(content)}.`);
    }
    return type === 'task';
  }

  place(row: Row): void {
    const { record } = row;
    const indent = Number(readText(row, 'indent') || 1);
    if (!Number.isInteger(indent) || indent < 1)
      throw new InvalidFile(record.line, `INDENT must be a number from 1, not ${quote(row.cell('indent'))}`);
    while ((this.above.at(-1)?.indent ?? 0) >= indent) this.above.pop();
    record.key = String(record.line);
    record.parentKey = this.above.at(-1)?.record.key;
    if (this.above.length === 0) row.note('Section', this.section);
    this.above.push({ indent, record });
  }
}

function readText(row: Row, column: Parameters<Row['written']>[0]): string {
  return row.written(column).trim();
}

function readContent(row: Row): void {
  const { record, context } = row;
  const content = readText(row, 'title');
  if (content.length > MAX_CONTENT) {
    const cause = 'this CONTENT is too long for a todo, whose title has at most 1000 characters';
    throw new InvalidFile(record.line, cause);
  }
  // The date as it is written: "in 5 days" means another day tomorrow.
  const identifying = ['title', 'notes', 'priority', 'date', 'deadline'] as const;
  record.identity = JSON.stringify(identifying.map((column) => readText(row, column)));
  record.todo.title = content.replace(LABEL, '').trim() || content;
  record.todo.labels = [...content.matchAll(LABEL)].map(([, label = '']) => label);
  context.count('labels', record.todo.labels.length);
}

/** A deadline is the due date only when there is no other. */
function readSchedule(row: Row, phrases: Map<string, SchedulePhrase>): void {
  const column = readText(row, 'date') ? 'date' : 'deadline';
  if (readText(row, column)) {
    const schedule = parseSchedule(row, column, phrases);
    if (schedule) Object.assign(row.record.todo, schedule);
    else row.noteWithWarning('Date', readText(row, column));
  }
  if (column === 'date') row.note('Deadline', readText(row, 'deadline'));
  const duration = readText(row, 'duration');
  row.note('Duration', duration && `${duration} ${readText(row, 'durationUnit')}`);
}

/** Words are read only in English, and only if every one of them is understood. */
function parseSchedule(
  row: Row,
  column: 'date' | 'deadline',
  phrases: Map<string, SchedulePhrase>,
): Omit<SchedulePhrase, 'rest'> | undefined {
  const [text, { zone }] = [readText(row, column), row];
  const due = row.parseDate(column, text);
  if (due) return { due };
  if (!/^(en|$)/i.test(readText(row, `${column}Lang`)) || text.length > 100) return undefined;
  const phrase = phrases.get(`${zone} ${text}`) ?? findSchedule(text, zone, row.context.at);
  phrases.set(`${zone} ${text}`, phrase);
  const { rest, ...schedule } = phrase;
  return rest.trim() === '' ? schedule : undefined;
}

function withAttachmentLinks(note: string): string {
  const [start, end] = [note.indexOf('[[file'), note.lastIndexOf(']]')];
  const json = note.slice(start + '[[file'.length, end).trim();
  if (start < 0 || !json.startsWith('{')) return note;
  const { file_name: name, file_url: url } = (tryParseJson(json) ?? {}) as JsonObject;
  return typeof name === 'string' && typeof url === 'string'
    ? `${note.slice(0, start)}${name} (${url})${note.slice(end + 2)}`
    : note;
}
