import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import type { Sized } from '../../common/http/sized.js';
import { Workers } from '../../common/workers/workers.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodoReader } from '../../todos/querying/todo-reader.service.js';
import type { User } from '../../users/user.entity.js';
import { joinChunks, type ParsedFile } from '../import/parsed-file.js';
import type { ImportOptions } from '../transfer.model.js';
import type { Account, StoredTodos } from './find-changes.js';
import { UpdateRepository } from './update.repository.js';
import { parseUpdateTask } from './update.task.js';

/** Has a worker compare an edited export with the stored todos, and loads those for it. It stores nothing. */
@Injectable()
export class ComparisonService {
  constructor(
    private readonly workers: Workers,
    private readonly todos: TodoReader,
    private readonly updates: UpdateRepository,
    private readonly lists: ListsService,
    private readonly installation: Installation,
  ) {}

  async compare(actor: User, bytes: Buffer, options: ImportOptions): Promise<ParsedFile> {
    const account: Account = {
      userId: actor.id,
      timeZone: actor.timeZone,
      database: await this.installation.getEpoch(),
      lists: await this.lists.list(actor),
    };
    const chunks = this.workers.runInChunks(
      actor.id,
      parseUpdateTask,
      bytes,
      account,
      options,
      (ids) => this.findSizes(ids),
      (ids, idsWithComments) => this.findTodos(actor, ids, idsWithComments),
    );
    return joinChunks(chunks);
  }

  private async findSizes(ids: number[]): Promise<Sized[]> {
    return ids.length > 0 ? this.todos.findSizes(ids) : [];
  }

  private async findTodos(actor: User, ids: number[], idsWithComments: number[]): Promise<StoredTodos> {
    const todos = ids.length > 0 ? await this.todos.findByIds(actor, ids) : [];
    const visibleIds = getIds(todos).filter((id) => idsWithComments.includes(id));
    return { todos, comments: await this.updates.findCommentBodies(visibleIds) };
  }
}
