import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Todo } from 'tickbox/client';
import { AutoSizeTextarea } from '../components/controls';
import { draftKey, setDraft, useDrafts } from '../state/drafts';
import { finishText, inConflict, resolveConflict, textToShow, typeText } from '../state/text-editing';
import { stableId } from '../sync/temporary-ids';
import type { TextField } from '../synced-types/todo/edits';
import { Markdown } from './Markdown';

interface Props {
  todo: Todo;
  field: TextField;
  readOnly: boolean;
}

/** Notes change in height when they turn into Markdown, which would move whatever is being clicked below them. */
function afterClick(work: () => void): void {
  if (document.querySelector(':active')) addEventListener('mouseup', () => setTimeout(work), { once: true });
  else work();
}

/** The title or the notes. They save after a pause in the typing, and on leaving the box. */
export function TodoText({ todo, field, readOnly }: Props): ReactNode {
  const [id, isTitle] = [stableId('todo', todo.id), field === 'title'];
  const draft = useDrafts((drafts) => drafts[draftKey(field, id)]);
  const text = textToShow(draft, todo[field]);
  const conflict = draft && inConflict(draft, todo[field]);
  useEffect(() => () => finishText(id, field), [id, field]);

  // Notes show as Markdown until their box, which stays in the tab order, has the focus.
  const [focused, setFocused] = useState(false);
  const rendered = !isTitle && !focused && text.trim() !== '';
  const wrapper = useRef<HTMLDivElement>(null);
  const edit = ({ target }: MouseEvent): void => {
    if (readOnly || (target as Element).closest('a') || !getSelection()?.isCollapsed) return;
    const box = wrapper.current?.querySelector('textarea');
    box?.focus();
    box?.setSelectionRange(text.length, text.length);
  };

  return (
    <div ref={wrapper}>
      <AutoSizeTextarea
        className={rendered ? 'unseen' : `text-${field}`}
        aria-label={isTitle ? 'Title' : 'Notes'}
        placeholder={isTitle || readOnly ? undefined : 'Notes'}
        dir="auto"
        readOnly={readOnly}
        value={text}
        onChange={({ target }) => typeText(todo, field, target.value)}
        onFocus={() => setFocused(true)}
        onBlur={({ target }) => {
          afterClick(() => setFocused(document.activeElement === target));
          finishText(id, field);
        }}
        onEnter={isTitle ? () => finishText(id, field) : undefined}
      />
      {rendered && (
        <div className="text-notes" onClick={edit}>
          <Markdown text={text} />
        </div>
      )}
      {conflict && (
        <div className="callout" role="alert">
          <Conflict todo={todo} field={field} mine={draft.text} />
        </div>
      )}
      {!conflict && draft?.refusal && (
        <p className="error" role="alert">
          Not saved: {draft.refusal}
        </p>
      )}
    </div>
  );
}

export function Conflict({ todo, field, mine }: { todo: Todo; field: TextField; mine: string }): ReactNode {
  const theirs = todo[field];
  return (
    <>
      <p>While you were typing, this was changed elsewhere to:</p>
      <blockquote>{theirs || '(nothing)'}</blockquote>
      <button className="button primary" onClick={() => resolveConflict(todo, field, mine)}>
        Keep mine
      </button>
      {field === 'notes' && theirs && (
        <button className="button" onClick={() => resolveConflict(todo, field, `${theirs}\n\n${mine}`)}>
          Keep both
        </button>
      )}
      <button className="button" onClick={() => setDraft(draftKey(field, todo.id), undefined)}>
        Use theirs
      </button>
    </>
  );
}
