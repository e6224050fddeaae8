import { ArrowUp, Check, Pencil, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comment, Todo } from 'tickbox/client';
import { AutoSizeTextarea, Avatar, IconButton } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useMe } from '../session/current-user';
import { addComment, deleteComment, editComment } from '../state/comment-actions';
import { draftKey, setDraft, useDrafts, useDraftText } from '../state/drafts';
import { useItems } from '../sync/preview';
import { Markdown } from './Markdown';

/** Oldest first. Temporary ids count down from far below zero, so unsent comments come last. */
function useComments(todoId: number): Comment[] {
  return [...useItems('comment').values()]
    .filter((comment) => comment.todoId === todoId)
    .sort((a, b) => Math.abs(a.id) - Math.abs(b.id));
}

export function Comments({
  todo,
  readOnly,
  isOwner,
}: {
  todo: Todo;
  readOnly: boolean;
  isOwner: boolean;
}): ReactNode {
  const comments = useComments(todo.id);
  const [text, setText] = useDraftText('comment', todo);
  const send = (): void => {
    if (text.trim()) addComment(todo, text.trim());
    setText('');
  };
  if (readOnly && comments.length === 0 && !text) return null;
  return (
    <section>
      <h2>Comments</h2>
      <ul>
        {comments.map((comment) => (
          <CommentItem
            key={comment.id}
            comment={comment}
            about={todo.title}
            readOnly={readOnly}
            isOwner={isOwner}
          />
        ))}
      </ul>
      {(!readOnly || text) && (
        <div className="entry">
          <AutoSizeTextarea
            aria-label="Write a comment"
            placeholder="Write a comment"
            value={text}
            onChange={({ target }) => setText(target.value)}
            onEnter={send}
          />
          <IconButton icon={ArrowUp} label="Send comment" disabled={!text.trim()} onClick={send} />
        </div>
      )}
    </section>
  );
}

function CommentItem({
  comment,
  about,
  readOnly,
  isOwner,
}: {
  comment: Comment;
  about: string;
  readOnly: boolean;
  isOwner: boolean;
}): ReactNode {
  const [me, { id, todoId, author, body, createdAt }] = [useMe(), comment];
  const key = draftKey(`comment${id}`, todoId);
  const draft = useDrafts((drafts) => drafts[key]);
  const isMine = !readOnly && author.id === me.id;
  const save = (): void => {
    const text = draft?.text.trim();
    if (text && text !== body) editComment(comment, text);
    setDraft(key, undefined);
  };
  return (
    <li className="comment">
      <Avatar name={author.name} />
      <div>
        <b>{author.name}</b> <time>{id < 0 ? 'Sending…' : formatDayOrInstant(createdAt, me.timeZone)}</time>
        {draft ? (
          <div className="entry">
            <AutoSizeTextarea
              aria-label="Your comment"
              autoFocus
              value={draft.text}
              onChange={({ target }) => setDraft(key, { text: target.value, about })}
              onEnter={save}
            />
            <IconButton icon={Check} label="Save comment" onClick={save} />
            <IconButton
              icon={X}
              label="Leave the comment as it was"
              onClick={() => setDraft(key, undefined)}
            />
          </div>
        ) : (
          <Markdown text={body} />
        )}
      </div>
      {!draft && isMine && id > 0 && (
        <IconButton
          icon={Pencil}
          label="Edit comment"
          className="row-action"
          onClick={() => setDraft(key, { text: body, about })}
        />
      )}
      {!draft && (isMine || (isOwner && !readOnly)) && (
        <IconButton
          icon={Trash2}
          label="Delete comment"
          className="row-action"
          onClick={() => confirm('Delete this comment?') && deleteComment(comment)}
        />
      )}
    </li>
  );
}
