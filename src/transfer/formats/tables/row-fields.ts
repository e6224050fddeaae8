import { formatRule } from '../../../shared/recurrence-rule.js';
import { findRepeat } from '../../../todos/quick-add/phrases/repeat-phrase.js';
import { quote } from '../file-errors.js';
import { asInstant } from '../parsing/dates.js';
import { readInProgressStatus, readPriority, readStatus, splitItems, type Status } from './cell-values.js';
import { looksLikeDate } from './columns.js';
import type { Layout } from './layout.js';
import type { TableRow } from './table-row.js';

/** The fields are part of a record's fingerprint in the order in which they are set. */
export function fillFields<Own extends string>(row: TableRow<Own>, layout: Layout<Own>): void {
  const { record, context } = row;
  const { todo } = record;
  const labels = layout.plainText?.(row.cell('labels')) ?? row.cell('labels');
  todo.labels = splitItems(labels, 'labels', context, layout.label);
  record.comments = splitItems(row.cell('comments'), 'comments', context).map((body) => ({ body }));
  const { start, due } = layout.schedule?.(row) ?? usualSchedule(row);
  todo.due = due;
  todo.start = start;
  todo.createdAt = asInstant(row.date('createdAt', 'Created'), row.zone);
  readCompletion(row, layout);
  if (!todo.timeZone && row.cell('timeZone')) row.noteWithWarning('Time zone', row.cell('timeZone'));

  const priority = row.cell('priority').trim();
  todo.priority = priority ? (layout.priority ?? readPriority)(priority) : 'none';
  if (!todo.priority) row.noteWithWarning('Priority', priority);
  readRecurrence(row);
}

/** For an app that has stages between open and done. The stage is kept in the notes. */
export function statusOrStage<Own extends string>(row: TableRow<Own>): Status | undefined {
  const cell = row.cell('completed').trim();
  if (readInProgressStatus(cell)) row.note('Status', cell);
  return readStatus(cell) ?? readInProgressStatus(cell);
}

function usualSchedule<Own extends string>(row: TableRow<Own>): { start?: string; due?: string } {
  return { due: row.date('due', 'Due'), start: row.date('start', 'Start') };
}

/** A status outranks a completion date. */
function readCompletion<Own extends string>(row: TableRow<Own>, layout: Layout<Own>): void {
  const { todo, line } = row.record;
  const cell = row.cell('completed').trim();
  const isDate = looksLikeDate(cell);
  const completedAt =
    row.date('completedAt', 'Completed') ?? (isDate ? row.date('completed', 'Completed') : undefined);
  const status = layout.status ? layout.status(row) : readStatus(cell);
  const isStated = cell !== '' && !isDate;
  if (isStated && !status) row.noteWithWarning('Status', cell);
  if (status === 'dropped') {
    const title = quote(todo.title ?? '');
    row.context.warn(line, `${title} was archived, abandoned or cancelled, and comes in completed.`);
  }
  todo.completedAt = asInstant(completedAt, row.zone);
  todo.completed = status ? status !== 'open' : !isStated && completedAt !== undefined;
}

function readRecurrence<Own extends string>(row: TableRow<Own>): void {
  const { todo } = row.record;
  const [rule, from] = [row.cell('recurrence'), row.cell('repeatFrom')];
  const phrase = rule ? findRepeat(rule.slice(0, 200)) : undefined;
  todo.recurrence = phrase?.rest.trim() === '' ? formatRule(phrase.rule) : rule || undefined;
  if (/^completion$/i.test(from) || phrase?.fromCompletion) todo.repeatFrom = 'completion';
  if (!/^(completion|due|)$/i.test(from)) row.noteWithWarning('Repeat from', from);
}
