import { Readable } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { BrokenFile, MAX_TODOS, type Reading, tooMany } from '../reading.js';
import { lineAt, linesOf } from './decode.js';

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK = 64 * 1024;
const OPTIONS: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
  skip_empty_lines: true,
  ignore_last_delimiters: 500,
  max_record_size: 4_000_000,
};

export interface Header {
  line: number;
  delimiter: string;
  names: string[];
}

export interface Row {
  line: number;
  cells: string[];
}

/** A header's name as columns are matched: `Due Date` and `due_date` are both `duedate`. */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The best header among the first lines, which may begin with a title. `score` is 0 for a row that is none. */
export function findHeader(text: string, score: (keys: string[]) => number): Header | undefined {
  let best: Header | undefined;
  let [highest, seen] = [0, 0];
  for (const { line, content } of linesOf(text)) {
    for (const delimiter of DELIMITERS) {
      const names = cellsOf(content.slice(0, CHUNK), delimiter);
      const points = score(names.map(columnKey));
      if (points > highest) [best, highest] = [{ line, delimiter, names }, points];
    }
    if (++seen === 20 || highest > 1) break;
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

/** The rows below the header that hold anything. */
export async function readRows(text: string, header: Header, reading: Reading): Promise<Row[]> {
  let start = 0;
  for (let line = 1; line <= header.line; line++) start = text.indexOf('\n', start) + 1 || text.length;
  const rows: Row[] = [];
  let lastLine = header.line;
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    lastLine = header.line + lines;
    const line = lastLine - cells.reduce((breaks, cell) => breaks + lineAt(cell, cell.length) - 1, 0);
    if (cells.slice(header.names.length).some(Boolean)) {
      throw new BrokenFile(
        line,
        'this row has more cells than the header. Put quotes around text that holds the separator',
      );
    }
    // Joining two exports repeats the header.
    const repeatsHeader = cells.length > 1 && cells.every((cell, index) => cell === header.names[index]);
    if (cells.some((cell) => cell.trim()) && !repeatsHeader) rows.push({ line, cells });
    if (rows.length > MAX_TODOS * 5) throw tooMany('rows', MAX_TODOS * 5);
    return null;
  };

  async function* chunks(bytes: Buffer): AsyncGenerator<Buffer> {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      yield bytes.subarray(at, at + CHUNK);
      await reading.breathe(true);
    }
  }
  const parser = parse({ ...OPTIONS, delimiter: header.delimiter, on_record: keep });
  try {
    await Readable.from(chunks(Buffer.from(text.slice(start))))
      .pipe(parser)
      .toArray();
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new BrokenFile(
      lastLine + 1,
      error.code.includes('QUOTE') ? 'a quote is not closed where its cell ends' : 'this row is too long',
    );
  }
  return rows;
}
