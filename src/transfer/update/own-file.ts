import { OWN_COLUMNS } from '../formats/csv-cells.js';
import { glimpseOf } from '../formats/glimpse.js';
import { findHeader, tableAt } from '../formats/parsing/table.js';
import { isZip, openZip } from '../formats/parsing/zip.js';
import { BrokenFile, type Reading } from '../formats/reading.js';
import { keysOf } from '../formats/tables/columns.js';
import { firstTable } from '../formats/workbook/sheet-table.js';
import { isWorkbook } from '../formats/workbook/workbook.js';
import { type ReadableFormat, UPDATING } from '../transfer.model.js';
import type { EditedFile } from './edited-file.js';
import { editedJson } from './edited-json.js';
import { editedTable } from './edited-table.js';

const OWN_KEYS = new Set(keysOf(OWN_COLUMNS));
const NOT_OURS =
  "mode=update reads only Tickbox's own csv and json exports, as they are or saved as xlsx, with their ids";

/** Opens an export of Tickbox's own, and refuses any other file. */
export async function openOwnFile(
  bytes: Buffer,
  reading: Reading,
  named?: ReadableFormat,
): Promise<EditedFile> {
  const open = isZip(bytes) ? openWorkbook : openText;
  const file = named && !UPDATING.includes(named) ? undefined : await open(bytes, reading);
  if (!file) throw new BrokenFile(1, NOT_OURS, 'mode');
  return file;
}

async function openWorkbook(bytes: Buffer, reading: Reading): Promise<EditedFile | undefined> {
  const files = await openZip(bytes);
  const table = isWorkbook(files) ? await firstTable(files, ownColumns, reading) : undefined;
  return table && editedTable('xlsx', table, reading);
}

function openText(bytes: Buffer, reading: Reading): EditedFile | undefined {
  const { text, start } = glimpseOf(bytes, reading);
  if (start.startsWith('{')) return editedJson(text, reading);
  const header = findHeader(text, ownColumns);
  return header && editedTable('csv', tableAt(text, header), reading);
}

/** How many of a row's cells name an export's column. It takes the ids and one more. */
function ownColumns(names: string[]): number {
  const keys = keysOf(names).filter((key) => OWN_KEYS.has(key));
  return keys.includes('id') && keys.length > 1 ? keys.length : 0;
}
