import { OWN_COLUMNS, TODO_COLUMNS, type TodoColumn, withoutFormulaGuard } from '../formats/csv-cells.js';
import { csv } from '../formats/csv.js';
import { InvalidFile, quote } from '../formats/file-errors.js';
import { columnKey, type Row, type Table } from '../formats/parsing/table.js';
import { ReadContext } from '../formats/read-context.js';
import { checksum, parseRevision } from '../formats/revision.js';
import { readCells } from '../formats/tables/table-dates.js';
import type { ReadableFormat } from '../transfer.model.js';
import { CellComparison, type Cells, type Column } from './cell-comparison.js';
import { createEdits, type Difference } from './cell-edits.js';
import { type EditedFile, type EditedRow, pickComparedFields, type StoredTodo } from './edited-file.js';
import { SheetDates } from './sheet-dates.js';

const HISTORY: TodoColumn[] = ['createdAt', 'completedAt'];
const DATED: TodoColumn[] = ['due', 'start', ...HISTORY];
const EDITABLE = TODO_COLUMNS.filter((column) => column !== 'id' && !HISTORY.includes(column));

/** A table that has the export's column of ids. */
export function openEditedTable(format: ReadableFormat, table: Table, context: ReadContext): EditedFile {
  const indexes = locate(table, context);
  const dated = DATED.flatMap((column) => indexes.get(column) ?? []);
  const dates = SheetDates.of(readCells(table, dated), context, table.from1904);
  const comparison = new CellComparison(dates, context);
  const differences: Difference[] = [];

  const compare = (
    { line, revision, hasCommentsField }: EditedRow,
    cells: Cells,
    current: StoredTodo,
  ): void => {
    const differs = (column: TodoColumn): boolean => !comparison.isUntouched(column, cells, current, line);
    // The list may have been renamed since.
    const keepsList = revision?.list === checksum(withoutFormulaGuard(cells('list') ?? '').trim());
    const columns: Column[] = EDITABLE.filter(
      (column) => !(column === 'list' && keepsList) && differs(column),
    );
    for (const column of HISTORY.filter(differs)) {
      const followsTick = column === 'completedAt' && columns.includes('completed') && !cells(column);
      if (revision && !followsTick)
        context.warn(line, `${column} is set by Tickbox, so this cell was passed over.`);
    }
    const { todo, comments } = current;
    const exported = comments.length > 0 ? JSON.stringify(comments) : '';
    if (hasCommentsField && cells('comments') !== exported) columns.push('comments');
    if (columns.length > 0)
      differences.push({ line, cells, columns, stored: pickComparedFields(todo, columns), comments });
  };

  const rows: EditedRow[] = [];
  const fresh: Row[] = [];
  for (const source of table.rows) {
    const cells: Cells = (column) =>
      indexes.has(column) ? (source.cells[indexes.get(column) ?? -1] ?? '') : undefined;
    const [id, comments] = [cells('id')?.trim(), cells('comments')];
    if (id) {
      const revision = parseRevision(cells('revision') ?? '');
      // A comment that has been deleted since must not come back with an untouched cell.
      const hasCommentsField = comments !== undefined && checksum(comments) !== revision?.comments;
      const row: EditedRow = {
        line: source.line,
        id,
        revision,
        hasCommentsField,
        compare: (current) => compare(row, cells, current),
      };
      rows.push(row);
    } else fresh.push(source);
  }

  /** Reads rows as any table's are read, in the date order that the whole file has shown. */
  const read = (some: Partial<Table>): ReadContext => {
    const aside = new ReadContext(context.zone, dates.order());
    csv.readTable({ ...table, ...some }, aside);
    for (const { line, message } of aside.warnings) context.warn(line, message);
    return aside;
  };
  return {
    format,
    hasRevisions: indexes.has('revision'),
    rows,
    edits: () => createEdits(differences, read, context),
    readNew: () => {
      for (const record of read({ rows: fresh }).records) context.add(record);
    },
  };
}

function locate({ names, line }: Table, context: ReadContext): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const [index, name] of names.entries()) {
    const column = OWN_COLUMNS.find((own) => columnKey(own) === columnKey(name));
    if (column && indexes.has(column)) throw new InvalidFile(line, `there are two columns named ${column}`);
    if (column) indexes.set(column, index);
    else if (name) context.warn(line, `The column ${quote(name)} is not an export's, and changes no todo.`);
  }
  return indexes;
}
