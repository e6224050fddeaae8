import { isTimeZone } from '../../../common/time/zone.js';
import { withoutFormulaGuard } from '../csv-cells.js';
import { InvalidFile, quote } from '../file-errors.js';
import type { Row, Table } from '../parsing/table.js';
import type { ReadContext } from '../read-context.js';
import type { TodoRecord } from '../records.js';
import type { Column } from './columns.js';
import type { TableDates } from './table-dates.js';

const FIGURES = /^[\d\s./:-]{5,}$/;

/** What the rows of one table share. */
export interface TableContext<Own extends string> {
  table: Table;
  columns: Map<Column | Own, number>;
  dates: TableDates;
  context: ReadContext;
  unset?: RegExp;
  warned: Set<string | number>;
}

/** One row, and the record that is being made of it. `Own` are the columns that only its format has. */
export class TableRow<Own extends string = never> {
  readonly record: TodoRecord;
  readonly context: ReadContext;

  constructor(
    private readonly row: Row,
    private readonly shared: TableContext<Own>,
  ) {
    this.context = shared.context;
    this.record = {
      line: row.line,
      todo: { title: this.cell('title'), notes: this.cell('notes'), labels: [] },
      key: this.cell('id') || undefined,
      parentKey: this.cell('parent') || undefined,
      list: this.cell('list') || undefined,
    };
    const zone = this.cell('timeZone');
    if (zone && isTimeZone(zone)) this.record.todo.timeZone = zone;
  }

  get zone(): string {
    return this.record.todo.timeZone ?? this.context.zone;
  }

  cell(column: Column | Own): string {
    return withoutFormulaGuard(this.written(column));
  }

  /** The cell exactly as the file has it. */
  written(column: Column | Own): string {
    const index = this.shared.columns.get(column);
    return index === undefined ? '' : (this.row.cells[index] ?? '');
  }

  /** A day or an instant. Words that are neither go into the notes, and figures are a mistake. */
  date(column: Column | Own, name: string): string | undefined {
    const value = this.cell(column).trim();
    if (!value || this.shared.unset?.test(value)) return undefined;
    const moment = this.parseDate(column, value);
    // A column named Start often holds a time of day.
    if (!moment && column !== 'start' && FIGURES.test(value))
      throw new InvalidFile(this.row.line, `${quote(value)} is not a date. Write it as 2027-03-01`);
    if (!moment) this.noteWithWarning(name, value);
    return moment;
  }

  /** Reads some text as the column's dates are read. */
  parseDate(column: Column | Own, text: string, zone = this.zone): string | undefined {
    return this.shared.dates.read(this.shared.columns.get(column) ?? -1, text, zone, this.row.line);
  }

  note(name: string, value: string | undefined): void {
    this.context.note(this.record, name, value);
  }

  /** Keeps a value in the notes, and warns the first time that the column has it. */
  noteWithWarning(name: string, value: string): void {
    if (this.isFirst(`${name} ${quote(value)}`)) this.context.noteWithWarning(this.record, name, value);
    else this.note(name, value);
  }

  /** The same for a column that has no field. */
  keep(index: number, value: string): void {
    const name = this.shared.table.names[index] || `Column ${index + 1}`;
    this.note(name, value);
    if (this.isFirst(index))
      this.context.warn(this.row.line, `The column ${quote(name)} has no field, and is kept in the notes.`);
  }

  private isFirst(subject: string | number): boolean {
    const { warned } = this.shared;
    return warned.size < warned.add(subject).size;
  }
}
