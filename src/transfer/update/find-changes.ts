import { isDeepStrictEqual } from 'node:util';
import type { Mapper } from '@automapper/core';
import { Comment } from '../../comments/comment.entity.js';
import { InvalidInput } from '../../common/http/problem.js';
import { chunkByBytes, type Sized } from '../../common/http/sized.js';
import { readFields } from '../../common/mapping/field.js';
import type { List } from '../../lists/list.entity.js';
import { createListFinder, type ListFinder } from '../../lists/naming/list-finder.js';
import { UpdateTodoDto } from '../../todos/dto/update-todo.dto.js';
import { Todo } from '../../todos/todo.entity.js';
import { ImportedCommentDto, ImportedListDto } from '../dto/imported.dto.js';
import { InvalidFile, MAX_TODOS, quote, tooManyError } from '../formats/file-errors.js';
import type { ReadContext } from '../formats/read-context.js';
import { type Edit, type EditedFile, type EditedRow, parseId } from './edited-file.js';
import { sortUpdates, STALE, type TodoUpdate } from './todo-update.js';

const PAGE = 500;
const MAX_NEW_LISTS = 2000;
const NO_REVISIONS = 'The file has no revisions, so it was applied by id, over any changes since its export.';
const DUPLICATE_ID = 'Another row has this id too, so this one was skipped. Clear the id to make a new todo.';

export interface Account {
  userId: number;
  timeZone: string;
  database: string;
  lists: List[];
}

export interface StoredTodos {
  todos: Todo[];
  /** The comments' bodies, by todo. */
  comments: Map<number, string[]>;
}

export interface StoredTodoLoader {
  findSizes: (ids: number[]) => Promise<Sized[]>;
  /** Those that the user can see, and the comments of those among `idsWithComments`. */
  findTodos: (ids: number[], idsWithComments: number[]) => Promise<StoredTodos>;
}

/** Works out what an edited export changes. */
export async function findChanges(
  file: EditedFile,
  account: Account,
  loader: StoredTodoLoader,
  context: ReadContext,
  mapper: Mapper,
): Promise<TodoUpdate[]> {
  if (file.rows.length > MAX_TODOS) throw tooManyError('todos');
  if (!file.hasRevisions && file.rows.length > 0) context.warn(1, NO_REVISIONS);
  const { parentIds, duplicateIds } = await compareRows(file, account, loader, context);

  const findByName = createListFinder(account.lists);
  const inbox = account.lists.find((list) => list.inbox && list.role === 'owner');
  const findList: ListFinder = (name) => (name === '' ? inbox : findByName(name));
  const changes: TodoUpdate[] = [];
  for (const edit of file.edits()) {
    if (edit.fields.timeZone === null) edit.fields.timeZone = account.timeZone;
    const change = validateEdit(edit, findList, mapper);
    if (Object.keys(change.fields).length + change.comments.length === 0 && !change.newList) continue;
    if (duplicateIds.has(change.id)) skip(context, change.line, DUPLICATE_ID);
    else changes.push(change);
  }
  const newLists = new Set(changes.flatMap(({ newList }) => newList ?? []));
  if (newLists.size > MAX_NEW_LISTS) throw tooManyError('lists', MAX_NEW_LISTS);
  return sortUpdates(changes, parentIds);
}

async function compareRows(
  file: EditedFile,
  { database, lists }: Account,
  loader: StoredTodoLoader,
  context: ReadContext,
): Promise<{ parentIds: Map<number, number>; duplicateIds: Set<number> }> {
  const listsById = new Map(lists.map((list) => [list.id, list]));
  const parentIds = new Map<number, number>();
  const seenIds = new Set<number>();
  const duplicateIds = new Set<number>();
  for await (const rows of batchRows(file.rows, loader)) {
    const withComments = rows.filter(({ hasCommentsField }) => hasCommentsField);
    const { todos, comments } = await loader.findTodos(parseIds(rows), parseIds(withComments));
    const todosById = new Map<number | undefined, Todo>(todos.map((todo) => [todo.id, todo]));
    for (const row of rows) {
      const todo = todosById.get(parseId(row.id));
      const list = todo && listsById.get(todo.listId);
      const fault = file.hasRevisions ? revisionFault(row, database, todo) : undefined;
      if (fault) skip(context, row.line, fault);
      else if (todo && list) {
        (seenIds.has(todo.id) ? duplicateIds : seenIds).add(todo.id);
        if (todo.parentId) parentIds.set(todo.id, todo.parentId);
        row.compare({ todo, list, comments: comments.get(todo.id) ?? [] });
      } else if (!row.wasTrashed)
        skip(context, row.line, `You have no todo with the id ${quote(row.id)}, so the row was skipped.`);
    }
  }
  return { parentIds, duplicateIds };
}

/** A stored todo can hold far more text than its row, so a batch ends at about 1 MiB of stored text. */
async function* batchRows(all: EditedRow[], loader: StoredTodoLoader): AsyncGenerator<EditedRow[]> {
  for (let at = 0; at < all.length; at += PAGE) {
    const rows = all.slice(at, at + PAGE);
    const sizes = await loader.findSizes(parseIds(rows));
    const bytesById = new Map<number | undefined, number>(sizes.map(({ id, bytes }) => [id, bytes]));
    const sized = rows.map((row) => ({ row, bytes: bytesById.get(parseId(row.id)) }));
    for (const batch of chunkByBytes(sized)) yield batch.map(({ row }) => row);
  }
}

function parseIds(rows: EditedRow[]): number[] {
  return rows.flatMap(({ id }) => parseId(id) ?? []);
}

function validateEdit(
  { line, stored, fields, listName, comments }: Edit,
  findList: ListFinder,
  mapper: Mapper,
): TodoUpdate {
  try {
    const list = listName === undefined ? undefined : findList(listName);
    const given = list ? { ...fields, listId: list.id } : fields;
    const mapped = mapper.map(readFields(UpdateTodoDto, given), UpdateTodoDto, Todo);
    const differing = Object.entries(mapped).filter(
      ([name, value]) => value !== undefined && !isDeepStrictEqual(value, stored[name as keyof Todo]),
    );
    return {
      line,
      id: stored.id,
      version: stored.version,
      fields: Object.fromEntries(differing),
      newList: listName && !list ? readFields(ImportedListDto, { name: listName }).name : undefined,
      comments: comments.map((body) =>
        mapper.map(readFields(ImportedCommentDto, { body }), ImportedCommentDto, Comment),
      ),
    };
  } catch (error) {
    throw error instanceof InvalidInput
      ? new InvalidFile(line, error.message, error.errors?.[0]?.field)
      : error;
  }
}

function revisionFault({ revision }: EditedRow, database?: string, todo?: Todo): string | undefined {
  if (!revision) return 'This row has an id but no revision that an export wrote, so it was skipped.';
  if (revision.database !== database)
    return 'This row is from another database, or from before a backup was restored, so it was skipped.';
  return todo && todo.version !== revision.version ? STALE : undefined;
}

function skip(context: ReadContext, line: number, why: string): void {
  context.skipped++;
  context.warn(line, why);
}
