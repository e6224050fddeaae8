import type { Comment, Todo } from 'tickbox/client';
import { createTemporaryId } from '../sync/temporary-ids';
import { performAction } from './undo';

export function addComment({ id }: Todo, body: string): void {
  const commentId = createTemporaryId();
  performAction({
    name: 'your comment',
    edits: [{ kind: 'comment', id, commentId, body }],
    inverse: [{ kind: 'delete comment', id, commentId }],
  });
}

export function editComment({ id: commentId, todoId: id, body: former }: Comment, body: string): void {
  const edit = { kind: 'edit comment', id, commentId } as const;
  performAction({
    name: 'the change to your comment',
    edits: [{ ...edit, body }],
    inverse: [{ ...edit, body: former }],
  });
}

export function deleteComment({ id: commentId, todoId: id }: Comment): void {
  performAction({ name: 'deleting a comment', edits: [{ kind: 'delete comment', id, commentId }] });
}
