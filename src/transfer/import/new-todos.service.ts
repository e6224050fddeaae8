import { Injectable } from '@nestjs/common';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import type { WarningList } from '../formats/warning-list.js';
import type { ImportOptions } from '../transfer.model.js';
import { DestinationsService } from './destinations.service.js';
import { DraftWriter, type Progress } from './draft-writer.js';
import type { Draft, Drafts } from './drafts.js';
import { EarlierImportsService } from './earlier-imports.service.js';

/** Creates the todos of a file that no earlier import has created. */
@Injectable()
export class NewTodosService {
  constructor(
    private readonly earlier: EarlierImportsService,
    private readonly destinations: DestinationsService,
    private readonly writer: DraftWriter,
    private readonly lists: ListsService,
  ) {}

  /** Call it before the transaction, to keep that short. */
  async prepare(drafts: Drafts, { dryRun }: ImportOptions): Promise<void> {
    if (!dryRun) await this.writer.prepare(drafts.todos);
  }

  async findNew(
    actor: User,
    { todos }: Drafts,
    { listId }: ImportOptions,
    warnings: WarningList,
  ): Promise<Draft[]> {
    if (listId) await this.lists.assertCanEdit(actor, listId);
    return todos.length > 0 ? this.earlier.leaveOut(actor, todos, warnings) : [];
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
    await this.writer.store(actor, newDrafts, progress);
  }
}
