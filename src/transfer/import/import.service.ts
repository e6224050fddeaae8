import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { MIB } from '../../common/http/body.js';
import { ListsService } from '../../lists/lists.service.js';
import type { User } from '../../users/user.entity.js';
import { Reading } from '../formats/reading.js';
import { Importing } from '../transfer.events.js';
import { type ImportOptions, type ImportReport, type ReadableFormat, UPDATING } from '../transfer.model.js';
import { STALE } from '../update/change.js';
import { type Applied, ChangesService } from '../update/changes.service.js';
import { ComparingService } from '../update/comparing.service.js';
import { idIn } from '../update/edited-file.js';
import { takeStoredParents } from '../update/stored-parents.js';
import { DestinationsService } from './destinations.service.js';
import { DraftWriter, type Progress } from './draft-writer.js';
import { type Draft, type Drafts, draftsOf } from './drafts.js';
import { EarlierImportsService } from './earlier-imports.service.js';
import { PreviewService } from './preview.service.js';

export const MAX_FILE = 64 * MIB;

const OWN_EXPORT =
  "This looks like this account's own export, so importing it makes copies. To change the todos instead, import a csv or json export with mode=update (--mode update).";

/** One import under way. */
interface Job {
  actor: User;
  options: ImportOptions;
  reading: Reading;
  progress?: Progress;
}

/** Reads a file whole, and only then stores it, all or nothing. */
@Injectable()
export class ImportService {
  constructor(
    private readonly earlier: EarlierImportsService,
    private readonly destinations: DestinationsService,
    private readonly writer: DraftWriter,
    private readonly comparing: ComparingService,
    private readonly changes: ChangesService,
    private readonly preview: PreviewService,
    private readonly lists: ListsService,
    private readonly transactions: Transactions,
    private readonly events: Events,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  import(actor: User, file: Buffer, options: ImportOptions, progress?: Progress): Promise<ImportReport> {
    const reading = new Reading(actor.timeZone, options.dateOrder, options.encoding);
    const job = { actor, options, reading, progress };
    return options.mode === 'update' ? this.update(job, file) : this.add(job, file);
  }

  private async add(job: Job, file: Buffer): Promise<ImportReport> {
    const { actor, options, reading } = job;
    // Loaded on first use, to keep the parsers out of a server's start and its idle memory.
    const { readFile } = await import('../formats/index.js');
    const format = await readFile(file, reading, options.format);
    const drafts = await draftsOf(reading, this.mapper);
    const ids = exportedIds(format, drafts.todos, reading);
    await this.prepare(job, drafts);

    const apply = async (): Promise<{ fresh: Draft[]; copy?: Draft }> => {
      const fresh = await this.freshAmong(job, drafts);
      const copy = ids.size > 0 ? await this.preview.firstCopy(actor, fresh, ids) : undefined;
      await this.store(job, drafts, fresh);
      return { fresh, copy };
    };
    const { fresh, copy } = await (options.dryRun ? apply() : this.transactions.run(apply, actor));
    if (copy) reading.warn(copy.line, OWN_EXPORT);
    const report = reportOf(format, reading, drafts, fresh);
    if (options.dryRun) report.sample = await this.preview.sample(actor, [], fresh, options.listId);
    return report;
  }

  private async update(job: Job, bytes: Buffer): Promise<ImportReport> {
    const { actor, options, reading } = job;
    const { openOwnFile } = await import('../update/own-file.js');
    const file = await openOwnFile(bytes, reading, options.format);
    const changes = await this.comparing.changesIn(actor, file, reading);
    await file.readNew();
    const parents = takeStoredParents(reading.records);
    const drafts = await draftsOf(reading, this.mapper);
    for (const [index, draft] of drafts.todos.entries()) draft.parent = parents[index];
    await this.prepare(job, drafts);

    const apply = async (): Promise<Applied & Pick<ImportReport, 'sample'> & { fresh: Draft[] }> => {
      await this.events.publish(new Importing(actor.id));
      const applied = await this.changes.apply(actor, changes);
      await this.changes.findParents(actor, [...new Set(parents.flatMap((parent) => parent ?? []))]);
      const fresh = await this.freshAmong(job, drafts);
      await this.store(job, drafts, fresh);
      const sample = options.dryRun
        ? await this.preview.sample(actor, applied.first, fresh, options.listId)
        : undefined;
      return { ...applied, fresh, sample };
    };
    // Only the rules themselves can say whether each change is allowed after those before it.
    const { updated, overtaken, fresh, sample } = await (options.dryRun
      ? this.transactions.rehearse(apply, actor)
      : this.transactions.run(apply, actor));
    for (const line of overtaken) reading.warn(line, STALE);
    reading.skipped += overtaken.length;
    return { ...reportOf(file.format, reading, drafts, fresh), updated, sample };
  }

  private async prepare({ actor, options, reading }: Job, drafts: Drafts): Promise<void> {
    reading.records.length = 0;
    await this.earlier.identify(actor, drafts.todos, options.listId);
    if (!options.dryRun) await this.writer.prepare(drafts.todos);
  }

  private async freshAmong({ actor, options, reading }: Job, drafts: Drafts): Promise<Draft[]> {
    if (options.listId) await this.lists.assertCanEdit(actor, options.listId);
    return drafts.todos.length > 0 ? this.earlier.leaveOut(actor, drafts.todos, reading) : [];
  }

  private async store({ actor, options, progress }: Job, drafts: Drafts, fresh: Draft[]): Promise<void> {
    if (options.dryRun) return;
    await this.destinations.assign(actor, drafts.lists, fresh, options.listId);
    await this.writer.store(actor, fresh, progress);
  }
}

/** The ids of the records that have one and a time of creation, as an export's do. */
function exportedIds(format: ReadableFormat, drafts: Draft[], { records }: Reading): Map<Draft, number> {
  const ids = new Map<Draft, number>();
  if (format !== 'ics' && !UPDATING.includes(format)) return ids;
  for (const [index, draft] of drafts.entries()) {
    const id = idIn(records[index]?.key?.replace(/^tickbox-/, ''));
    if (id && draft.todo.createdAt) ids.set(draft, id);
  }
  return ids;
}

function reportOf(format: ReadableFormat, reading: Reading, drafts: Drafts, fresh: Draft[]): ImportReport {
  const skipped = reading.skipped + drafts.todos.length - fresh.length;
  return { format, created: fresh.length, skipped, warnings: reading.warnings };
}
