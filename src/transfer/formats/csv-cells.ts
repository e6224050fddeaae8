import type { List } from '../../lists/list.entity.js';
import { remainingRule } from '../../todos/recurrence/series.js';
import type { Todo } from '../../todos/todo.entity.js';

/** What a spreadsheet would run. Text that only looks guarded is guarded too, so that import can tell. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

export function withFormulaGuard(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

interface TodoInList {
  todo: Todo;
  list: List;
}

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
} satisfies Record<string, (item: TodoInList) => string | number | boolean | null>;

export type TodoColumn = keyof typeof CELLS;
export const TODO_COLUMNS = Object.keys(CELLS) as TodoColumn[];

/** Newer columns follow the comments, so that a program that counts columns finds the others where they were. */
export const BEFORE_COMMENTS = TODO_COLUMNS.slice(0, TODO_COLUMNS.indexOf('start'));
export const AFTER_COMMENTS = TODO_COLUMNS.slice(BEFORE_COMMENTS.length);
export const OWN_COLUMNS = [...BEFORE_COMMENTS, 'comments', ...AFTER_COMMENTS, 'revision'];

/** A cell's text, before it is guarded and quoted. */
export function exportedCell(column: TodoColumn, item: TodoInList): string {
  return String(CELLS[column](item) ?? '');
}
