import type { JsonObject } from '../../common/text/json.js';
import { isTimeZone } from '../../common/time/zone.js';
import type { Priority } from '../../todos/querying/priority.js';
import { findSchedule, type SchedulePhrase } from '../../todos/quick-add/phrases/schedule-phrase.js';
import type { Reader } from './format.js';
import { asInstant, DateColumn } from './parsing/dates.js';
import type { FileText } from './parsing/file-text.js';
import { jsonIn } from './parsing/json-text.js';
import { columnKey, findHeader, type Header, readRows, type Row } from './parsing/table.js';
import { BrokenFile, quoted, type Reading } from './reading.js';
import type { TodoRecord } from './records.js';

/** The reverse of the numbers in Todoist's API. */
const PRIORITIES = new Map<number, Priority>([
  [1, 'high'],
  [2, 'medium'],
  [3, 'low'],
  [4, 'none'],
]);
const KNOWN =
  'type content description iscollapsed priority indent author date datelang timezone duration durationunit deadline deadlinelang'.split(
    ' ',
  );
const LABEL = /(?:^|\s)@(\S+)/g;
const MAX_CONTENT = 100_000;

type Cell = (name: string) => string;

export function findTodoistHeader(text: FileText): Promise<Header | undefined> {
  return findHeader(text, (keys) => (keys.includes('type') && keys.includes('content') ? 2 : 0));
}

export const readTodoist: Reader = async (text, reading) => {
  const header = await findTodoistHeader(text);
  if (!header) throw new BrokenFile(1, "no header was found with Todoist's TYPE and CONTENT columns");
  const keys = header.names.map(columnKey);
  const rows = await readRows(text, header);
  const cellsOf =
    ({ cells }: Row): Cell =>
    (name) =>
      cells[keys.indexOf(name)]?.trim() ?? '';
  function* dateCells(): Generator<string> {
    for (const row of rows) yield* ['date', 'deadline'].map(cellsOf(row));
  }
  const dates = new TodoistDates(await DateColumn.of(dateCells(), reading), reading);
  let above: { indent: number; record: TodoRecord }[] = [];
  let section: string | undefined;

  for (const row of rows) {
    const [cell, { line }] = [cellsOf(row), row];
    const [type, last] = [cell('type').toLowerCase(), above.at(-1)?.record];
    if (type === 'task') {
      const indent = Number(cell('indent') || 1);
      if (!Number.isInteger(indent) || indent < 1)
        throw new BrokenFile(line, `INDENT must be a number from 1, not ${quoted(cell('indent'))}`);
      while ((above.at(-1)?.indent ?? 0) >= indent) above.pop();
      const record = reading.add({
        ...task(cell, line, dates, reading),
        parentKey: above.at(-1)?.record.key,
      });
      reading.note(record, 'Section', above.length === 0 ? section : undefined);
      for (const [index, key] of keys.entries())
        if (!KNOWN.includes(key)) reading.note(record, header.names[index] ?? '', row.cells[index]);
      above.push({ indent, record });
    } else if (type === 'section') {
      [section, above] = [cell('content'), []];
    } else if (type === 'note' && last) {
      const createdAt = asInstant(dates.column.read(cell('date'), reading.zone, line), reading.zone);
      const body = await withAttachmentLinks(cell('content'), reading);
      if (body) last.comments?.push({ body, createdAt });
    } else if (type !== 'meta') {
      reading.warn(
        line,
        `A ${quoted(type)} row that belongs to no task was left out: ${quoted(cell('content'))}.`,
      );
    }
    await reading.breathe();
  }
};

function task(cell: Cell, line: number, dates: TodoistDates, reading: Reading): TodoRecord {
  const timeZone = isTimeZone(cell('timezone')) ? cell('timezone') : undefined;
  const content = cell('content');
  if (content.length > MAX_CONTENT)
    throw new BrokenFile(
      line,
      'this CONTENT is too long for a todo, whose title has at most 1000 characters',
    );
  const record: TodoRecord = {
    line,
    key: String(line),
    // The date as it is written: "in 5 days" means another day tomorrow.
    identity: JSON.stringify(['content', 'description', 'priority', 'date', 'deadline'].map(cell)),
    todo: {
      title: content.replace(LABEL, '').trim() || content,
      labels: [...content.matchAll(LABEL)].map(([, label = '']) => label),
      notes: cell('description'),
      priority: PRIORITIES.get(Number(cell('priority') || 4)),
      timeZone,
    },
    comments: [],
  };
  reading.count('labels', record.todo.labels?.length);
  if (!record.todo.priority) reading.misfit(record, 'Priority', cell('priority'));
  if (!timeZone && cell('timezone')) reading.misfit(record, 'Time zone', cell('timezone'));

  const column = cell('date') ? 'date' : 'deadline';
  if (cell(column)) {
    const schedule = dates.read(cell(column), cell(`${column}lang`), timeZone ?? reading.zone, line);
    if (schedule) Object.assign(record.todo, schedule);
    else reading.misfit(record, 'Date', cell(column));
  }
  if (column === 'date') reading.note(record, 'Deadline', cell('deadline'));
  reading.note(record, 'Duration', cell('duration') && `${cell('duration')} ${cell('durationunit')}`);
  return record;
}

class TodoistDates {
  private readonly phrases = new Map<string, SchedulePhrase>();

  constructor(
    readonly column: DateColumn,
    private readonly reading: Reading,
  ) {}

  /** Words are read only in English, and only if every one of them is understood. */
  read(text: string, language: string, zone: string, line: number): Omit<SchedulePhrase, 'rest'> | undefined {
    const due = this.column.read(text, zone, line);
    if (due) return { due };
    if (!/^(en|$)/i.test(language) || text.length > 100) return undefined;
    const phrase = this.phrases.get(`${zone} ${text}`) ?? findSchedule(text, zone, this.reading.at);
    this.phrases.set(`${zone} ${text}`, phrase);
    const { rest, ...schedule } = phrase;
    return rest.trim() === '' ? schedule : undefined;
  }
}

async function withAttachmentLinks(note: string, reading: Reading): Promise<string> {
  const [start, end] = [note.indexOf('[[file'), note.lastIndexOf(']]')];
  const json = note.slice(start + '[[file'.length, end).trim();
  if (start < 0 || !json.startsWith('{')) return note;
  const { file_name: name, file_url: url } = ((await jsonIn(json, reading.pace)) ?? {}) as JsonObject;
  return typeof name === 'string' && typeof url === 'string'
    ? `${note.slice(0, start)}${name} (${url})${note.slice(end + 2)}`
    : note;
}
