import type { KeyboardEvent, MouseEvent } from 'react';
import type { Todo } from 'tickbox/client';
import { canEdit, runOnTodos, selectedTodos, TODO_KEYS } from '../shortcuts';
import { select, toggleSelected, useSelection } from '../state/selection';
import { reorderTodo, updateTodo } from '../state/todo-actions';
import { currentTodos } from '../state/todos';
import type { Row } from './rows';

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

function selectRange(rows: Row[], from: number, to: number): void {
  const range = rows.slice(Math.min(from, to), Math.max(from, to) + 1);
  select([
    ...(useSelection.getState().ids ?? []),
    ...range.flatMap(({ todo }) => (todo && canEdit(todo) ? todo.id : [])),
  ]);
}

/** Makes a todo a subtask of the sibling above it, or a sibling of its parent. */
function nest(todo: Todo, deeper: boolean, above: Row[]): void {
  const sibling = above.findLast((row) => row.todo?.parentId === todo.parentId)?.todo;
  const parentId = deeper ? sibling?.id : currentTodos().get(todo.parentId ?? 0)?.parentId;
  if (parentId !== undefined) updateTodo(todo, { parentId });
}

/** Carries out a key on the active row. Gives the index of the row to focus, or nothing if the key has no meaning. */
export function handleRowKey(
  event: KeyboardEvent,
  rows: Row[],
  active: number,
  ordered: boolean,
): number | undefined {
  const [{ key, altKey, shiftKey }, todo] = [event, rows[active]?.todo];
  if (!todo) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (key !== 'a' || todo.deletedAt) return undefined;
    selectRange(rows, 0, rows.length);
    return active;
  }
  if (key === 'Home') return rows.findIndex((row) => row.todo);
  if (key === 'End') return rows.length - 1;

  const step = STEPS[key];
  if (step) {
    const onward = step === 1 ? rows.slice(active + 1) : rows.slice(0, active).reverse();
    if (altKey) {
      const sibling = onward.find((row) => row.todo?.parentId === todo.parentId)?.todo;
      if (ordered && canEdit(todo) && sibling) reorderTodo(todo, step === 1 ? 'after' : 'before', sibling);
      return active;
    }
    const next = active + step * (onward.findIndex((row) => row.todo) + 1);
    if (shiftKey && !todo.deletedAt) selectRange(rows, active, next);
    return next;
  }

  const [action, selected] = [TODO_KEYS[key], selectedTodos()];
  if (altKey || !canEdit(todo)) return undefined;
  // A key that is held down would go on to the rows that take this one's place.
  if (event.repeat) return action && active;
  if (key === 's') toggleSelected(todo.id);
  else if (ordered && (key === '[' || key === ']')) nest(todo, key === ']', rows.slice(0, active));
  else if (action) runOnTodos(selected.length > 0 ? selected : [todo], action);
  else return undefined;
  return active;
}

/** A click selects with Ctrl, Cmd or Shift held, and while a selection is being made. Shift reaches back to `from`. */
export function selectByClick(event: MouseEvent, rows: Row[], from: number, index: number): void {
  const [todo, selecting] = [rows[index]?.todo, useSelection.getState().ids !== undefined];
  if (!todo || !canEdit(todo) || !(selecting || event.shiftKey || event.ctrlKey || event.metaKey)) return;
  event.stopPropagation();
  if (event.shiftKey) selectRange(rows, from, index);
  else toggleSelected(todo.id);
}
