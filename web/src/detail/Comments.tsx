import { ArrowUp, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comment, Todo } from 'tickbox/client';
import { Avatar, GrowingText, IconButton } from '../controls';
import { nameOfMoment } from '../dates';
import { useEntry } from '../state/drafts';
import { realId } from '../state/ids';
import { useOutbox } from '../state/outbox';
import { useMe } from '../state/owner';
import { useReplica } from '../state/replica';
import { addComment, deleteComment } from '../state/todo-actions';
import { Markdown } from './Markdown';

/** The server's comments on a todo, with the outbox laid over them. */
function useComments(todoId: number): Comment[] {
  const [author, known, { entries }] = [useMe(), useReplica((replica) => replica.comment), useOutbox()];
  let comments = [...known.values()]
    .filter((comment) => comment.todoId === todoId)
    .sort((a, b) => a.id - b.id);
  for (const { edit } of entries) {
    if (edit.kind === 'delete comment') comments = comments.filter(({ id }) => id !== realId(edit.commentId));
    if (edit.kind === 'comment' && realId(edit.id) === todoId && realId(edit.commentId) < 0)
      comments.push({
        id: edit.commentId,
        todoId,
        author,
        body: edit.body,
        version: 0,
        createdAt: '',
        updatedAt: '',
      });
  }
  return comments;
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
  const me = useMe();
  const comments = useComments(todo.id);
  const [text, setText] = useEntry('comment', todo);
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
          <li key={comment.id} className="comment">
            <Avatar name={comment.author.name} />
            <div>
              <b>{comment.author.name}</b>{' '}
              <time>{comment.id < 0 ? 'Sending…' : nameOfMoment(comment.createdAt, me.timeZone)}</time>
              <Markdown text={comment.body} />
            </div>
            {!readOnly && (isOwner || comment.author.id === me.id) && (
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
