import { stringify } from 'csv-stringify/sync';
import {
  AFTER_COMMENTS,
  BEFORE_COMMENTS,
  exportedCell,
  OWN_COLUMNS,
  withFormulaGuard,
} from '../../formats/csv-cells.js';
import { checksum, formatRevision } from '../../formats/revision.js';
import type { Writer } from './writer.js';

/** The comments' cell is a JSON array in quotes, or empty. Its checksum is undefined until it has a comment. */
export const csvWriter: Writer<{ commentsChecksum?: number }> = {
  createState: () => ({}),

  // Without the byte-order mark, Excel does not read UTF-8.
  header: () => `\ufeff${OWN_COLUMNS.join()}\r\n`,

  todo(item, state) {
    state.commentsChecksum = undefined;
    return `${joinCells(BEFORE_COMMENTS.map((column) => exportedCell(column, item)))},`;
  },

  comment({ body }, state) {
    const isFirst = state.commentsChecksum === undefined;
    const json = (isFirst ? '[' : ',') + JSON.stringify(body);
    state.commentsChecksum = checksum(json, state.commentsChecksum);
    return (isFirst ? '"' : '') + json.replaceAll('"', '""');
  },

  afterComments(item, { commentsChecksum }, { database }) {
    const hasComments = commentsChecksum !== undefined;
    const revision = formatRevision({
      database,
      version: item.todo.version,
      list: checksum(exportedCell('list', item).trim()),
      comments: checksum(hasComments ? ']' : '', commentsChecksum),
    });
    const cells = joinCells(AFTER_COMMENTS.map((column) => exportedCell(column, item)));
    return `${hasComments ? ']"' : ''},${cells},${revision}\r\n`;
  },
};

function joinCells(cells: string[]): string {
  return stringify([cells.map(withFormulaGuard)], {
    quoted_match: /[\s;]/,
    record_delimiter: 'windows',
    eof: false,
  });
}
