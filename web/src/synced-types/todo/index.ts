import type { Todo } from 'tickbox/client';
import { draftKey, keepRefusedText, setDraft, useDrafts } from '../../state/drafts';
import type { OutboxEntry, SendResult, SyncedType } from '../../sync/synced-type';
import type { TodoEdit, TodoEditFor } from './edits';
import { previewAdd, previewBatch, previewLabels, previewMove, previewRestore, previewText } from './preview';
import { sendAdd, sendBatch, sendLabels, sendMove, sendRestore, sendText } from './requests';

export const todoType: SyncedType<Todo, TodoEdit> = {
  getTargets: (edit) => ({
    type: 'todo',
    ids: 'operations' in edit ? edit.operations.map(({ id }) => id) : [edit.id],
  }),
  getTitle: ({ title }) => title,
  // A response and an event about the same todo can arrive in either order.
  isStale: (incoming, known) => incoming.version < known.version,
  edits: {
    add: { preview: previewAdd, send: sendAdd, restoreDraft: restoreAddDraft },
    batch: { preview: previewBatch, send: sendBatch },
    labels: { preview: previewLabels, send: sendLabels },
    text: { preview: previewText, send: sendText, restoreDraft: restoreTextDraft },
    move: { preview: previewMove, send: sendMove },
    restore: { preview: previewRestore, send: sendRestore },
  },
};

function restoreAddDraft(
  { quick, fields }: TodoEditFor<'add'>,
  entry: OutboxEntry,
  result: SendResult,
): void {
  const isInputFree = !useDrafts.getState()['quick add'] && !document.hidden;
  if (quick && isInputFree) setDraft('quick add', { text: quick.text, ignore: quick.ignore });
  else keepRefusedText(quick?.text ?? fields.notes ?? fields.title, entry, result);
}

function restoreTextDraft(
  { id, field, text, base }: TodoEditFor<'text'>,
  { at, about }: OutboxEntry,
  { refusal }: SendResult,
): void {
  const key = draftKey(field, id);
  const draft = useDrafts.getState()[key];
  const typedSince = (draft?.at ?? 0) > at ? draft : undefined;
  setDraft(key, { text, at, about, ...typedSince, base, refusal, dirty: true });
}
