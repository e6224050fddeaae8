import type { Todo } from '../todo.entity.js';

/** SQL for about how many bytes the row `todo` takes. Both engines know it without reading them. */
export const SIZE_SQL = ['notes', 'extra', 'searchText', 'labelKeys']
  .map((column) => `octet_length(todo."${column}")`)
  .join(' + ');

/** A query that goes through many rows must not look inside one of these. It leaves them to a smaller query. */
export const IS_LARGE_SQL = `${SIZE_SQL} > 4096`;

/** A page's query gives null in place of a longer value. */
export const PAGE_BYTE_LIMITS = { notes: 2048, extra: 2048, labels: 2048 };

export function isFullyLoaded({ notes, extra, labels }: Todo): boolean {
  return !([notes, extra, labels] as unknown[]).includes(null);
}
