import { queueEdit } from '../sync/outbox';
import type { Edit } from '../sync/registry';
import { dismissToast, toast, type ToastAction, useToast } from './toasts';

export interface UndoableAction {
  /** Completes the message "Undid …". */
  name: string;
  edits: Edit[];
  /** Absent if it cannot be undone. */
  inverse?: Edit[];
  /** For an action whose effect leaves the screen. */
  message?: string;
  followUp?: ToastAction;
}

const undoStack: UndoableAction[] = [];

/** Every edit goes through here, so that undoing never passes over one. */
export function performAction(action: UndoableAction): void {
  const { edits, inverse, message, followUp } = action;
  if (edits.length === 0) return;
  edits.forEach(queueEdit);
  if (!inverse) clearUndoHistory();
  else if (undoStack.push(action) > 100) undoStack.shift();
  if (message) toast(message, { undoable: inverse !== undefined, action: followUp });
  else dismissUndo();
}

export function undoLast(): void {
  const action = undoStack.pop();
  action?.inverse?.forEach(queueEdit);
  toast(action ? `Undid ${action.name}` : 'Nothing to undo');
}

/** After something that cannot be undone, what came before it is out of reach. */
export function clearUndoHistory(): void {
  undoStack.length = 0;
  dismissUndo();
}

function dismissUndo(): void {
  if (useToast.getState().current?.undoable) dismissToast();
}
