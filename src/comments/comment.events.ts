import { EntitiesChanged } from '../common/events/entities-changed.js';
import type { Comment } from './comment.entity.js';

/** With the list of the comment's todo. */
export type CommentState = Comment & { listId: number };

export class CommentsChanged extends EntitiesChanged<CommentState> {}
