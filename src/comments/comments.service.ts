import { Injectable } from '@nestjs/common';
import { idsOf } from '../common/database/ids.js';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import { type Page, pageOf, type PageQuery } from '../common/http/paging.js';
import { assertVersion, type Expected } from '../common/http/preconditions.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { loaded } from '../common/http/sized.js';
import { now } from '../common/time/instant.js';
import { ListsService } from '../lists/lists.service.js';
import { TodosService } from '../todos/todos.service.js';
import type { User } from '../users/user.entity.js';
import type { Comment } from './comment.entity.js';
import { CommentAdded, CommentChanged } from './comment.events.js';
import { CommentsRepository } from './comments.repository.js';

@Injectable()
export class CommentsService {
  constructor(
    private readonly comments: CommentsRepository,
    private readonly todos: TodosService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
  ) {}

  /** Comments can be long, so their sizes are read first, and then as many at a time as fit. */
  async list(actor: User, todoId: number, query: PageQuery): Promise<Page<Comment>> {
    await this.todos.get(actor, todoId);
    const sizes = await pageOf(query, (range) => this.comments.sizesOn(todoId, range));
    return loaded(sizes, async (run) => {
      const comments = await this.comments.withIds(actor, idsOf(run));
      // Some were deleted meanwhile, or else access has ended, and the answer must not pass for complete.
      if (comments.length < run.length) await this.todos.get(actor, todoId);
      return comments;
    });
  }

  create(actor: User, todoId: number, draft: Partial<Comment>): Promise<Comment> {
    return this.transactions.run(async () => {
      const { listId } = await this.todos.getEditable(actor, todoId);
      const at = now();
      const comment = await this.comments.insert({
        ...draft,
        todoId,
        authorId: actor.id,
        createdAt: at,
        updatedAt: at,
      });
      await this.events.publish(new CommentChanged(listId, comment.id));
      const added = { ...comment, author: actor };
      await this.events.publish(new CommentAdded(listId, added));
      return added;
    }, actor);
  }

  async get(actor: User, id: number): Promise<Comment> {
    const [comment] = await this.comments.withIds(actor, [id]);
    if (!comment) throw new NotFound('comment');
    return comment;
  }

  update(actor: User, id: number, changes: Partial<Comment>, expected?: Expected): Promise<Comment> {
    return this.transactions.run(async () => {
      const { comment, listId } = await this.getInEditableList(actor, id);
      if (comment.authorId !== actor.id) throw new Forbidden('Only its author can change a comment.');
      assertVersion(comment, expected);
      const stamped = { ...changes, version: comment.version + 1, updatedAt: now() };
      await this.comments.update(id, stamped);
      await this.events.publish(new CommentChanged(listId, id));
      return { ...comment, ...stamped };
    }, actor);
  }

  /** By its author, or by the list's owner. */
  remove(actor: User, id: number, expected?: Expected): Promise<void> {
    return this.transactions.run(async () => {
      const { comment, listId } = await this.getInEditableList(actor, id);
      if (comment.authorId !== actor.id) await this.lists.get(actor, listId, 'moderate');
      assertVersion(comment, expected);
      await this.comments.delete(id);
      await this.events.publish(new CommentChanged(listId, id));
    }, actor);
  }

  private async getInEditableList(actor: User, id: number): Promise<{ comment: Comment; listId: number }> {
    const comment = await this.get(actor, id);
    const { listId } = await this.todos.getEditable(actor, comment.todoId);
    // Where writes run side by side, it may have changed before its list was locked.
    return { comment: this.transactions.locks ? await this.get(actor, id) : comment, listId };
  }
}
