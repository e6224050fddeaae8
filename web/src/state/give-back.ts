import type { SendResult } from './delivery';
import { draftKey, setDraft, useDrafts } from './drafts';
import type { OutboxEntry } from './edits';

import { toast } from './toasts';

/** Turns the text of an edit that was not stored into a draft again. */
export function giveBack({ edit, key, at, about }: OutboxEntry, { refusal, conflict }: SendResult): void {
  if (refusal)
    toast(`Not saved. ${refusal.replace(/^./, (first) => first.toUpperCase())}`, { isError: true });
  else if (!conflict) return;

  const drafts = useDrafts.getState();
  const setAside = (text: string): void => setDraft(`refused ${key}`, { text, about, refusal });

  if (edit.kind === 'add') {
    const boxIsFree = !drafts['quick add'] && !document.hidden;
    if (edit.quick && boxIsFree) setDraft('quick add', { text: edit.quick.text, ignore: edit.quick.ignore });
    else setAside(edit.quick?.text ?? edit.fields.notes ?? edit.fields.title);
  } else if (edit.kind === 'comment' || edit.kind === 'edit comment') {
    setAside(edit.body);
  } else if (edit.kind === 'text') {
    const box = draftKey(edit.field, edit.id);
    const later = (drafts[box]?.at ?? 0) > at ? drafts[box] : undefined;
    setDraft(box, { text: edit.text, at, about, ...later, base: edit.base, refusal, dirty: true });
  }
}
