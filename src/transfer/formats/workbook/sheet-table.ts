import { quote } from '../file-errors.js';
import { addRow, MAX_ROWS_BEFORE_HEADER, type Row, type Table } from '../parsing/table.js';
import type { ZippedFile } from '../parsing/zip.js';
import type { ReadContext } from '../read-context.js';
import { SheetRows } from './sheet.js';
import { openWorkbook, type Sheet, type Workbook } from './workbook.js';
import { walkXml } from './xml.js';

type Score = (names: string[]) => number;

const UNCOMPUTED =
  'A formula has no stored result, so its cell is empty. Open the file in a spreadsheet and save it.';

/** The first visible sheet that has a header and rows. `score` is 0 for a row that is no header. */
export async function firstTable(
  files: ZippedFile[],
  score: Score,
  context: ReadContext,
): Promise<Table | undefined> {
  const workbook = await openWorkbook(files);
  let table: Table | undefined;
  for (const sheet of workbook.sheets) {
    const [header, ...below] = fromHeaderOn(await firstRows(sheet, workbook), score);
    if (!header) continue;
    if (!table?.rows.length) table = await tableBelow(header, sheet, workbook, context);
    else if (below.length > 0)
      context.warn(1, `Only one sheet is read, and ${quote(sheet.name)} was left out. Import it by itself.`);
  }
  return table;
}

async function firstRows({ file }: Sheet, workbook: Workbook): Promise<Row[]> {
  const rows: Row[] = [];
  const hasEnough = (): boolean => rows.length > MAX_ROWS_BEFORE_HEADER;
  await walkXml(file, new SheetRows(workbook, (row) => rows.push(row), hasEnough));
  return rows.slice(0, MAX_ROWS_BEFORE_HEADER + 1);
}

/** As in a text file, the first row that surely is the header, or else the likeliest. */
function fromHeaderOn(rows: Row[], score: Score): Row[] {
  const scores = rows.slice(0, MAX_ROWS_BEFORE_HEADER).map(({ cells }) => Math.min(score(cells), 2));
  const highest = Math.max(0, ...scores);
  return highest > 0 ? rows.slice(scores.indexOf(highest)) : [];
}

async function tableBelow(
  header: Row,
  { file }: Sheet,
  workbook: Workbook,
  context: ReadContext,
): Promise<Table> {
  const names = header.cells.map((name) => name.trim());
  const table: Table = { line: header.line, names, rows: [], from1904: workbook.from1904 };
  const rows = new SheetRows(workbook, (row) => {
    if (row.line <= header.line) return;
    // In a sheet, a cell to the right of the header is no sign of a stray separator.
    while (names.length < row.cells.length) names.push('');
    addRow(table, row);
  });
  await walkXml(file, rows);
  if (rows.uncomputed) context.warn(rows.uncomputed, UNCOMPUTED);
  return table;
}
