import { asana } from './asana.js';
import { csv } from './csv.js';
import type { ZipFormat } from './format.js';
import { outlook } from './outlook.js';
import { BrokenFile } from './reading.js';
import { ticktick } from './ticktick.js';
import { todoist } from './todoist.js';
import { firstTable } from './workbook/sheet-table.js';
import { isWorkbook } from './workbook/workbook.js';

/** The tables that their header tells apart. */
const FORMATS = [todoist, ticktick, outlook, asana, csv];

export const xlsx: ZipFormat = {
  name: 'xlsx',
  recognises: isWorkbook,
  async read(files, reading) {
    const table = await firstTable(
      files,
      (names) => Math.max(...FORMATS.map(({ score }) => score(names))),
      reading,
    );
    const format = table && FORMATS.find(({ score }) => score(table.names) > 0);
    if (!format)
      throw new BrokenFile(1, 'no visible sheet has a header with a column named title, task or name');
    format.readTable(table, reading);
  },
};
