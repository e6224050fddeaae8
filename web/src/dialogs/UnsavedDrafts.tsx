import { type ReactNode, useEffect } from 'react';
import type { List } from 'tickbox/client';
import { Conflict } from '../detail/TodoText';
import { useLists } from '../hooks/use-lists';
import { type Draft, setDraft } from '../state/drafts';
import { openDialog } from '../state/navigation';
import { addToInbox } from '../state/todo-actions';
import { useUnsavedDrafts } from '../state/unsaved-drafts';

const TITLE_LENGTH = 200;

export function UnsavedDrafts(): ReactNode {
  const [unsaved, [inbox]] = [useUnsavedDrafts(), useLists()];
  const isEmpty = unsaved.length === 0;
  useEffect(() => {
    if (isEmpty) openDialog();
  }, [isEmpty]);

  const keep = (key: string, { text, about }: Draft): void => {
    const title =
      about ??
      Array.from(text.trim().split('\n')[0] ?? '')
        .slice(0, TITLE_LENGTH)
        .join('');
    addToInbox(inbox as List, title, title === text ? '' : text);
    setDraft(key, undefined);
  };

  return unsaved.map(({ key, draft, conflict }) => (
    <section key={key} className="stack">
      <h3>{draft.about ?? 'A new todo'}</h3>
      <textarea className="kept-text" aria-label="Your text" readOnly rows={3} value={draft.text} />
      <div className="callout">
        {conflict ? (
          <Conflict {...conflict} mine={draft.text} />
        ) : (
          <>
            <p>Not saved: {draft.refusal ?? 'the todo was deleted, or is no longer shared with you.'}</p>
            <button className="button primary" onClick={() => keep(key, draft)}>
              Keep in my inbox
            </button>
            <button className="button" onClick={() => setDraft(key, undefined)}>
              Discard
            </button>
          </>
        )}
      </div>
    </section>
  ));
}
