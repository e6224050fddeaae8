import type { TextFormat } from './format.js';
import { findHeader, type Header } from './parsing/table.js';
import { REVISION } from './revision.js';
import { COLUMNS, locateColumns } from './tables/columns.js';
import { tableFormat } from './tables/table-format.js';

/** Tickbox's own table, and any that a person keeps. */
export const csv = tableFormat({
  name: 'csv',
  score: knownColumns,
  header: 'a column named title, task or name',
  layout: { columns: COLUMNS, unset: REVISION },
});

/** An export's cells may hold anything, another app's header too. */
export const ownCsv: TextFormat = {
  ...csv,
  recognises: ({ start }) => /^"?id"?([,;\t|])"?title"?\1/i.test(start),
};

export function findCsvHeader(text: string): (Header & { known: number }) | undefined {
  const header = findHeader(text, knownColumns);
  return header && { ...header, known: knownColumns(header.names) };
}

/** How many of a row's cells name a column. None counts without a title. */
function knownColumns(names: string[]): number {
  const columns = locateColumns(names, COLUMNS);
  return columns.has('title') ? columns.size : 0;
}
