import { stringify } from 'csv-stringify/sync';
import { remainingRule } from '../../todos/recurrence/series.js';
import type { Exported, Writer } from './format.js';
import { checksum, formatRevision } from './revision.js';

/** What a spreadsheet would run. Text that only looks guarded is guarded too, so that import can tell. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

type Placed = Pick<Exported, 'todo' | 'list'>;

const CELLS = {
  id: ({ todo }) => todo.id,
  title: ({ todo }) => todo.title,
  completed: ({ todo }) => todo.completed,
  due: ({ todo }) => todo.due,
  priority: ({ todo }) => todo.priority,
  labels: ({ todo: { labels } }) =>
    labels.some((label) => /[,;]|^\["/.test(label)) ? JSON.stringify(labels) : labels.join(', '),
  list: ({ list }) => (list.inbox ? null : list.name),
  notes: ({ todo }) => todo.notes,
  recurrence: ({ todo }) => remainingRule(todo),
  repeatFrom: ({ todo }) => todo.repeatFrom,
  timeZone: ({ todo }) => todo.timeZone,
  parentId: ({ todo }) => todo.parentId,
  createdAt: ({ todo }) => todo.createdAt,
  completedAt: ({ todo }) => todo.completedAt,
  start: ({ todo }) => todo.start,
} satisfies Record<string, (item: Placed) => string | number | boolean | null>;

export type TodoColumn = keyof typeof CELLS;
export const TODO_COLUMNS = Object.keys(CELLS) as TodoColumn[];

/** `start` follows the comments, so that a program that counts columns finds the others where they were. */
const BEFORE_COMMENTS = TODO_COLUMNS.filter((column) => column !== 'start');
export const OWN_COLUMNS = [...BEFORE_COMMENTS, 'comments', 'start', 'revision'];

/** A cell's text, before it is guarded and quoted. */
export function exportedCell(column: TodoColumn, item: Placed): string {
  return String(CELLS[column](item) ?? '');
}

export const csvWriter: Writer = {
  contentType: 'text/csv',
  fileName: 'tickbox.csv',
  async *write(todos, { database }) {
    // Without the mark, Excel does not read UTF-8.
    yield `\ufeff${OWN_COLUMNS.join()}\r\n`;
    for await (const item of todos) {
      const cells = BEFORE_COMMENTS.map((column) => exportedCell(column, item));
      const guarded = cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
      yield `${stringify([guarded], { quoted_match: /[\s;]/, record_delimiter: 'windows', eof: false })},`;
      const comments = yield* commentsCell(item);
      const list = checksum(exportedCell('list', item).trim());
      const revision = formatRevision({ database, version: item.todo.version, list, comments });
      yield `,${exportedCell('start', item)},${revision}\r\n`;
    }
  },
};

/** A JSON array in quotes, or nothing. In pieces, since it may be of any length. Gives its checksum. */
async function* commentsCell({ comments }: Exported): AsyncGenerator<string, number> {
  let sum: number | undefined;
  for await (const { body } of comments) {
    const piece = (sum === undefined ? '[' : ',') + JSON.stringify(body);
    yield (sum === undefined ? '"' : '') + piece.replaceAll('"', '""');
    sum = checksum(piece, sum);
  }
  if (sum === undefined) return checksum('');
  yield ']"';
  return checksum(']', sum);
}
