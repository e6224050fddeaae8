import type { Todo } from 'tickbox/client';
import { addDays } from '../../src/shared/calendar';
import { nextMonday, todayIn } from './dates';
import { me } from './session/current-user';
import { closeTodo, goTo, openDialog, useNavigation } from './state/navigation';
import { endSelection, useSelection } from './state/selection';
import { runToastAction, toast } from './state/toasts';
import { completeTodos, reschedule, toggleCompleted, trashTodos } from './state/todo-actions';
import { currentTodos } from './state/todos';
import { undoLast } from './state/undo';
import { useReplica } from './sync/replica';
import { filterTodos } from './todos/filter-todos';

export const SHORTCUTS = [
  ['N', 'Add a todo'],
  ['/', 'Search'],
  ['1 2 3', 'Inbox, Today, Upcoming'],
  ['↑ ↓', 'Go through the todos'],
  ['Enter', 'Open the details'],
  ['X', 'Complete'],
  ['T M W', 'Due today, tomorrow, next week'],
  ['D', 'Pick a date, or skip a repeat'],
  ['O', 'Reschedule all that is overdue'],
  ['V', 'Move to a list'],
  ['L', 'Label'],
  ['Delete', 'Move to the trash'],
  ['Alt ↑ ↓', 'Reorder'],
  ['] [', 'Make a subtask, or lift one out'],
  ['S', 'Select'],
  ['Shift ↑ ↓', 'Select several'],
  ['Ctrl A', 'Select all'],
  ['Z', 'Undo'],
  ['Y', 'Accept what a notice offers'],
  ['Esc', 'Close'],
  ['?', 'Show this list'],
] as const;

const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(selector);
const focusFirstRow = (): void => find('.row [tabindex="0"]')?.focus();
const focusEntry = (): void => find('#entry')?.focus();
const today = (): string => todayIn(me().timeZone);

/** These act on the selection, or else on the focused row or the open todo. */
export const TODO_KEYS: Record<string, ((todos: Todo[]) => void) | undefined> = {
  x: (todos) => (todos.length === 1 ? todos.forEach(toggleCompleted) : completeTodos(todos)),
  t: (todos) => reschedule(todos, today()),
  m: (todos) => reschedule(todos, addDays(today(), 1)),
  w: (todos) => reschedule(todos, nextMonday(today())),
  d: (todos) => openDialog('reschedule', todos),
  v: (todos) => openDialog('move', todos),
  l: (todos) => openDialog('labels', todos),
  Delete: trashTodos,
  Backspace: trashTodos,
};

const KEYS: Record<string, (() => void) | undefined> = {
  n: focusEntry,
  '/': () => (useNavigation.getState().view?.name === 'search' ? focusEntry() : goTo({ name: 'search' })),
  1: () => goTo({ name: 'inbox' }),
  2: () => goTo({ name: 'today' }),
  3: () => goTo({ name: 'upcoming' }),
  o: rescheduleOverdue,
  y: runToastAction,
  z: undoLast,
  '?': () => openDialog('shortcuts'),
};

export function canEdit({ listId, deletedAt }: Todo): boolean {
  return !deletedAt && useReplica.getState().list.get(listId)?.role !== 'viewer';
}

function findEditableTodos(ids: Iterable<number>): Todo[] {
  return [...ids].flatMap((id) => currentTodos().get(id) ?? []).filter(canEdit);
}

export function rescheduleOverdue(): void {
  const filter = { completed: false, archived: false, dueTo: addDays(today(), -1) };
  const overdue = filterTodos(currentTodos().values(), filter).filter(canEdit);
  if (overdue.length > 0) openDialog('reschedule', overdue);
  else toast('Nothing of yours is overdue');
}

export function selectedTodos(): Todo[] {
  return findEditableTodos(useSelection.getState().ids ?? []);
}

/** A dialog ends the selection when something is chosen in it. */
export function runOnTodos(todos: Todo[], action: (todos: Todo[]) => void): void {
  if (todos.length > 0) action(todos);
  if (!useNavigation.getState().dialog) endSelection();
}

function findShortcutAction(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  target: HTMLElement,
): (() => void) | undefined {
  if (key === 'ArrowDown' && target.matches('#entry, body, h1')) return focusFirstRow;
  const typing = target.matches('input:not([type=checkbox]), textarea, select');
  const command = ctrlKey || metaKey;
  // In a box with text, Ctrl+Z is the box's own.
  if (command && key === 'z' && (!typing || target.matches('#entry:placeholder-shown'))) return undoLast;
  if (typing || command || altKey) return undefined;

  const [onTodos, { openId }] = [TODO_KEYS[key], useNavigation.getState()];
  if (!onTodos) return KEYS[key];
  const todos = openId && target.matches('.detail') ? findEditableTodos([openId]) : selectedTodos();
  return todos.length > 0 ? () => runOnTodos(todos, onTodos) : undefined;
}

/** The shortcuts that work anywhere. Those of a row are in TodoList. */
export function handleShortcut(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing || useNavigation.getState().dialog) return;
  if (event.key === 'Escape') {
    target.blur();
    useNavigation.setState({ menuOpen: false });
    endSelection();
    closeTodo();
    requestAnimationFrame(focusFirstRow);
    return;
  }
  const action = findShortcutAction(event, target);
  if (!action) return;
  event.preventDefault();
  action();
}
