import { type ReactNode, useEffect } from 'react';
import type { Todo } from 'tickbox/client';
import { GrowingText } from '../controls';
import { setDraft, useDrafts } from '../state/drafts';
import { useReplica } from '../state/replica';
import { saveText } from '../state/todo-actions';

const SAVE_AFTER = 1000;

/** The title or the notes. They save after a pause in the typing, and on leaving the box. */
export function TodoText({
  todo,
  field,
  readOnly,
}: {
  todo: Todo;
  field: 'title' | 'notes';
  readOnly: boolean;
}): ReactNode {
  const [{ id }, key, isTitle] = [todo, `${field} ${todo.id}`, field === 'title'];
  const draft = useDrafts((drafts) => drafts[key]);
  const stored = useReplica((replica) => replica.todo.get(id)?.[field]) ?? todo[field];

  const conflict = draft !== undefined && ![draft.base, draft.text, draft.sent].includes(stored);
  const unsaved = draft && !conflict && !readOnly && (!isTitle || draft.text.trim()) ? draft.text : undefined;

  useEffect(() => {
    if (unsaved === undefined) return undefined;
    const timer = setTimeout(() => saveText(id, field), SAVE_AFTER);
    return () => clearTimeout(timer);
  }, [unsaved, id, field]);

  const finish = (): void => {
    if (unsaved !== undefined) saveText(id, field);
    else if (isTitle && draft?.text.trim() === '') setDraft(key, undefined);
  };
  const keepMine = (text: string): void => {
    setDraft(key, { text, base: stored });
    saveText(id, field);
  };

  return (
    <>
      <GrowingText
        className={`text-${field}`}
        aria-label={isTitle ? 'Title' : 'Notes'}
        placeholder={isTitle || readOnly ? undefined : 'Notes'}
        dir="auto"
        readOnly={readOnly}
        value={draft?.text ?? todo[field]}
        onChange={({ target }) => setDraft(key, { base: stored, ...draft, text: target.value })}
        onBlur={finish}
        onEnter={isTitle ? finish : undefined}
      />
      {conflict && (
        <div className="callout" role="alert">
          <p>While you were typing, this was changed elsewhere to:</p>
          <blockquote>{stored || '(nothing)'}</blockquote>
          <button className="button primary" onClick={() => keepMine(draft.text)}>
            Keep mine
          </button>
          <button className="button" onClick={() => setDraft(key, undefined)}>
            Use theirs
          </button>
        </div>
      )}
    </>
  );
}
