import { TODO_COLUMNS, type TodoColumn, withoutFormulaGuard } from '../formats/csv-cells.js';
import { InvalidFile, quote } from '../formats/file-errors.js';
import type { Row, Table } from '../formats/parsing/table.js';
import type { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';
import type { Cells, Column } from './cell-comparison.js';
import { type ComparedFields, type Edit, newComments, parseId } from './edited-file.js';

/** The notes are left out, so that they come to hold only what was not understood. */
const READ: Column[] = [...TODO_COLUMNS.filter((column) => column !== 'notes'), 'comments'];
const CLEARED: Partial<Record<Column, unknown>> = { labels: [], priority: 'none', completed: false };

/** A row, and the columns in which a person has changed it. */
export interface Difference {
  line: number;
  cells: Cells;
  columns: Column[];
  stored: ComparedFields;
  comments: string[];
}

/** Gives the changed cells their meanings, by having `read` take them as a table of their own. */
export function createEdits(
  differences: Difference[],
  read: (table: Partial<Table>) => ReadContext,
  context: ReadContext,
): Edit[] {
  const rows: Row[] = [];
  for (const difference of differences) {
    rows.push({ line: difference.line, cells: READ.map((column) => cellToRead(column, difference)) });
  }
  const { records } = read({ names: READ, rows });
  const edits: Edit[] = [];
  for (const [index, difference] of differences.entries()) {
    edits.push(createEdit(difference, records[index] as TodoRecord, context));
  }
  return edits;
}

function cellToRead(column: Column, { cells, columns, stored }: Difference): string {
  // A row without a title could be taken for a spare one.
  if (column === 'title') return cells(column)?.trim() || `Todo ${stored.id}`;
  if (columns.includes(column)) return cells(column) ?? '';
  return column === 'timeZone' ? stored.timeZone : '';
}

function createEdit(
  { line, cells, columns, stored, comments }: Difference,
  record: TodoRecord,
  context: ReadContext,
): Edit {
  if (record.todo.notes) throw new InvalidFile(line, `${quote(record.todo.notes)} was not understood`);
  const edit: Edit = { line, stored, fields: {}, comments: [] };
  for (const column of columns) {
    const text = withoutFormulaGuard(cells(column) ?? '');
    if (column === 'list') edit.listName = text.trim();
    else if (column === 'comments') {
      const bodies = (record.comments ?? []).map(({ body }) => body);
      edit.comments = newComments(bodies, comments, line, context);
    } else edit.fields[column] = getValue(column, text, record);
  }
  // A phrase such as "every! week" says this too.
  if (record.todo.repeatFrom) edit.fields.repeatFrom = record.todo.repeatFrom;
  return edit;
}

function getValue(column: TodoColumn, text: string, { todo }: TodoRecord): unknown {
  if (column === 'title' || column === 'notes') return text;
  if (column === 'parentId') return text.trim() ? (parseId(text.trim()) ?? text) : null;
  if (column === 'repeatFrom') return text.trim().toLowerCase() || 'due';
  return (todo as Record<string, unknown>)[column] ?? CLEARED[column] ?? null;
}
