import { asana } from './asana.js';
import { csv } from './csv.js';
import { InvalidFile } from './file-errors.js';
import type { ZipFormat } from './format.js';
import { outlook } from './outlook.js';
import { ticktick } from './ticktick.js';
import { todoist } from './todoist.js';
import { firstTable } from './workbook/sheet-table.js';
import { isWorkbook } from './workbook/workbook.js';

/** The tables that their header tells apart. */
const FORMATS = [todoist, ticktick, outlook, asana, csv];

export const xlsx: ZipFormat = {
  name: 'xlsx',
  recognises: isWorkbook,
  async read(files, context) {
    const table = await firstTable(
      files,
      (names) => Math.max(...FORMATS.map(({ score }) => score(names))),
      context,
    );
    const format = table && FORMATS.find(({ score }) => score(table.names) > 0);
    if (!format)
      throw new InvalidFile(1, 'no visible sheet has a header with a column named title, task or name');
    format.readTable(table, context);
  },
};
