import type { User } from '../../users/user.entity.js';
import { readFile } from '../formats/index.js';
import { ReadContext } from '../formats/read-context.js';
import { type ImportOptions, UPDATING } from '../transfer.model.js';
import { parseId } from '../update/edited-file.js';
import { addDerivedColumns, createDrafts } from './drafts.js';
import { assignImportKeys } from './fingerprint.js';
import { splitIntoChunks } from './parsed-file.js';
import { createWorkerMapper } from './worker-mapper.js';

/** Runs in a worker thread: reads a file, and validates and maps its records. */
export async function parseImport(
  bytes: Buffer,
  user: Pick<User, 'id' | 'timeZone'>,
  options: ImportOptions,
): Promise<Iterable<object>> {
  const context = new ReadContext(user.timeZone, options.dateOrder, options.encoding);
  const format = await readFile(bytes, context, options.format);
  const drafts = createDrafts(context, await createWorkerMapper());
  assignImportKeys(drafts.todos, user.id, options.listId);
  if (!options.dryRun) addDerivedColumns(drafts.todos);

  // A record of an export has its todo's id and a time of creation.
  if (format === 'ics' || UPDATING.includes(format)) {
    for (const [index, draft] of drafts.todos.entries()) {
      if (draft.todo.createdAt)
        draft.exportedId = parseId(context.records[index]?.key?.replace(/^tickbox-/, ''));
    }
  }
  const { skipped, warningList } = context;
  return splitIntoChunks({
    format,
    drafts,
    changes: [],
    storedParents: [],
    skipped,
    warnings: warningList.unsorted,
  });
}
