import { MIB } from '../../../common/http/body.js';
import { tooManyError } from '../file-errors.js';
import { isNewerField } from '../fingerprint-fields.js';
import type { Row, Table } from '../parsing/table.js';
import type { ReadContext } from '../read-context.js';
import { isUnticked } from './cell-values.js';
import { type Column, locateColumns, separateStatusFromDates, toColumnKeys } from './columns.js';
import type { Layout } from './layout.js';
import { linkByTitle } from './named-parents.js';
import { fillFields } from './row-fields.js';
import { TableDates } from './table-dates.js';
import { type TableContext, TableRow } from './table-row.js';

const DATED: Column[] = ['due', 'start', 'createdAt', 'completedAt', 'completed'];
/** A column's name is repeated in the notes of every row, so a small file could fill the memory. */
const MAX_KEPT = 64 * MIB;

/** Adds a record for each row, and gives the dates as they were read. */
export function readTable<Own extends string>(
  table: Table,
  layout: Layout<Own>,
  context: ReadContext,
): TableDates {
  const columns = findColumns(table, layout);
  const dated = [...DATED, ...(layout.dated ?? [])].flatMap((column) => columns.get(column) ?? []);
  const dates = TableDates.of(table, dated, context);
  const { unset } = layout;
  const shared: TableContext<Own> = { table, columns, dates, context, unset, warned: new Set() };
  const newer = [...columns].flatMap(([name, index]) => (isNewerField(name) ? index : []));
  const older = [...columns.values()].filter((index) => !newer.includes(index));
  const others = otherColumns(table, older, layout.ignoredColumns);
  const before = context.records.length;
  let kept = 0;

  for (const source of table.rows) {
    if (isBlankRow(source, columns.get('title'))) continue;
    const row = new TableRow(source, shared);
    if (layout.isTodo && !layout.isTodo(row)) continue;
    fillFields(row, layout);
    context.add(row.record);
    layout.finish?.(row);
    for (const index of others) {
      const value = source.cells[index];
      if (!value || unset?.test(value)) continue;
      const name = table.names[index] ?? '';
      kept += name.length;
      if (kept > MAX_KEPT) throw tooManyError('characters of column names to keep in the notes', MAX_KEPT);
      const text = layout.plainText?.(value) ?? value;
      if (newer.includes(index)) context.noteInFingerprint(row.record, name, text);
      else row.keep(index, text);
    }
  }
  if (columns.has('parent') && !columns.has('id')) linkByTitle(context.records.slice(before));
  return dates;
}

function findColumns<Own extends string>(table: Table, layout: Layout<Own>): Map<Column | Own, number> {
  let columns = locateColumns<Column | Own>(table.names, layout.columns);
  // Whoever has moved the title to the right has put a known column in its place.
  const isMoved =
    columns.has('title') && !otherColumns(table, [...columns.values()], layout.ignoredColumns).includes(0);
  if (layout.titleIsFirst && !isMoved)
    columns = locateColumns<Column | Own>(table.names.with(0, ''), layout.columns).set('title', 0);
  separateStatusFromDates(table, columns);
  return columns;
}

function otherColumns({ names }: Table, known: number[], ignoredColumns = ''): number[] {
  const bookkeeping = new Set(ignoredColumns.match(/\S+/g));
  return toColumnKeys(names).flatMap((key, index) =>
    known.includes(index) || bookkeeping.has(key) ? [] : index,
  );
}

/** A column of checkboxes runs on below the last todo. */
function isBlankRow({ cells }: Row, titleIndex = -1): boolean {
  return !cells[titleIndex]?.trim() && cells.every((cell) => !cell.trim() || isUnticked(cell));
}
