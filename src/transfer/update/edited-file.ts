import type { List } from '../../lists/list.entity.js';
import type { Todo } from '../../todos/todo.entity.js';
import type { ReadContext } from '../formats/read-context.js';
import type { Revision } from '../formats/revision.js';
import type { ReadableFormat } from '../transfer.model.js';
import { hasLostCharacters } from './lost-characters.js';

const COMMENTS_KEPT = 'An import only adds comments, so those that this row lacks were kept.';

/** A todo as it is stored now. */
export interface StoredTodo {
  todo: Todo;
  list: List;
  /** Only where the row `speaksOfComments`. */
  comments: string[];
}

/** As much of a stored todo as an edit is compared with. */
export type ComparedFields = Partial<Todo> & Pick<Todo, 'id' | 'version' | 'listId' | 'timeZone'>;

/** What a row says differently. Nothing in it has been validated. */
export interface Edit {
  line: number;
  stored: ComparedFields;
  fields: Record<string, unknown>;
  /** Where it is to move. Empty for the inbox. */
  listName?: string;
  /** Those that the todo lacks. */
  comments: unknown[];
}

/** A row with an id. */
export interface EditedRow {
  line: number;
  id: string;
  revision?: Revision;
  hasCommentsField: boolean;
  wasTrashed?: boolean;
  /** Keeps what differs for the file's `edits`. It must be cheap where nothing does. */
  compare(current: StoredTodo): void;
}

/** An export that has come back. */
export interface EditedFile {
  format: ReadableFormat;
  hasRevisions: boolean;
  rows: EditedRow[];
  /** Call these two once the rows are compared, since untouched cells show how the file spells dates. */
  edits(): Edit[];
  /** Adds the rows without an id to the context. */
  readNew(): void;
}

export function parseId(text: string | undefined): number | undefined {
  const id = /^\d{1,10}([.,]0+)?$/.test(text ?? '') ? parseInt(text ?? '') : 0;
  return id > 0 && id < 2 ** 31 ? id : undefined;
}

/** Leaves out the other fields, whose text would otherwise be held for every edited row at once. */
export function pickComparedFields(todo: Todo, fields: string[]): ComparedFields {
  const { id, version, listId, timeZone } = todo;
  const entries = fields.map((name) => [name, todo[name as keyof Todo]] as const);
  return { ...Object.fromEntries(entries), id, version, listId, timeZone };
}

/** Text as it is once a table has been saved and read, which evens out line ends and outer white space. */
export function normaliseText(text: string): string {
  return text.replace(/\r+\n?/g, '\n').trim();
}

/** Those of a row's comments that are not stored. It warns if the row lacks any that are. */
export function newComments(
  given: unknown[],
  stored: string[],
  line: number,
  context: ReadContext,
): unknown[] {
  if (given.length === stored.length && given.every((body, index) => body === stored[index])) return [];
  const known = new Set<unknown>(stored.map(normaliseText));
  // Saved in a code page, a comment has question marks for the characters that that lacks.
  const byMaskedText = new Map(stored.map((body) => [maskNonLatin1(body), normaliseText(body)]));
  const toKey = (body: unknown): unknown => {
    if (typeof body !== 'string') return body;
    const [text, like] = [normaliseText(body), byMaskedText.get(maskNonLatin1(body))];
    return !known.has(text) && like && hasLostCharacters(text, like) ? like : text;
  };
  const listed = new Set(given.map(toKey));
  if ([...known].some((body) => !listed.has(body))) context.warn(line, COMMENTS_KEPT);
  return given.filter((body) => !known.has(toKey(body)));
}

function maskNonLatin1(text: string): string {
  return normaliseText(text).replace(/[?\u0100-\uffff]+/g, '?');
}
