import type { User } from '../../users/user.entity.js';
import { readFile } from '../formats/index.js';
import { Reading } from '../formats/reading.js';
import { type ImportOptions, UPDATING } from '../transfer.model.js';
import { idIn } from '../update/edited-file.js';
import { addDerivedColumns, draftsOf } from './drafts.js';
import { assignImportKeys } from './fingerprint.js';
import { splitIntoChunks } from './parsed-file.js';
import { createWorkerMapper } from './worker-mapper.js';

/** Runs in a worker thread: reads a file, and validates and maps its records. */
export async function parseImport(
  bytes: Buffer,
  user: Pick<User, 'id' | 'timeZone'>,
  options: ImportOptions,
): Promise<Iterable<object>> {
  const reading = new Reading(user.timeZone, options.dateOrder, options.encoding);
  const format = await readFile(bytes, reading, options.format);
  const drafts = draftsOf(reading, await createWorkerMapper());
  assignImportKeys(drafts.todos, user.id, options.listId);
  if (!options.dryRun) addDerivedColumns(drafts.todos);

  // A record of an export has its todo's id and a time of creation.
  if (format === 'ics' || UPDATING.includes(format)) {
    for (const [index, draft] of drafts.todos.entries()) {
      if (draft.todo.createdAt)
        draft.exportedId = idIn(reading.records[index]?.key?.replace(/^tickbox-/, ''));
    }
  }
  const { skipped, warningList } = reading;
  return splitIntoChunks({
    format,
    drafts,
    changes: [],
    storedParents: [],
    skipped,
    warnings: warningList.unsorted,
  });
}
