import { MIB } from '../../../common/http/body.js';
import { isNewerField } from '../fingerprint-fields.js';
import type { Row, Table } from '../parsing/table.js';
import { type Reading, tooMany } from '../reading.js';
import { isUnticked } from './cell-values.js';
import { type Column, keysOf, locate, separateStatusFromDates } from './columns.js';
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
  reading: Reading,
): TableDates {
  const columns = columnsOf(table, layout);
  const dated = [...DATED, ...(layout.dated ?? [])].flatMap((column) => columns.get(column) ?? []);
  const dates = TableDates.of(table, dated, reading);
  const { unset } = layout;
  const context: TableContext<Own> = { table, columns, dates, reading, unset, warned: new Set() };
  const newer = [...columns].flatMap(([name, index]) => (isNewerField(name) ? index : []));
  const older = [...columns.values()].filter((index) => !newer.includes(index));
  const others = otherColumns(table, older, layout.passedOver);
  const before = reading.records.length;
  let kept = 0;

  for (const source of table.rows) {
    if (isSpare(source, columns.get('title'))) continue;
    const row = new TableRow(source, context);
    if (layout.isTodo && !layout.isTodo(row)) continue;
    fillFields(row, layout);
    reading.add(row.record);
    layout.finish?.(row);
    for (const index of others) {
      const value = source.cells[index];
      if (!value || unset?.test(value)) continue;
      const name = table.names[index] ?? '';
      kept += name.length;
      if (kept > MAX_KEPT) throw tooMany('characters of column names to keep in the notes', MAX_KEPT);
      const text = layout.plainText?.(value) ?? value;
      if (newer.includes(index)) reading.noteInFingerprint(row.record, name, text);
      else row.keep(index, text);
    }
  }
  if (columns.has('parent') && !columns.has('id')) linkByTitle(reading.records.slice(before));
  return dates;
}

function columnsOf<Own extends string>(table: Table, layout: Layout<Own>): Map<Column | Own, number> {
  let columns = locate<Column | Own>(table.names, layout.columns);
  // Whoever has moved the title to the right has put a known column in its place.
  const isMoved =
    columns.has('title') && !otherColumns(table, [...columns.values()], layout.passedOver).includes(0);
  if (layout.titleIsFirst && !isMoved)
    columns = locate<Column | Own>(table.names.with(0, ''), layout.columns).set('title', 0);
  separateStatusFromDates(table, columns);
  return columns;
}

function otherColumns({ names }: Table, known: number[], passedOver = ''): number[] {
  const bookkeeping = new Set(passedOver.match(/\S+/g));
  return keysOf(names).flatMap((key, index) => (known.includes(index) || bookkeeping.has(key) ? [] : index));
}

/** A column of checkboxes runs on below the last todo. */
function isSpare({ cells }: Row, titleIndex = -1): boolean {
  return !cells[titleIndex]?.trim() && cells.every((cell) => !cell.trim() || isUnticked(cell));
}
