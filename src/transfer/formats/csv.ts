import { isTimeZone } from '../../common/time/zone.js';
import type { Priority } from '../../todos/querying/priority.js';
import { findRepeat } from '../../todos/quick-add/phrases/repeat-phrase.js';
import { formatRule } from '../../todos/recurrence/rule.js';
import { withoutFormulaGuard } from './csv-writer.js';
import type { Reader } from './format.js';
import { asInstant, DateColumn } from './parsing/dates.js';
import type { FileText } from './parsing/file-text.js';
import { jsonIn } from './parsing/json-text.js';
import { columnKey, findHeader, type Header, readRows } from './parsing/table.js';
import { BrokenFile, quoted, type Reading } from './reading.js';
import type { TodoRecord } from './records.js';

/** Each column's names, the likeliest first. */
const COLUMNS = {
  title: 'title task taskname todo subject summary content name item',
  completed: 'completed done complete iscompleted checked finished status state',
  due: 'due duedate dueon dueat dueby deadline date',
  priority: 'priority prio importance',
  labels: 'labels tags label tag categories category',
  list: 'list project listname projectname',
  notes: 'notes note description details',
  recurrence: 'recurrence repeat repeats rrule',
  repeatFrom: 'repeatfrom',
  timeZone: 'timezone',
  id: 'id taskid',
  parent: 'parentid parent',
  createdAt: 'createdat created createdon createddate datecreated',
  completedAt: 'completedat completedon completeddate datecompleted completiondate',
  comments: 'comments comment',
};
type Column = keyof typeof COLUMNS;
const DATED: Column[] = ['due', 'createdAt', 'completedAt', 'completed'];

const DONE = /^(y|yes|true|1|x|done|completed?|finished|closed|checked|[✓✔☑✅])$/i;
const OPEN =
  /^(n|no|false|0|-|open|to.?do|pending|active|incomplete|not.(done|started|completed)|needs.action|☐|)$/i;
const PRIORITIES: [RegExp, Priority][] = [
  [/^(high|urgent|h|a|p?1)$/i, 'high'],
  [/^(medium|med|m|b|p?2)$/i, 'medium'],
  [/^(low|l|c|p?3)$/i, 'low'],
  [/^(none|normal|-|p?[04]|)$/i, 'none'],
];

function locate(keys: string[]): Map<Column, number> {
  const found = new Map<Column, number>();
  for (const [column, names] of Object.entries(COLUMNS)) {
    const name = names.split(' ').find((candidate) => keys.includes(candidate));
    if (name) found.set(column as Column, keys.indexOf(name));
  }
  return found;
}

/** With how many of its columns are known. */
export async function findCsvHeader(text: FileText): Promise<(Header & { known: number }) | undefined> {
  const header = await findHeader(text, (keys) => (locate(keys).has('title') ? locate(keys).size : 0));
  return header && { ...header, known: locate(header.names.map(columnKey)).size };
}

export const readCsv: Reader = async (text, reading) => {
  const header = await findCsvHeader(text);
  if (!header) throw new BrokenFile(1, 'no header was found with a column named title, task or name');
  const columns = locate(header.names.map(columnKey));
  const others = [...header.names.keys()].filter((index) => ![...columns.values()].includes(index));
  const rows = await readRows(text, header);
  const dates = new Map<Column, DateColumn>();
  for (const [column, index] of columns) {
    if (!DATED.includes(column)) continue;
    const values = rows.map(({ cells }) => cells[index] ?? '');
    dates.set(column, await DateColumn.of(values, reading));
  }

  for (const { line, cells } of rows) {
    const cell = (column: Column): string => withoutFormulaGuard(cells[columns.get(column) ?? -1] ?? '');
    const timeZone = isTimeZone(cell('timeZone')) ? cell('timeZone') : undefined;
    const zone = timeZone ?? reading.zone;
    const record = reading.add({
      line,
      todo: {
        title: cell('title'),
        notes: cell('notes'),
        labels: await itemsOf(cell('labels'), 'labels', reading),
        timeZone,
      },
      key: cell('id') || undefined,
      parentKey: cell('parent') || undefined,
      list: cell('list') || undefined,
      comments: (await itemsOf(cell('comments'), 'comments', reading)).map((body) => ({ body })),
    });
    const date = (column: Column, name: string): string | undefined => {
      const value = cell(column).trim();
      if (!value) return undefined;
      const moment = dates.get(column)?.read(value, zone, line);
      if (!moment && /^[\d\s./:-]{5,}$/.test(value))
        throw new BrokenFile(line, `${quoted(value)} is not a date. Write it as 2027-03-01`);
      if (!moment) reading.misfit(record, name, value);
      return moment;
    };

    const [status, { todo }] = [cell('completed').trim(), record];
    const isDate = /\d{4}|\d[./]\d+[./]\d/.test(status);
    todo.due = date('due', 'Due');
    todo.createdAt = asInstant(date('createdAt', 'Created'), zone);
    todo.completedAt = asInstant(
      date('completedAt', 'Completed') ?? (isDate ? date('completed', 'Completed') : undefined),
      zone,
    );
    todo.completed = DONE.test(status) || (Boolean(todo.completedAt) && (isDate || status === ''));
    if (!isDate && !DONE.test(status) && !OPEN.test(status)) reading.misfit(record, 'Status', status);
    if (!timeZone && cell('timeZone')) reading.misfit(record, 'Time zone', cell('timeZone'));
    readChoices(record, cell, reading);
    for (const index of others)
      reading.note(record, header.names[index] || `Column ${index + 1}`, cells[index]);
    await reading.breathe();
  }
};

function readChoices(record: TodoRecord, cell: (column: Column) => string, reading: Reading): void {
  const { todo } = record;
  todo.priority = PRIORITIES.find(([spelling]) => spelling.test(cell('priority').trim()))?.[1];
  if (!todo.priority) reading.misfit(record, 'Priority', cell('priority'));
  const phrase = cell('recurrence') ? findRepeat(cell('recurrence').slice(0, 200)) : undefined;
  todo.recurrence = phrase?.rest.trim() === '' ? formatRule(phrase.rule) : cell('recurrence') || undefined;
  if (/^completion$/i.test(cell('repeatFrom')) || phrase?.fromCompletion) todo.repeatFrom = 'completion';
}

/** A cell that holds several texts: as a JSON array, or else labels between separators, or one comment. */
async function itemsOf(cell: string, kind: 'labels' | 'comments', reading: Reading): Promise<string[]> {
  if (cell === '') return [];
  const listed = cell.startsWith('["')
    ? ((await jsonIn(cell, reading.pace)) as unknown[] | undefined)
    : undefined;
  const items: string[] = [];
  for (const item of listed ?? (kind === 'labels' ? labelsIn(cell) : [cell])) {
    const text = typeof item === 'string' ? item : JSON.stringify(item);
    if (text.trim()) items.push(text);
    if (reading.pace.isDue) await reading.pace.rest();
  }
  reading.count(kind, items.length);
  return items;
}

function* labelsIn(cell: string): Generator<string> {
  for (const [label] of cell.matchAll(/[^,;\n]+/g)) yield label;
}
