import { InvalidFile, tooManyError } from '../file-errors.js';
import { MAX_COLUMNS, type Row } from '../parsing/table.js';
import { MAX_UNPACKED } from '../parsing/zip.js';
import { formatSerialDate } from '../tables/date-spellings.js';
import { CellText } from './cell-text.js';
import type { Workbook } from './workbook.js';
import type { Attributes, XmlListener } from './xml.js';

/** The empty cells to the left of one take memory, and no room in the file. */
const MAX_CELLS = 10_000_000;
/** The last day of 9999, whichever year the count starts in. */
const LAST_SERIAL = 2_957_003;

/** Turns a sheet's elements into rows of text, such as a CSV file has. `onRow` gets those that hold anything. */
export class SheetRows implements XmlListener {
  /** The first row with a formula that was never worked out. */
  uncomputed?: number;
  private row: Row = { line: 0, cells: [] };
  private column = -1;
  private cell: Attributes = {};
  private lacksValue = false;
  private readonly content = new CellText();
  private readonly used = { cells: 0, characters: 0 };

  constructor(
    private readonly workbook: Workbook,
    private readonly onRow: (row: Row) => void,
    readonly isDone?: () => boolean,
  ) {}

  open(name: string, attributes: Attributes): void {
    this.content.open(name);
    if (name === 'row') {
      const line = /^[1-9]\d{0,8}$/.test(attributes.r ?? '') ? Number(attributes.r) : this.row.line + 1;
      [this.row, this.column] = [{ line, cells: [] }, -1];
    } else if (name === 'c') {
      this.column = findColumnIndex(attributes.r) ?? this.column + 1;
      [this.cell, this.lacksValue] = [attributes, false];
    } else if (name === 'f') {
      // A formula whose result is empty text has that type.
      this.lacksValue = this.cell.t !== 'str';
    }
  }

  text(text: string): void {
    this.content.text(text);
  }

  close(name: string): void {
    this.content.close(name);
    if (name === 'c') this.place(this.content.take());
    if (name === 'row' && this.row.cells.length > 0) this.onRow(this.row);
  }

  private place(stored: string): void {
    const { line, cells } = this.row;
    if (stored === '' && this.lacksValue) this.uncomputed ??= line;
    const text = stored && this.shown(stored);
    if (text.trim() === '') return;
    if (this.column >= MAX_COLUMNS) throw tooManyError('columns', MAX_COLUMNS);
    this.used.cells += Math.max(0, this.column + 1 - cells.length);
    if (this.used.cells > MAX_CELLS) throw tooManyError('cells', MAX_CELLS);
    // A shared string is stored once, however many cells show it.
    this.used.characters += text.length;
    if (this.used.characters > MAX_UNPACKED) throw tooManyError('characters in its cells', MAX_UNPACKED);
    while (cells.length < this.column) cells.push('');
    cells[this.column] = text;
  }

  private shown(stored: string): string {
    const { t: type = 'n', s: style = 0 } = this.cell;
    const { strings, dateStyles, from1904 } = this.workbook;
    if (type === 'b') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
    if (type === 'd') return stored.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
    if (type === 's') {
      const text = strings[Number(stored)];
      if (text === undefined)
        throw new InvalidFile(this.row.line, 'the workbook is damaged: a text is missing');
      return text;
    }
    const number = type === 'n' ? Number(stored) : NaN;
    if (!Number.isFinite(number)) return stored;
    if (dateStyles[Number(style)] && number >= 0 && number <= LAST_SERIAL)
      return formatDateCell(number, from1904);
    // A spreadsheet shows fifteen digits, and stores seventeen.
    return Number.isInteger(number) ? String(number) : String(Number(number.toPrecision(15)));
  }
}

/** Less than a day is only a time. */
function formatDateCell(serial: number, from1904: boolean): string {
  const text = formatSerialDate(serial, from1904);
  return serial < 1 ? text.slice(11, 16) || '00:00' : text;
}

/** `C7` is in column 2. */
function findColumnIndex(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}
