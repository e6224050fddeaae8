import type { Comment } from './comment.entity.js';

export class CommentChanged {
  constructor(
    readonly listId: number,
    readonly id: number,
  ) {}
}

export class CommentAdded {
  constructor(
    readonly listId: number,
    readonly comment: Comment,
  ) {}
}
