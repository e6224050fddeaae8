import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import type { User } from '../../users/user.entity.js';
import { WarningList } from '../formats/warning-list.js';
import { NewTodosService, type Progress } from '../import/new-todos.service.js';
import { PreviewService } from '../import/preview.service.js';
import type { ImportOptions, ImportReport } from '../transfer.model.js';
import { STALE } from './todo-update.js';
import { ChangesService } from './changes.service.js';
import { ComparisonService } from './comparison.service.js';

/** Imports with `mode=update`: an edited export changes its todos, and its rows without an id become new ones. */
@Injectable()
export class UpdateService {
  constructor(
    private readonly comparison: ComparisonService,
    private readonly changes: ChangesService,
    private readonly newTodos: NewTodosService,
    private readonly preview: PreviewService,
    private readonly transactions: Transactions,
  ) {}

  async update(
    actor: User,
    bytes: Buffer,
    options: ImportOptions,
    progress?: Progress,
  ): Promise<ImportReport> {
    const file = await this.comparison.compare(actor, bytes, options);

    const store = async (): Promise<ImportReport> => {
      // A copy, since the transaction may be run again.
      const warnings = new WarningList([...file.warnings]);
      const { updated, staleLines, first } = await this.changes.apply(actor, file.changes);
      await this.changes.findParents(actor, file.storedParents);
      const created = await this.newTodos.findNew(actor, file.drafts, options, warnings);
      await this.newTodos.store(actor, file.drafts, created, options, progress);

      for (const line of staleLines) warnings.add(line, STALE);
      return {
        format: file.format,
        created: created.length,
        updated,
        skipped: file.skipped + staleLines.length + file.drafts.todos.length - created.length,
        warnings: warnings.sortByLine(),
        sample: options.dryRun ? await this.preview.sample(actor, first, created, options.listId) : undefined,
      };
    };
    // A dry run stores the changes too, and rolls back: only the rules can say if each is allowed after those before it.
    return options.dryRun
      ? this.transactions.runAndRollBack(store, actor)
      : this.transactions.run(store, actor);
  }
}
