import { Injectable } from '@nestjs/common';
import type { Range } from '../../common/http/paging.js';
import type { Sized } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import type { Comment } from '../comment.entity.js';
import { CommentsRepository } from '../comments.repository.js';

/** How other features and protocols read comments in bulk. A method that takes no actor checks no access. */
@Injectable()
export class CommentReader {
  constructor(private readonly comments: CommentsRepository) {}

  /** Those that the actor can see, with their authors, by id. */
  findByIds(actor: User, ids: number[]): Promise<Comment[]> {
    return this.comments.findByIds(actor, ids);
  }

  findSizesOnTodo(todoId: number, range: Range): Promise<Sized[]> {
    return this.comments.findSizesOnTodo(todoId, range);
  }

  /** The first `limit`, by todo and then by id. */
  findSizesOnTodos(todoIds: number[], limit: number): Promise<Sized[]> {
    return this.comments.findSizesOnTodos(todoIds, limit);
  }
}
