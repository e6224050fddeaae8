import { stringify } from 'csv-stringify/sync';
import { remainingRule } from '../../todos/recurrence/series.js';
import type { Exported, Writer } from './format.js';

/** What a spreadsheet would run. Text that only looks guarded is guarded too, so that import can tell. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

const COLUMNS: Record<string, (item: Exported) => string | number | boolean | null> = {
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
};

export const csvWriter: Writer = {
  contentType: 'text/csv',
  fileName: 'tickbox.csv',
  async *write(todos) {
    // Without the mark, Excel does not read UTF-8.
    yield `\ufeff${Object.keys(COLUMNS).join()},comments\r\n`;
    for await (const item of todos) {
      const cells = Object.values(COLUMNS).map((valueOf) => String(valueOf(item) ?? ''));
      const guarded = cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
      yield `${stringify([guarded], { quoted_match: /[\s;]/, record_delimiter: 'windows', eof: false })},`;
      yield* commentsCell(item);
    }
  },
};

/** The end of a row: a JSON array in quotes, or nothing. In pieces, since it may be of any length. */
async function* commentsCell({ comments }: Exported): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const { body } of comments) {
    yield (isEmpty ? '"[' : ',') + JSON.stringify(body).replaceAll('"', '""');
    isEmpty = false;
  }
  yield isEmpty ? '\r\n' : ']"\r\n';
}
