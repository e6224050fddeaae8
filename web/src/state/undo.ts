import type { Edit } from './edits';
import { submit } from './outbox';
import { dismiss, type Offer, toast, useToast } from './toasts';

export interface Action {
  /** Follows "Undid". */
  name: string;
  edits: Edit[];
  /** Absent if it cannot be undone. */
  inverse?: Edit[];
  /** For an action whose effect leaves the screen. */
  message?: string;
  offer?: Offer;
}

const done: Action[] = [];

/** Every edit goes through here, so that undoing never passes over one. */
export function perform(action: Action): void {
  const { edits, inverse, message, offer } = action;
  if (edits.length === 0) return;
  edits.forEach(submit);
  if (!inverse) forgetHistory();
  else if (done.push(action) > 100) done.shift();
  if (message) toast(message, { undoable: inverse !== undefined, offer });
  else dismissUndo();
}

export function undoLast(): void {
  const action = done.pop();
  action?.inverse?.forEach(submit);
  toast(action ? `Undid ${action.name}` : 'Nothing to undo');
}

/** After something that cannot be undone, what came before it is out of reach. */
export function forgetHistory(): void {
  done.length = 0;
  dismissUndo();
}

function dismissUndo(): void {
  if (useToast.getState().current?.undoable) dismiss();
}
