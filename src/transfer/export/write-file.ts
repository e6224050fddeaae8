// Runs in a worker thread.
import type { List } from '../../lists/list.entity.js';
import type { WritableFormat } from '../transfer.model.js';
import { csvWriter } from './writers/csv-writer.js';
import { icsWriter } from './writers/ics-writer.js';
import { jsonWriter } from './writers/json-writer.js';
import { markdownWriter } from './writers/markdown-writer.js';
import { todoTxtWriter } from './writers/todotxt-writer.js';
import type { ExportContext, ExportedTodo, Writer } from './writers/writer.js';

const WRITERS: Record<WritableFormat, Writer> = {
  json: jsonWriter,
  csv: csvWriter,
  todotxt: todoTxtWriter,
  ics: icsWriter,
  markdown: markdownWriter,
};

/** What comes before and after the todos, and the state for the first batch. */
export function writeFrame(
  format: WritableFormat,
  context: ExportContext,
  lists: List[],
): { header: string; footer: string; state: unknown } {
  const writer = WRITERS[format];
  return {
    header: writer.header?.(context, lists) ?? '',
    footer: writer.footer ?? '',
    state: writer.createState(),
  };
}

/** The text of these todos, and the state for the next batch. */
export function writeBatch(
  format: WritableFormat,
  context: ExportContext,
  batch: ExportedTodo[],
  state: unknown,
): { text: string; state: unknown } {
  const writer = WRITERS[format];
  let text = '';
  for (const item of batch) {
    if (!item.hasEarlierPart) text += writer.todo(item, state, context);
    for (const comment of item.comments) text += writer.comment?.(comment, state) ?? '';
    if (!item.hasLaterPart) text += writer.afterComments?.(item, state, context) ?? '';
  }
  return { text, state };
}
