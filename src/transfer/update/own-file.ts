import { OWN_COLUMNS } from '../formats/csv-cells.js';
import { InvalidFile } from '../formats/file-errors.js';
import { findHeader, parseTable } from '../formats/parsing/table.js';
import { isZip, openZip } from '../formats/parsing/zip.js';
import type { ReadContext } from '../formats/read-context.js';
import { toColumnKeys } from '../formats/tables/columns.js';
import { openTextFile } from '../formats/text-file.js';
import { firstTable } from '../formats/workbook/sheet-table.js';
import { isWorkbook } from '../formats/workbook/workbook.js';
import { type ReadableFormat, UPDATING } from '../transfer.model.js';
import type { EditedFile } from './edited-file.js';
import { openEditedJson } from './edited-json.js';
import { openEditedTable } from './edited-table.js';

const OWN_KEYS = new Set(toColumnKeys(OWN_COLUMNS));
const NOT_OURS =
  "mode=update reads only Tickbox's own csv and json exports, as they are or saved as xlsx, with their ids";

/** Opens an export of Tickbox's own, and refuses any other file. */
export async function openOwnFile(
  bytes: Buffer,
  context: ReadContext,
  named?: ReadableFormat,
): Promise<EditedFile> {
  const open = isZip(bytes) ? openWorkbook : openText;
  const file = named && !UPDATING.includes(named) ? undefined : await open(bytes, context);
  if (!file) throw new InvalidFile(1, NOT_OURS, 'mode');
  return file;
}

async function openWorkbook(bytes: Buffer, context: ReadContext): Promise<EditedFile | undefined> {
  const files = await openZip(bytes);
  const table = isWorkbook(files) ? await firstTable(files, ownColumns, context) : undefined;
  return table && openEditedTable('xlsx', table, context);
}

function openText(bytes: Buffer, context: ReadContext): EditedFile | undefined {
  const { text, start } = openTextFile(bytes, context);
  if (start.startsWith('{')) return openEditedJson(text, context);
  const header = findHeader(text, ownColumns);
  return header && openEditedTable('csv', parseTable(text, header), context);
}

/** How many of a row's cells name an export's column. It takes the ids and one more. */
function ownColumns(names: string[]): number {
  const keys = toColumnKeys(names).filter((key) => OWN_KEYS.has(key));
  return keys.includes('id') && keys.length > 1 ? keys.length : 0;
}
