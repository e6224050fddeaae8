import { readFile } from '../../src/transfer/formats/index.js';
import { Reading } from '../../src/transfer/formats/reading.js';
import { draftsOf } from '../../src/transfer/import/drafts.js';
import type { ReadableFormat } from '../../src/transfer/transfer.model.js';
import { TransferProfile } from '../../src/transfer/transfer.profile.js';
import { mapperWith } from './mocks.js';

const { mapper } = await mapperWith(TransferProfile);

const UNSET = { due: undefined, recurrence: undefined, priority: undefined, notes: undefined };

/** What an import would store of this file, for a user in Berlin. An object is sent as JSON. */
export async function readTodos(file: string | object, named?: ReadableFormat, zone = 'Europe/Berlin') {
  const bytes = Buffer.from(
    typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file, null, 1),
  );
  const reading = new Reading(zone);
  const format = await readFile(bytes, reading, named);
  const { todos: drafts } = draftsOf(reading, mapper);
  const todos = drafts.map(({ todo, list, parent, comments }) => ({
    ...UNSET,
    ...todo,
    list: list?.name,
    parent: parent?.todo.title,
    comments: comments.map(({ body }) => body),
  }));
  return {
    format,
    todos,
    drafts,
    skipped: reading.skipped,
    warnings: reading.warnings.map(({ message }) => message),
  };
}
