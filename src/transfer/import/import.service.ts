import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { MIB } from '../../common/http/body.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { Reading } from '../formats/reading.js';
import type { ImportOptions, ImportReport } from '../transfer.model.js';
import { DestinationsService } from './destinations.service.js';
import { DraftWriter, type Progress } from './draft-writer.js';
import { draftsOf } from './drafts.js';
import { EarlierImportsService } from './earlier-imports.service.js';

export const MAX_FILE = 64 * MIB;

/** Reads a file whole, and only then stores it, all or nothing. */
@Injectable()
export class ImportService {
  constructor(
    private readonly earlier: EarlierImportsService,
    private readonly destinations: DestinationsService,
    private readonly writer: DraftWriter,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async import(
    actor: User,
    file: Buffer,
    options: ImportOptions,
    progress?: Progress,
  ): Promise<ImportReport> {
    // Loaded on first use, to keep the parsers out of a server's start and its idle memory.
    const { readFile } = await import('../formats/index.js');
    const reading = new Reading(actor.timeZone, options.dateOrder);
    const format = await readFile(file, reading, options.format);
    const drafts = await draftsOf(reading, this.mapper);
    reading.records.length = 0;

    await this.earlier.identify(actor, drafts.todos, options.listId);
    if (!options.dryRun) await this.writer.prepare(drafts.todos);

    const apply = async (): Promise<ImportReport> => {
      if (options.listId) await this.lists.assertCanEdit(actor, options.listId);
      const fresh = await this.earlier.leaveOut(actor, drafts.todos, reading);
      if (!options.dryRun) {
        await this.destinations.assign(actor, drafts.lists, fresh, options.listId);
        await this.writer.store(actor, fresh, progress);
      }
      const skipped = reading.skipped + drafts.todos.length - fresh.length;
      return { format, created: fresh.length, skipped, warnings: reading.warnings };
    };
    return options.dryRun ? apply() : this.transactions.run(apply, actor);
  }
}
