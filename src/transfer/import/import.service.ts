import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { withChangeSource } from '../../common/events/change-source.js';
import { MIB } from '../../common/http/body.js';
import { Workers } from '../../common/workers/workers.js';
import type { User } from '../../users/user.entity.js';
import { WarningList } from '../formats/warning-list.js';
import type { ImportOptions, ImportReport } from '../transfer.model.js';
import { UpdateService } from '../update/update.service.js';
import type { Draft } from './drafts.js';
import { parseImportTask } from './import.task.js';
import { NewTodosService, type Progress } from './new-todos.service.js';
import { joinChunks } from './parsed-file.js';
import { PreviewService } from './preview.service.js';

export const MAX_FILE = 64 * MIB;

const OWN_EXPORT =
  "This looks like this account's own export, so importing it makes copies. To change the todos instead, import a csv or json export with mode=update (--mode update).";

/** Has a worker read the whole file, and only then stores it, all or nothing. */
@Injectable()
export class ImportService {
  constructor(
    private readonly workers: Workers,
    private readonly newTodos: NewTodosService,
    private readonly updates: UpdateService,
    private readonly preview: PreviewService,
    private readonly transactions: Transactions,
  ) {}

  import(actor: User, bytes: Buffer, options: ImportOptions, progress?: Progress): Promise<ImportReport> {
    return withChangeSource('import', () =>
      options.mode === 'update'
        ? this.updates.update(actor, bytes, options, progress)
        : this.add(actor, bytes, options, progress),
    );
  }

  private async add(
    actor: User,
    bytes: Buffer,
    options: ImportOptions,
    progress?: Progress,
  ): Promise<ImportReport> {
    const user = { id: actor.id, timeZone: actor.timeZone };
    const file = await joinChunks(this.workers.runInChunks(actor.id, parseImportTask, bytes, user, options));
    const warnings = new WarningList(file.warnings);

    const store = async (): Promise<{ created: Draft[]; copy?: Draft }> => {
      const created = await this.newTodos.findNew(actor, file.drafts, options, warnings);
      const copy = await this.preview.findFirstCopy(actor, created);
      await this.newTodos.store(actor, file.drafts, created, options, progress);
      return { created, copy };
    };
    const { created, copy } = await (options.dryRun ? store() : this.transactions.run(store, actor));
    if (copy) warnings.add(copy.line, OWN_EXPORT);
    return {
      format: file.format,
      created: created.length,
      skipped: file.skipped + file.drafts.todos.length - created.length,
      warnings: warnings.sortByLine(),
      sample: options.dryRun ? await this.preview.sample(actor, [], created, options.listId) : undefined,
    };
  }
}
