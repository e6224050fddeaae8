import { Injectable } from '@nestjs/common';
import { getIds } from '../common/database/ids.js';
import { Transactions } from '../common/database/transactions.js';
import { Events } from '../common/events/events.js';
import { type Page, type PageQuery, paginate } from '../common/http/paging.js';
import { assertVersion, type ExpectedVersions } from '../common/http/preconditions.js';
import { Forbidden, NotFound } from '../common/http/problem.js';
import { loadInChunks } from '../common/http/sized.js';
import { now } from '../common/time/instant.js';
import { ListsService } from '../lists/lists.service.js';
import { TodosService } from '../todos/todos.service.js';
import type { User } from '../users/user.entity.js';
import type { Comment } from './comment.entity.js';
import { CommentsChanged, type CommentState } from './comment.events.js';
import { CommentsRepository } from './comments.repository.js';

export type NewComment = Omit<CommentState, 'id' | 'authorId' | 'version'>;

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
    const sizes = await paginate(query, (range) => this.comments.findSizesOnTodo(todoId, range));
    return loadInChunks(sizes, async (run) => {
      const comments = await this.comments.findByIds(actor, getIds(run));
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
      const created = { ...comment, author: actor };
      await this.events.publish(new CommentsChanged(actor.id, [{ after: { ...created, listId } }]));
      return created;
    }, actor);
  }

  /** For an import, in its transaction: the comments bring their own times, and their todos are the actor's new ones. */
  async createAll(actor: User, drafts: NewComment[]): Promise<void> {
    const comments = drafts.map((draft) => ({ ...draft, authorId: actor.id, version: 1 }));
    const ids = await this.comments.insertAll(comments);
    const changes = comments.map((comment, index) => ({ after: { ...comment, id: ids[index] as number } }));
    await this.events.publish(new CommentsChanged(actor.id, changes));
  }

  async get(actor: User, id: number): Promise<Comment> {
    const [comment] = await this.comments.findByIds(actor, [id]);
    if (!comment) throw new NotFound('comment');
    return comment;
  }

  update(actor: User, id: number, changes: Partial<Comment>, expected?: ExpectedVersions): Promise<Comment> {
    return this.transactions.run(async () => {
      const comment = await this.getEditable(actor, id);
      if (comment.authorId !== actor.id) throw new Forbidden('Only its author can change a comment.');
      assertVersion(comment, expected);
      const stamped = { ...changes, version: comment.version + 1, updatedAt: now() };
      await this.comments.update(id, stamped);
      const after = { ...comment, ...stamped };
      await this.events.publish(new CommentsChanged(actor.id, [{ before: comment, after }]));
      return after;
    }, actor);
  }

  /** By its author, or by the list's owner. */
  remove(actor: User, id: number, expected?: ExpectedVersions): Promise<void> {
    return this.transactions.run(async () => {
      const comment = await this.getEditable(actor, id);
      if (comment.authorId !== actor.id) await this.lists.get(actor, comment.listId, 'moderate');
      assertVersion(comment, expected);
      await this.events.publish(new CommentsChanged(actor.id, [{ before: comment }]));
      await this.comments.delete(id);
    }, actor);
  }

  private async getEditable(actor: User, id: number): Promise<CommentState> {
    const found = await this.get(actor, id);
    const { listId } = await this.todos.getEditable(actor, found.todoId);
    const comment = await this.comments.refresh(actor, found);
    if (!comment) throw new NotFound('comment');
    return { ...comment, listId };
  }
}
