import { pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { BrokenFile, MAX_TODOS, tooMany } from '../reading.js';
import { breaksIn, type FileText, type Line } from './file-text.js';

export const MAX_COLUMNS = 500;
/** How many rows that hold anything may be a title, and so are searched for the header. */
export const HEADER_WITHIN = 20;
const MAX_ROWS = MAX_TODOS * 5;
const DELIMITERS = [',', ';', '\t', '|'];
const MAX_HEADER = 64 * 1024;
/** The parser takes up to 20 microseconds for a row, which may be two characters long. */
const AT_ONCE = 2048;
const OPTIONS: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  skip_empty_lines: true,
  ignore_last_delimiters: MAX_COLUMNS,
  max_record_size: 4_000_000,
};

export interface Header extends Line {
  delimiter: string;
  names: string[];
}

export interface Row {
  line: number;
  cells: string[];
}

/** A CSV file or a sheet: its header's line and names, and the rows below it, as text. */
export interface Table {
  line: number;
  names: string[];
  rows: Row[];
  /** A workbook may count its days from 1904. */
  from1904?: boolean;
}

/** A header's name as columns are matched: `Due Date` and `due_date` are both `duedate`. */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The best header among the first lines, which may begin with a title. `score` is 0 for a row that is none. */
export async function findHeader(
  text: FileText,
  score: (names: string[]) => number,
): Promise<Header | undefined> {
  let best: Header | undefined;
  let [highest, seen] = [0, 0];
  for await (const lines of text.lines()) {
    for (const line of lines) {
      for (const delimiter of DELIMITERS) {
        const names = cellsOf(line.content.slice(0, MAX_HEADER), delimiter);
        const points = score(names);
        if (points > highest) [best, highest] = [{ ...line, delimiter, names }, points];
        if (text.pace.isDue) await text.pace.rest();
      }
      if (++seen === HEADER_WITHIN || highest > 1) return best;
    }
  }
  return best;
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parseNow(line, { ...OPTIONS, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

/** Keeps a row that holds anything. */
export function addRow({ names, rows }: Table, row: Row): void {
  const { cells } = row;
  // Joining two exports repeats the header.
  const repeatsHeader = cells.length > 1 && cells.every((cell, index) => cell === names[index]);
  if (cells.some((cell) => cell.trim()) && !repeatsHeader) rows.push(row);
  if (rows.length > MAX_ROWS) throw tooMany('rows', MAX_ROWS);
}

export async function tableAt(text: FileText, header: Header): Promise<Table> {
  const table: Table = { line: header.line, names: header.names, rows: [] };
  let lastLine = header.line;
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    lastLine = header.line + lines;
    const line = lastLine - cells.reduce((breaks, cell) => breaks + breaksIn(cell), 0);
    if (cells.slice(header.names.length).some(Boolean)) {
      throw new BrokenFile(
        line,
        'this row has more cells than the header. Put quotes around text that holds the separator',
      );
    }
    addRow(table, { line, cells });
    return null;
  };

  async function* chunks(): AsyncGenerator<Buffer> {
    const body = text.part(Math.min(header.end + 1, text.length));
    for await (const { piece } of body.pieces(AT_ONCE)) yield Buffer.from(piece);
  }
  // A single column has no separator, so a spreadsheet may have left its commas without quotes.
  const ignore_last_delimiters = header.names.length === 1 ? 1 : MAX_COLUMNS;
  const parser = parse({ ...OPTIONS, delimiter: header.delimiter, ignore_last_delimiters, on_record: keep });
  try {
    await pipeline(chunks, parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new BrokenFile(
      lastLine + 1,
      error.code.includes('QUOTE') ? 'a quote is not closed where its cell ends' : 'this row is too long',
    );
  }
  return table;
}
