import type { Mapper } from '@automapper/core';
import type { Type } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { InvalidInput } from '../../common/http/problem.js';
import { readFields } from '../../common/mapping/field.js';
import { List } from '../../lists/list.entity.js';
import { caseless } from '../../shared/folding.js';
import { MAX_DEPTH } from '../../todos/outline/placement.service.js';
import { derivedColumns } from '../../todos/querying/derived-columns.js';
import { MAX_RULE, normaliseRule, validateRule } from '../../todos/recurrence/rule.js';
import { startSeries } from '../../todos/recurrence/series.js';
import { Todo } from '../../todos/todo.entity.js';
import { ImportedCommentDto, ImportedListDto, ImportedTodoDto } from '../dto/imported.dto.js';
import { InvalidFile, quote, tooManyError } from '../formats/file-errors.js';
import type { ReadContext } from '../formats/read-context.js';
import type { TodoRecord } from '../formats/records.js';
import { addLegacyFingerprints } from '../legacy/fingerprints.js';
import { contentDigest } from './fingerprint.js';

const MAX_LISTS = 2000;
const LONGEST_FOLDED = 10_000;

/** A record that has been validated and mapped. */
export interface Draft {
  line: number;
  todo: Partial<Todo>;
  comments: Partial<Comment>[];
  assignedToMe?: boolean;
  /** The same in every import of this record, and different from all others of its file. */
  fingerprint: string;
  /** Its fingerprint and its parent's in the first release, where that read the file differently. */
  legacy?: string;
  legacyKey?: string;
  /** The id that it had, if the file may be an export. */
  exportedId?: number;
  list?: Partial<List>;
  parent?: Draft;
  next?: Draft;
}

export interface Drafts {
  todos: Draft[];
  /** A described list keeps to the user's own lists. A named one may be shared with them. */
  lists: { list: Partial<List>; described: boolean }[];
}

/** The one path by which every format's records are checked and become entities. It needs no database. */
export function createDrafts(context: ReadContext, mapper: Mapper): Drafts {
  const read = <Dto extends object, Entity extends object>(
    line: number,
    input: object,
    dto: Type<Dto>,
    entity: Type<Entity>,
  ): Entity => {
    try {
      return mapper.map<Dto, Entity>(readFields(dto, input), dto, entity);
    } catch (error) {
      throw error instanceof InvalidInput
        ? new InvalidFile(line, error.message, error.errors?.[0]?.field).inFile(context.file)
        : error;
    }
  };
  const lists = new Map<unknown, Drafts['lists'][number]>();
  const getOrAddList = (given: string | Partial<List>, line: number): Partial<List> => {
    const described = typeof given !== 'string';
    // A name too long to be valid is not worth folding.
    const key = described || given.length > LONGEST_FOLDED ? given : caseless(given.trim());
    const entry = lists.get(key) ?? {
      list: read(line, described ? given : { name: given }, ImportedListDto, List),
      described,
    };
    if (lists.set(key, entry).size > MAX_LISTS) throw tooManyError('lists', MAX_LISTS);
    return entry.list;
  };
  for (const { line, list } of context.lists) {
    getOrAddList(list, line);
  }

  const todos: Draft[] = [];
  const seen = new Map<string, number>();
  for (const record of context.records) {
    const { line } = record;
    context.file = record.file;
    const list = record.list === undefined ? undefined : getOrAddList(record.list, line);
    const todo = withSeries(record, context, () => read(line, record.todo, ImportedTodoDto, Todo));
    const content = contentDigest(record, list?.name);
    seen.set(content, (seen.get(content) ?? 0) + 1);
    const comments: Partial<Comment>[] = [];
    for (const comment of record.comments ?? []) {
      comments.push(read(line, comment, ImportedCommentDto, Comment));
    }
    todos.push({
      line,
      todo: Object.assign(todo, { trashedWithParent: record.todo.trashedWithParent }),
      comments,
      assignedToMe: record.todo.assignedToMe,
      fingerprint: `${content} ${seen.get(content) ?? 1}`,
      list,
    });
  }
  link(todos, context);
  context.file = undefined;
  limitNesting(todos, context);
  addLegacyFingerprints(todos, context, (record, aside) =>
    withSeries(record, aside, () => read(record.line, record.todo, ImportedTodoDto, Todo)),
  );
  return { todos, lists: [...lists.values()] };
}

