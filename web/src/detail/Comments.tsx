import { ArrowUp, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Todo } from 'tickbox/client';
import { Avatar, GrowingText, IconButton } from '../controls';
import { nameOfMoment } from '../dates';
import { useEntry } from '../state/drafts';
import { useOutbox } from '../state/outbox';
import { useReplica } from '../state/replica';
import { useMe } from '../state/session';
import { addComment, deleteComment } from '../state/todo-actions';

export function Comments({
  todo,
  readOnly,
  isOwner,
}: {
  todo: Todo;
  readOnly: boolean;
  isOwner: boolean;
}): ReactNode {
  const me = useMe();
  const stored = [...useReplica((replica) => replica.comment).values()]
    .filter(({ todoId }) => todoId === todo.id)
    .sort((a, b) => a.id - b.id);
  const unsent = useOutbox((outbox) => outbox.edits).flatMap(({ comment }) =>
    comment?.todoId === todo.id ? comment : [],
  );
  const { text, setText, giveBack } = useEntry(`comment ${todo.id}`);
  const send = (): void => {
    setText('');
    if (text.trim()) addComment(todo, me, text.trim(), () => giveBack(text));
  };
  if (readOnly && stored.length === 0 && !text) return null;
  return (
    <section>
      <h2>Comments</h2>
      <ul>
        {[...stored, ...unsent].map((comment) => (
          <li key={comment.id} className="comment">
            <Avatar name={comment.author.name} />
            <div>
              <b>{comment.author.name}</b>{' '}
              <time>{comment.id < 0 ? 'Sending…' : nameOfMoment(comment.createdAt, me.timeZone)}</time>
              <p dir="auto">{comment.body}</p>
            </div>
            {!readOnly && comment.id > 0 && (isOwner || comment.author.id === me.id) && (
              <IconButton
                icon={Trash2}
                label="Delete comment"
                className="row-action"
                onClick={() => confirm('Delete this comment?') && deleteComment(comment)}
              />
            )}
          </li>
        ))}
      </ul>
      {(!readOnly || text) && (
        <div className="entry">
          <GrowingText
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
