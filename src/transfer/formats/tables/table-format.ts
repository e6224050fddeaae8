import { addLegacyRows } from '../../legacy/tables.js';
import type { ReadableFormat } from '../../transfer.model.js';
import { InvalidFile } from '../file-errors.js';
import type { TextFormat } from '../format.js';
import { findHeader, parseTable, type Table } from '../parsing/table.js';
import type { ReadContext } from '../read-context.js';
import { toColumnKeys } from './columns.js';
import type { Layout } from './layout.js';
import { readTable } from './table-reader.js';

/** A format whose table may also come as a workbook's sheet. */
export interface TableFormat extends TextFormat {
  /** 0 for a row that is not its header, and more than 1 for one that surely is. */
  score: (names: string[]) => number;
  readTable: (table: Table, context: ReadContext) => unknown;
}

interface Description<Own extends string> {
  name: ReadableFormat;
  score: TableFormat['score'];
  /** For the refusal of a file without one. */
  header: string;
  /** A function, if the layout remembers anything from row to row. */
  layout: Layout<Own> | (() => Layout<Own>);
}

export function tableFormat<Own extends string>({
  name,
  score,
  header,
  layout,
}: Description<Own>): TableFormat {
  const getLayout = typeof layout === 'function' ? layout : (): Layout<Own> => layout;
  return {
    name,
    score,
    recognises: ({ text }) => findHeader(text, score) !== undefined,
    readTable: (table, context) => readTable(table, getLayout(), context),
    read(text, context) {
      const found = findHeader(text, score);
      if (!found) throw new InvalidFile(1, `no header was found with ${header}`);
      const table = parseTable(text, found);
      const before = context.records.length;
      const dates = readTable(table, getLayout(), context);
      addLegacyRows(context.records.slice(before), table, dates.shared, context);
    },
  };
}

/** Scores the header that has every column of one of these sets. Each set has spaces between its names. */
export function hasColumns(...signs: string[]): TableFormat['score'] {
  const sets = signs.map((sign) => sign.split(' '));
  return (names) => {
    const keys = toColumnKeys(names);
    return sets.some((set) => set.every((key) => keys.includes(key))) ? 2 : 0;
  };
}
