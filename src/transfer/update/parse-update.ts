import { ReadContext } from '../formats/read-context.js';
import { addDerivedColumns, createDrafts } from '../import/drafts.js';
import { assignImportKeys } from '../import/fingerprint.js';
import { splitIntoChunks } from '../import/parsed-file.js';
import { createWorkerMapper } from '../import/worker-mapper.js';
import type { ImportOptions } from '../transfer.model.js';
import { type Account, findChanges, type StoredTodoLoader } from './find-changes.js';
import { openOwnFile } from './own-file.js';
import { takeStoredParents } from './stored-parents.js';

/** Runs in a worker thread: compares an edited export with the stored todos, and reads its new rows. */
export async function parseUpdate(
  bytes: Buffer,
  account: Account,
  options: ImportOptions,
  findSizes: StoredTodoLoader['findSizes'],
  findTodos: StoredTodoLoader['findTodos'],
): Promise<Iterable<object>> {
  const mapper = await createWorkerMapper();
  const context = new ReadContext(account.timeZone, options.dateOrder, options.encoding);
  const file = await openOwnFile(bytes, context, options.format);
  const changes = await findChanges(file, account, { findSizes, findTodos }, context, mapper);

  file.readNew();
  const parents = takeStoredParents(context.records);
  const drafts = createDrafts(context, mapper);
  for (const [index, draft] of drafts.todos.entries()) draft.parent = parents[index];
  assignImportKeys(drafts.todos, account.userId, options.listId);
  if (!options.dryRun) addDerivedColumns(drafts.todos);

  return splitIntoChunks({
    format: file.format,
    drafts,
    changes,
    storedParents: [...new Set(parents.flatMap((parent) => parent ?? []))],
    skipped: context.skipped,
    warnings: context.warningList.unsorted,
  });
}
