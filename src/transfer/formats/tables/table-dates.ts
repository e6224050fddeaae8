import { DateColumn } from '../parsing/dates.js';
import type { Table } from '../parsing/table.js';
import type { ReadContext } from '../read-context.js';
import { normaliseDate } from './date-spellings.js';

/** Without a year of four digits, only slashes tell a date from a version or a part number. */
const IN_FIGURES = /^\d\d?(([-/.]) ?\d\d?\2 ?\d{4}|\/\d\d?\/\d\d)\b/;

/** Reads the dates of a table. A column that does not show whether the day is first follows the others. */
export class TableDates {
  private constructor(
    private readonly columns: Map<number, DateColumn>,
    /** What a column follows if its own values do not settle it. */
    readonly shared: DateColumn,
    private readonly from1904?: boolean,
  ) {}

  /** `dated` are the indexes of the columns that will be read. */
  static of(table: Table, dated: number[], context: ReadContext): TableDates {
    const telling = [...dated, ...findDateOnlyColumns(table)];
    const shared = DateColumn.of(readCells(table, telling), context);
    const columns = new Map<number, DateColumn>();
    for (const index of dated) columns.set(index, DateColumn.of(readCells(table, [index]), context, shared));
    return new TableDates(columns, shared, table.from1904);
  }

  /** A day or an instant, or nothing for text that is neither. */
  read(index: number, cell: string, zone: string, line: number): string | undefined {
    const [column, text] = [this.columns.get(index) ?? this.shared, cell.trim()];
    const spelt = normaliseDate(text, this.from1904);
    return column.read(spelt, zone, line) ?? (spelt === text ? undefined : column.read(text, zone, line));
  }
}

/** The columns, known or not, that hold dates in figures and nothing else. */
function findDateOnlyColumns({ rows }: Table): number[] {
  const holdsDates = new Map<number, boolean>();
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries())
      if (cell && holdsDates.get(index) !== false) holdsDates.set(index, IN_FIGURES.test(cell));
  }
  return [...holdsDates.keys()].filter((index) => holdsDates.get(index));
}

export function* readCells({ rows }: Table, indexes: number[]): Generator<string> {
  for (const index of new Set(indexes)) for (const { cells } of rows) yield cells[index] ?? '';
}
