import { readFile } from '../../src/transfer/formats/index.js';
import { ReadContext } from '../../src/transfer/formats/read-context.js';
import { createDrafts } from '../../src/transfer/import/drafts.js';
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
  const context = new ReadContext(zone);
  const format = await readFile(bytes, context, named);
  const { todos: drafts } = createDrafts(context, mapper);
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
    skipped: context.skipped,
    warnings: context.warnings.map(({ message }) => message),
  };
}
