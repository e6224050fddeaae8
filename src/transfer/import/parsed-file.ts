import type { ReadableFormat, Warning } from '../transfer.model.js';
import type { TodoUpdate } from '../update/todo-update.js';
import type { Draft, Drafts } from './drafts.js';

/** What the worker makes of a file: all that can be known before the transaction. */
export interface ParsedFile {
  format: ReadableFormat;
  drafts: Drafts;
  /** With `mode=update`: what changes in stored todos. */
  changes: TodoUpdate[];
  /** With `mode=update`: stand-ins for the stored todos that new rows name as their parents. */
  storedParents: Draft[];
  skipped: number;
  warnings: Warning[];
}

interface LastChunk {
  file: ParsedFile;
  nextLinks: [draft: Draft, next: Draft][];
}

/**
 * Sends each comment, draft and change by itself, and the whole file last. That chunk is cheap, since it only
 * refers to objects that have been sent.
 */
export function* splitIntoChunks(file: ParsedFile): Generator<object> {
  const rows = [...file.drafts.todos, ...file.changes];
  // A long series would overflow the serialiser's stack, so its links travel apart.
  const nextLinks: LastChunk['nextLinks'] = [];
  for (const draft of file.drafts.todos) {
    if (draft.next) nextLinks.push([draft, draft.next]);
    draft.next = undefined;
  }
  for (const { comments } of rows) yield* comments;
  yield* rows;
  yield { file, nextLinks } satisfies LastChunk;
}

export async function joinChunks(chunks: AsyncIterable<object>): Promise<ParsedFile> {
  let last: object | undefined;
  for await (const chunk of chunks) last = chunk;
  const { file, nextLinks } = last as LastChunk;
  for (const [draft, next] of nextLinks) draft.next = next;
  return file;
}
