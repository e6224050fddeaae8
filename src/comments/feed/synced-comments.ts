import { Injectable } from '@nestjs/common';
import {
  type Audience,
  FeedRegistry,
  type SyncedType,
  type WalkPosition,
} from '../../common/events/feed-registry.js';
import type { Sized } from '../../common/http/sized.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import { Todo } from '../../todos/todo.entity.js';
import type { User } from '../../users/user.entity.js';
import { Comment } from '../comment.entity.js';
import { CommentsChanged, type CommentState } from '../comment.events.js';
import { CommentsRepository } from '../comments.repository.js';
import { CommentDto } from '../dto/comment.dto.js';
import { CommentFeedRepository } from './comment-feed.repository.js';

@Injectable()
export class SyncedComments implements SyncedType<Comment, CommentState> {
  readonly name = 'comment';
  readonly entity = Comment;
  readonly dto = CommentDto;
  readonly event = CommentsChanged;
  readonly parent = { entity: Todo, column: 'todoId' };

  constructor(
    private readonly comments: CommentsRepository,
    private readonly feed: CommentFeedRepository,
    private readonly todos: TodoReader,
    registry: FeedRegistry,
  ) {
    registry.register(this);
  }

  getAudience({ listId }: CommentState): Audience {
    return { listId };
  }

  /** Todo by todo, since only that order can pass over other users' comments without reading them. */
  async walk(actor: User, { id, parentId = 0 }: WalkPosition, limit: number): Promise<WalkPosition[]> {
    const found = await this.feed.findRestOnTodo(actor, parentId, id, limit);
    if (found.length === limit) return found;
    for await (const window of this.todos.windows(actor, parentId)) {
      found.push(...(await this.feed.findInWindow(window, limit - found.length)));
      if (found.length === limit) break;
    }
    return found;
  }

  load(actor: User, ids: number[]): Promise<Comment[]> {
    return this.comments.findByIds(actor, ids);
  }

  weigh(ids: number[]): Promise<Sized[]> {
    return this.comments.findSizes(ids);
  }

  async findShowingUser(
    userId: number,
    after: number,
    limit: number,
  ): Promise<{ id: number; audience?: Audience }[]> {
    const comments = await this.feed.findByAuthor(userId, after, limit);
    return comments.map(({ id, listId, deletedAt }) => ({
      id,
      audience: deletedAt ? undefined : { listId },
    }));
  }
}
