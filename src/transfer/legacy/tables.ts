import { isTimeZone } from '../../common/time/zone.js';
import type { Priority } from '../../shared/priority.js';
import { formatRule } from '../../shared/recurrence-rule.js';
import { findRepeat } from '../../todos/quick-add/phrases/repeat-phrase.js';
import { withoutFormulaGuard } from '../formats/csv-cells.js';
import { InvalidFile } from '../formats/file-errors.js';
import { asInstant, DateColumn } from '../formats/parsing/dates.js';
import { columnKey, type Row, type Table } from '../formats/parsing/table.js';
import { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';
import { REVISION } from '../formats/revision.js';
import { splitItems } from '../formats/tables/cell-values.js';
import { readCells } from '../formats/tables/table-dates.js';
import { readLegacyLine } from './todotxt.js';

// The first release read every app's table by these names and words, and stored a fingerprint of what it made
// of each row. Nothing in this file may change, or a row that it imported would come in a second time.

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

const LONGEST_TITLE = 1000;

interface Source {
  names: string[];
  columns: Map<Column, number>;
  others: number[];
  dates: Map<Column, DateColumn>;
}

/**
 * Sets `legacy` on the records that the first release read differently. `order` stands in for its `dateOrder`.
 * It empties the table's rows as it goes, so that they and both readings are not in memory at once.
 */
export function addLegacyRows(
  records: TodoRecord[],
  table: Table,
  order: DateColumn,
  context: ReadContext,
): void {
  const source = describeTable(table, order, context);
  // A record with an identity is known by that, which has not changed. No export of that time has a revision.
  const isRecent = REVISION.test(table.rows[0]?.cells.at(-1) ?? '');
  if (records[0]?.identity || isRecent) return;
  if (!source.columns.has('title')) {
    if (table.names.length === 1) addAsLines(records, context);
    return;
  }
  const scratch = new ReadContext(context.zone);
  let at = 0;
  for (const row of table.rows) {
    const record = records[at];
    if (record?.line !== row.line) continue;
    const first = unlessRefused(() => readRow(row, source, scratch));
    row.cells = [];
    if (first) record.legacy = differences(first, record);
    for (at++; records[at]?.line === row.line; at++) (records[at] as TodoRecord).wasInParent = true;
  }
}

/** A single column whose name it did not know was todo.txt. */
function addAsLines(records: TodoRecord[], context: ReadContext): void {
  for (const record of records) {
    const { title = '' } = record.todo;
    if (title.length <= LONGEST_TITLE) record.legacy = readLegacyLine(title, record.line, context);
  }
}

function unlessRefused(read: () => TodoRecord): TodoRecord | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InvalidFile) return undefined;
    throw error;
  }
}

function differences(first: TodoRecord, record: TodoRecord): TodoRecord['legacy'] {
  const differing = (['todo', 'comments', 'list', 'key', 'parentKey'] as const).filter(
    (part) => JSON.stringify(first[part]) !== JSON.stringify(record[part]),
  );
  return differing.length > 0 ? Object.fromEntries(differing.map((part) => [part, first[part]])) : undefined;
}

function describeTable(table: Table, order: DateColumn, context: ReadContext): Source {
  const keys = table.names.map(columnKey);
  const columns = new Map<Column, number>();
  const dates = new Map<Column, DateColumn>();
  for (const column of Object.keys(COLUMNS) as Column[]) {
    const name = COLUMNS[column].split(' ').find((candidate) => keys.includes(candidate));
    if (!name) continue;
    columns.set(column, keys.indexOf(name));
    if (DATED.includes(column))
      dates.set(column, DateColumn.of(readCells(table, [keys.indexOf(name)]), context, order));
  }
  const others = [...keys.keys()].filter((index) => ![...columns.values()].includes(index));
  return { names: table.names, columns, others, dates };
}

function readRow({ line, cells }: Row, source: Source, scratch: ReadContext): TodoRecord {
  const cell = (column: Column): string => withoutFormulaGuard(cells[source.columns.get(column) ?? -1] ?? '');
  const timeZone = cell('timeZone') && isTimeZone(cell('timeZone')) ? cell('timeZone') : undefined;
  const zone = timeZone ?? scratch.zone;
  const labels = splitItems(cell('labels'), 'labels', scratch);
  const record: TodoRecord = {
    line,
    todo: { title: cell('title'), notes: cell('notes'), labels, timeZone },
    key: cell('id') || undefined,
    parentKey: cell('parent') || undefined,
    list: cell('list') || undefined,
    comments: splitItems(cell('comments'), 'comments', scratch).map((body) => ({ body })),
  };
  const date = (column: Column, name: string): string | undefined => {
    const value = cell(column).trim();
    const moment = value ? source.dates.get(column)?.read(value, zone, line) : undefined;
    if (!moment) scratch.note(record, name, value);
    return moment;
  };

  const [status, { todo }] = [cell('completed').trim(), record];
  const isDate = /\d{4}|\d[./]\d+[./]\d/.test(status);
  todo.due = date('due', 'Due');
  todo.createdAt = asInstant(date('createdAt', 'Created'), zone);
  const completedAt =
    date('completedAt', 'Completed') ?? (isDate ? date('completed', 'Completed') : undefined);
  todo.completedAt = asInstant(completedAt, zone);
  todo.completed = DONE.test(status) || (Boolean(completedAt) && (isDate || status === ''));
  if (!isDate && !DONE.test(status) && !OPEN.test(status)) scratch.note(record, 'Status', status);
  if (!timeZone) scratch.note(record, 'Time zone', cell('timeZone'));
  todo.priority = PRIORITIES.find(([spelling]) => spelling.test(cell('priority').trim()))?.[1];
  if (!todo.priority) scratch.note(record, 'Priority', cell('priority'));
  const rule = cell('recurrence');
  const repeat = rule ? findRepeat(rule.slice(0, 200)) : undefined;
  todo.recurrence = repeat?.rest.trim() === '' ? formatRule(repeat.rule) : rule || undefined;
  if (/^completion$/i.test(cell('repeatFrom')) || repeat?.fromCompletion) todo.repeatFrom = 'completion';
  const kept = source.others
    .filter((index) => cells[index])
    .map((index) => `${source.names[index] || `Column ${index + 1}`}: ${cells[index]}`);
  // Text that is added to piece by piece takes several times the memory.
  todo.notes = [todo.notes, ...kept].filter(Boolean).join('\n');
  return record;
}
