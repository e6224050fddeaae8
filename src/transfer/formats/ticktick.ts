import { addDays, dayIn } from '../../shared/calendar.js';
import type { Priority } from '../../shared/priority.js';
import { createValueParser, readStatus, type Status } from './tables/cell-values.js';
import type { Layout } from './tables/layout.js';
import { hasColumns, tableFormat } from './tables/table-format.js';
import type { TableRow } from './tables/table-row.js';

type Own = 'kind' | 'isChecklist' | 'isAllDay';

const ITEM = /([▫▪])\ufe0f?([^▫▪]*)/g;
const parseStatus = createValueParser<Status>({ open: '0', done: '1, 2', dropped: '-1' });

const layout: Layout<Own> = {
  columns: {
    title: 'title',
    list: 'listname',
    labels: 'tags',
    notes: 'content',
    start: 'startdate',
    due: 'duedate',
    recurrence: 'repeat',
    priority: 'priority',
    completed: 'status',
    createdAt: 'createdtime',
    completedAt: 'completedtime',
    timeZone: 'timezone',
    id: 'taskid',
    parent: 'parentid',
    kind: 'kind',
    isChecklist: 'ischecklist',
    isAllDay: 'isallday',
  },
  ignoredColumns: 'order isfloating columnorder viewmode',
  label: /[^,]+/g,
  priority: createValueParser<Priority>({ none: '0', low: '1', medium: '3', high: '5' }),
  status: (row) => parseStatus(row.cell('completed')),
  schedule,
  finish: addChecklist,
};

export const ticktick = tableFormat({
  name: 'ticktick',
  score: hasColumns('foldername listname title priority status', 'listname title ischecklist'),
  header: "TickTick's Folder Name, List Name and Title",
  layout,
});

/** A task with a single date has it in both columns. An all-day range ends at the midnight after its last day. */
function schedule(row: TableRow<Own>): { start?: string; due?: string } {
  const isAllDay = readStatus(row.cell('isAllDay')) === 'done';
  const [start, due] = [row.date('start', 'Start'), row.date('due', 'Due')].map((moment) =>
    moment && isAllDay ? dayIn(moment, row.zone) : moment,
  );
  if (start === due) return { due };
  return { start, due: isAllDay && start && due && start < due ? addDays(due, -1) : due };
}

function addChecklist(row: TableRow<Own>): void {
  const { record, context } = row;
  const content = row.cell('notes');
  const isChecklist = readStatus(row.cell('isChecklist')) === 'done' || /^checklist$/i.test(row.cell('kind'));
  const firstItem = content.search(/[▫▪]/);
  if (!isChecklist || firstItem < 0) return;

  const addedNotes = record.todo.notes?.slice(content.length) ?? '';
  record.todo.notes = (content.slice(0, firstItem).trimEnd() + addedNotes).trim();
  record.key ??= `line ${record.line}`;
  for (const [, box, text = ''] of content.matchAll(ITEM)) {
    const todo = { title: text.trim(), completed: box === '▪' };
    if (todo.title) context.add({ line: record.line, todo, parentKey: record.key, list: record.list });
  }
}