/** The repository would work these out too, but on the main thread and inside the transaction. */
export function addDerivedColumns(drafts: Draft[]): void {
  for (const { todo } of drafts) Object.assign(todo, derivedColumns(todo));
}

/** A rule that Tickbox cannot follow goes into the notes, and the todo is kept. */
function withSeries(record: TodoRecord, context: ReadContext, read: () => Todo): Partial<Todo> {
  const { recurrence: rule } = record.todo;
  const drop = (why: string): Partial<Todo> => {
    record.todo.recurrence = null;
    context.noteWithWarning(record, 'Repeats', rule ?? '', why);
    return withSeries(record, context, read);
  };
  const fault =
    typeof rule === 'string' && (rule.length > MAX_RULE ? 'is too long' : validateRule(normaliseRule(rule)));
  if (fault) return drop(fault);

  const todo: Partial<Todo> = read();
  const { due = null, recurrence = null, timeZone = context.zone } = todo;
  try {
    const carried = due && recurrence && todo.seriesStart && todo.occurrence;
    return Object.assign(
      todo,
      { timeZone },
      carried ? {} : startSeries({ due, recurrence, timeZone }, false),
    );
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    return drop(error.message.replace(/^recurrence |\.$/g, ''));
  }
}

/** A parent may come anywhere in the file. One that cannot be used leaves its subtask at the top level. */
function link(drafts: Draft[], context: ReadContext): void {
  const byKey = new Map<string | undefined, Draft | undefined>();
  const within = (file: string | undefined, key?: string): string | undefined =>
    file && key ? `${file}\n${key}` : key;
  for (const [index, record] of context.records.entries()) {
    const key = within(record.file, record.key);
    if (key && !byKey.has(key)) byKey.set(key, drafts[index]);
  }
  for (const [index, draft] of drafts.entries()) {
    const { file, parentKey, nextKey } = context.records[index] as TodoRecord;
    context.file = file;
    [draft.parent, draft.next] = [byKey.get(within(file, parentKey)), byKey.get(within(file, nextKey))];
    if (draft.parent?.todo.deletedAt && !draft.todo.deletedAt) draft.parent = undefined;
    if (parentKey && !draft.parent)
      context.warn(
        draft.line,
        `The parent ${quote(parentKey)} is not in the file, so this is at the top level.`,
      );
  }
}

/** Cuts cycles and chains that are too deep, and puts each subtask in its parent's list. */
function limitNesting(drafts: Draft[], context: ReadContext): void {
  const depths = new Map<Draft, number>();
  for (const draft of drafts) {
    const path = new Set<Draft>();
    for (let at: Draft | undefined = draft; at && !depths.has(at); at = at.parent) {
      path.add(at);
      if (at.parent && path.has(at.parent)) detach(at, 'would be its own ancestor', context);
    }
    for (const each of [...path].reverse()) {
      if (each.parent && depths.get(each.parent) === MAX_DEPTH)
        detach(each, `is more than ${MAX_DEPTH} levels deep`, context);
      depths.set(each, each.parent ? (depths.get(each.parent) ?? 0) + 1 : 0);
      if (!each.parent) continue;
      if (each.list && each.list !== each.parent.list)
        context.warn(each.line, "This subtask names another list, and goes into its parent's.");
      each.list = each.parent.list;
    }
  }
}

function detach(draft: Draft, why: string, context: ReadContext): void {
  draft.parent = undefined;
  context.warn(draft.line, `This subtask ${why}, so it is at the top level.`);
}
