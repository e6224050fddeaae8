import { goTo, openDialog, openTodo, useNavigation } from './state/navigation';
import { undoLast } from './state/toasts';

export const SHORTCUTS = [
  ['N', 'Add a todo'],
  ['/', 'Search'],
  ['1 2 3', 'Inbox, Today, Upcoming'],
  ['↑ ↓', 'Go through the todos'],
  ['Enter', 'Open the details'],
  ['X', 'Complete'],
  ['Delete', 'Move to the trash'],
  ['Alt ↑ ↓', 'Reorder'],
  ['Z', 'Undo a completion or deletion'],
  ['Esc', 'Close'],
  ['?', 'Show this list'],
] as const;

const focus = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();
const toFirstRow = (): void => focus('.row [tabindex="0"]');

const KEYS: Record<string, (() => void) | undefined> = {
  n: () => focus('#entry'),
  '/': () => (useNavigation.getState().view.name === 'search' ? focus('#entry') : goTo({ name: 'search' })),
  1: () => goTo({ name: 'inbox' }),
  2: () => goTo({ name: 'today' }),
  3: () => goTo({ name: 'upcoming' }),
  z: undoLast,
  '?': () => openDialog('shortcuts'),
};

/** The shortcuts that work anywhere. Those of a row are in TodoList. */
export function handleShortcut(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing || useNavigation.getState().dialog) return;
  if (key === 'Escape') {
    target.blur();
    useNavigation.setState({ menuOpen: false });
    openTodo();
    requestAnimationFrame(toFirstRow);
    return;
  }
  const typing = target.matches('input:not([type=checkbox]), textarea, select');
  const modified = event.altKey || ((event.ctrlKey || event.metaKey) && key !== 'z');
  const action =
    key === 'ArrowDown' && target.matches('#entry, body, h1')
      ? toFirstRow
      : !typing && !modified && KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
}
