import { Injectable } from '@nestjs/common';
import { CommentsService, type NewComment } from '../../comments/comments.service.js';
import { chunkByBytes } from '../../common/http/sized.js';
import { type Instant, now } from '../../common/time/instant.js';
import { ListsService } from '../../lists/lists.service.js';
import { Todo } from '../../todos/todo.entity.js';
import { BulkCreateService } from '../../todos/writing/bulk-create.service.js';
import type { User } from '../../users/user.entity.js';
import type { WarningList } from '../formats/warning-list.js';
import type { ImportOptions } from '../transfer.model.js';
import { DestinationsService } from './destinations.service.js';
import type { Draft, Drafts } from './drafts.js';
import { EarlierImportsService } from './earlier-imports.service.js';

export type Progress = (stored: number, total: number) => void;

/** Creates the todos of a file that no earlier import has created. */
@Injectable()
export class NewTodosService {
  constructor(
    private readonly earlier: EarlierImportsService,
    private readonly destinations: DestinationsService,
    private readonly todos: BulkCreateService,
    private readonly comments: CommentsService,
    private readonly lists: ListsService,
  ) {}

  async findNew(
    actor: User,
    { todos }: Drafts,
    { listId }: ImportOptions,
    warnings: WarningList,
  ): Promise<Draft[]> {
    if (listId) await this.lists.assertCanEdit(actor, listId);
    return todos.length > 0 ? this.earlier.findNotImported(actor, todos, warnings) : [];
  }

  /** A dry run stores nothing. */
  async store(
    actor: User,
    { lists }: Drafts,
    newDrafts: Draft[],
    { listId, dryRun }: ImportOptions,
    progress?: Progress,
  ): Promise<void> {
    if (dryRun) return;
    await this.destinations.assign(actor, lists, newDrafts, listId);
    for (const { todo, assignedToMe } of newDrafts) todo.assigneeId = assignedToMe ? actor.id : null;
    let stored = 0;
    await this.todos.createAll(actor, newDrafts, async (chunk) => {
      await this.storeComments(actor, chunk);
      stored += chunk.length;
      progress?.(stored, newDrafts.length);
    });
  }

  private async storeComments(actor: User, drafts: Draft[]): Promise<void> {
    const at = now();
    const comments = drafts.flatMap((draft) => toNewComments(draft, at));
    for (const sized of chunkByBytes(comments.map((comment) => ({ comment, bytes: comment.body.length })))) {
      const chunk = sized.map(({ comment }) => comment);
      await this.comments.createAll(actor, chunk);
    }
  }
}

function toNewComments({ todo, comments }: Draft, at: Instant): NewComment[] {
  const { id: todoId, listId } = todo as Todo;
  return comments.map(({ body = '', createdAt = at, updatedAt = createdAt }) => ({
    todoId,
    listId,
    body,
    createdAt,
    updatedAt,
  }));
}
