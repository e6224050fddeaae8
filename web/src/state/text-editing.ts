import type { Todo } from 'tickbox/client';
import { isSameText } from '../format/text';
import { realId } from '../sync/temporary-ids';
import type { TextField } from '../synced-types/todo/edits';
import { type Draft, draftKey, parseDraftKey, setDraft, useDrafts } from './drafts';
import { currentTodos } from './todos';
import { performAction } from './undo';

const SAVE_DELAY_MS = 1000;
const timers = new Map<string, ReturnType<typeof setTimeout>>();

export function isTextField(box: string): box is TextField {
  return box === 'title' || box === 'notes';
}

/** Whether someone else has changed the field under the typing. */
export function inConflict({ dirty, base, text }: Draft, current: string): boolean {
  return dirty === true && base !== undefined && !isSameText(base, current) && !isSameText(text, current);
}

/** A saved draft still shows while it differs only by what the server trims, such as the space just typed. */
export function textToShow(draft: Draft | undefined, current: string): string {
  return draft && (draft.dirty || isSameText(draft.text, current)) ? draft.text : current;
}

/** The save does not depend on the box, which may be gone by then. */
export function typeText(todo: Todo, field: TextField, text: string): void {
  const key = draftKey(field, todo.id);
  const draft = useDrafts.getState()[key];
  const stored = todo.id > 0 ? todo[field] : undefined;
  setDraft(key, {
    text,
    base: draft?.dirty ? draft.base : stored,
    dirty: true,
    at: Date.now(),
    about: todo.title,
  });
  clearTimeout(timers.get(key));
  timers.set(key, setTimeout(saveText, SAVE_DELAY_MS, todo.id, field));
}

/** Moves a draft to the outbox, unless it needs the user first. */
function saveText(id: number, field: TextField): void {
  const key = draftKey(field, id);
  const [draft, todo] = [useDrafts.getState()[key], currentTodos().get(realId(id))];
  if (!draft?.dirty || !todo || draft.refusal || inConflict(draft, todo[field])) return;
  const { text, base, at } = draft;
  if (field === 'title' && !text.trim()) return;
  if (text !== todo[field]) {
    const edit = { kind: 'text', id, field } as const;
    performAction({
      name: `the change to the ${field} of “${todo.title}”`,
      edits: [{ ...edit, text, base }],
      inverse: [{ ...edit, text: todo[field], base: text }],
    });
  }
  setDraft(key, { text, at });
}

/** On leaving the box. */
export function finishText(id: number, field: TextField): void {
  saveText(id, field);
  const key = draftKey(field, id);
  const draft = useDrafts.getState()[key];
  if (draft && (!draft.dirty || (field === 'title' && !draft.text.trim()))) setDraft(key, undefined);
}

/** Answers a conflict. */
export function resolveConflict(todo: Todo, field: TextField, text: string): void {
  setDraft(draftKey(field, todo.id), { text, base: todo[field], dirty: true });
  finishText(todo.id, field);
}

/** For what was being typed when the page closed. */
export function finishAllTexts(): void {
  for (const { box, id } of Object.keys(useDrafts.getState()).map(parseDraftKey))
    if (id && isTextField(box)) finishText(id, box);
}
