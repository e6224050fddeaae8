import { CsvError, type Options, parse } from 'csv-parse/sync';
import { countLineBreaks, type Line, splitLines } from '../../../common/text/lines.js';
import { InvalidFile, MAX_TODOS, tooManyError } from '../file-errors.js';

export const MAX_COLUMNS = 500;
/** How many rows that hold anything may be a title, and so are searched for the header. */
export const MAX_ROWS_BEFORE_HEADER = 20;
const MAX_ROWS = MAX_TODOS * 5;
const DELIMITERS = [',', ';', '\t', '|'];
const MAX_HEADER = 64 * 1024;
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
export function findHeader(text: string, score: (names: string[]) => number): Header | undefined {
  let best: Header | undefined;
  let [highest, seen] = [0, 0];
  for (const line of splitLines(text)) {
    for (const delimiter of DELIMITERS) {
      const names = parseCells(line.content.slice(0, MAX_HEADER), delimiter);
      const points = score(names);
      if (points > highest) [best, highest] = [{ ...line, delimiter, names }, points];
    }
    if (++seen === MAX_ROWS_BEFORE_HEADER || highest > 1) return best;
  }
  return best;
}

function parseCells(line: string, delimiter: string): string[] {
  try {
    return parse(line, { ...OPTIONS, delimiter })[0] ?? [];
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
  if (rows.length > MAX_ROWS) throw tooManyError('rows', MAX_ROWS);
}

export function parseTable(text: string, header: Header): Table {
  const table: Table = { line: header.line, names: header.names, rows: [] };
  let lastLine = header.line;
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    lastLine = header.line + lines;
    const line = lastLine - cells.reduce((breaks, cell) => breaks + countLineBreaks(cell), 0);
    if (cells.slice(header.names.length).some(Boolean)) {
      throw new InvalidFile(
        line,
        'this row has more cells than the header. Put quotes around text that holds the separator',
      );
    }
    addRow(table, { line, cells });
    return null;
  };

  // A single column has no separator, so a spreadsheet may have left its commas without quotes.
  const ignore_last_delimiters = header.names.length === 1 ? 1 : MAX_COLUMNS;
  try {
    parse(Buffer.from(text.slice(header.end + 1)), {
      ...OPTIONS,
      delimiter: header.delimiter,
      ignore_last_delimiters,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InvalidFile(
      lastLine + 1,
      error.code.includes('QUOTE') ? 'a quote is not closed where its cell ends' : 'this row is too long',
    );
  }
  return table;
}
