import { type Comment, unwrap } from 'tickbox/client';
import { backgroundApi, byId } from '../api/client';
import { isSameText } from '../format/text';
import { me } from '../session/current-user';
import { keepRefusedText } from '../state/drafts';
import { createOnce, ignoreNotFound, toDeletion, toUpsert } from '../sync/requests';
import type { SyncedType } from '../sync/synced-type';
import { realId } from '../sync/temporary-ids';

/** `id` is the todo's. */
type CommentEdit =
  | { kind: 'comment'; id: number; commentId: number; body: string }
  | { kind: 'edit comment'; id: number; commentId: number; body: string }
  | { kind: 'delete comment'; id: number; commentId: number };

export const commentType: SyncedType<Comment, CommentEdit> = {
  getTargets: ({ id }) => ({ type: 'todo', ids: [id] }),
  edits: {
    comment: {
      preview(comments, { id: todoId, commentId: id, body }) {
        if (realId(id) > 0) return;
        const unsaved = { version: 0, createdAt: '', updatedAt: '' };
        comments.set(id, { id, todoId: realId(todoId), author: me(), body, ...unsaved });
      },
      send({ id, commentId, body }, context) {
        const todoId = context.serverId(id);
        return createOnce<Comment>(context, {
          type: 'comment',
          temporaryId: commentId,
          request: (header) =>
            backgroundApi.POST('/todos/{id}/comments', {
              params: { path: { id: todoId }, header },
              body: { body },
            }),
          matches: (other) =>
            other.todoId === todoId && other.author.id === me().id && isSameText(other.body, body),
        });
      },
      restoreDraft: ({ body }, entry, result) => keepRefusedText(body, entry, result),
    },

    'edit comment': {
      preview(comments, { commentId, body }) {
        const comment = comments.get(commentId);
        if (comment) comments.set(commentId, { ...comment, body });
      },
      async send({ id, commentId, body }, { serverId }) {
        // Refuses the edit if the todo, and so the comment, is not the one that the user saw.
        serverId(id);
        const comment = await unwrap(
          backgroundApi.PATCH('/comments/{id}', { ...byId(commentId), body: { body } }),
        );
        return { changes: [toUpsert('comment', comment)] };
      },
      restoreDraft: ({ body }, entry, result) => keepRefusedText(body, entry, result),
    },

    'delete comment': {
      preview(comments, { commentId }) {
        comments.delete(realId(commentId));
      },
      async send({ id: todoId, commentId }, { serverId }) {
        serverId(todoId);
        const id = realId(commentId);
        if (id > 0) await unwrap(backgroundApi.DELETE('/comments/{id}', byId(id))).catch(ignoreNotFound);
        return { changes: [toDeletion('comment', id)] };
      },
    },
  },
};
