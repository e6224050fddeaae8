import { isDeepStrictEqual } from 'node:util';
import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { Installation } from '../../common/database/installation.js';
import { InvalidInput } from '../../common/http/problem.js';
import { runsOf } from '../../common/http/sized.js';
import { readFields } from '../../common/mapping/field.js';
import type { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { finderOf, type ListFinder } from '../../lists/naming/list-finder.js';
import { UpdateTodoDto } from '../../todos/dto/update-todo.dto.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { User } from '../../users/user.entity.js';
import { ImportedCommentDto, ImportedListDto } from '../dto/imported.dto.js';
import { BrokenFile, MAX_TODOS, quoted, type Reading, tooMany } from '../formats/reading.js';
import { type Change, inSafeOrder, STALE } from './change.js';
import { type Edit, type EditedFile, type EditedRow, idIn } from './edited-file.js';
import { UpdateRepository } from './update.repository.js';

const PAGE = 500;
const MAX_NEW_LISTS = 2000;
const UNGUARDED = 'The file has no revisions, so it was applied by id, over any changes since its export.';
const COPIED = 'Another row has this id too, so this one was skipped. Clear the id to make a new todo.';

/** Works out what an edited export changes. It stores nothing, and needs no lock. */
@Injectable()
export class ComparingService {
  constructor(
    private readonly todos: TodosRepository,
    private readonly updates: UpdateRepository,
    private readonly lists: ListsService,
    private readonly installation: Installation,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async changesIn(actor: User, file: EditedFile, reading: Reading): Promise<Change[]> {
    if (file.rows.length > MAX_TODOS) throw tooMany('todos');
    if (!file.hasRevisions && file.rows.length > 0) reading.warn(1, UNGUARDED);
    const lists = await this.lists.list(actor);
    const { parents, copied } = await this.compare(actor, file, lists, reading);

    const byName = finderOf(lists);
    const inbox = lists.find((list) => list.inbox && list.role === 'owner');
    const find: ListFinder = (name) => (name === '' ? inbox : byName(name));
    const changes: Change[] = [];
    for (const edit of await file.edits()) {
      await reading.breathe();
      const change = this.changeOf(actor, edit, find);
      if (Object.keys(change.fields).length + change.comments.length === 0 && !change.newList) continue;
      if (copied.has(change.id)) skip(reading, change.line, COPIED);
      else changes.push(change);
    }
    const newLists = new Set(changes.flatMap(({ newList }) => newList ?? []));
    if (newLists.size > MAX_NEW_LISTS) throw tooMany('lists', MAX_NEW_LISTS);
    return inSafeOrder(changes, parents);
  }

  private async compare(
    actor: User,
    file: EditedFile,
    lists: List[],
    reading: Reading,
  ): Promise<{ parents: Map<number, number>; copied: Set<number> }> {
    const database = await this.installation.databaseName();
    const listsById = new Map(lists.map((list) => [list.id, list]));
    const [parents, seen, copied] = [new Map<number, number>(), new Set<number>(), new Set<number>()];
    for await (const rows of this.runsOf(file.rows)) {
      const { todos, comments } = await this.load(actor, rows);
      for (const row of rows) {
        if (reading.pace.isDue) await reading.pace.rest();
        const todo = todos.get(idIn(row.id));
        const list = todo && listsById.get(todo.listId);
        const fault = file.hasRevisions ? revisionFault(row, database, todo) : undefined;
        if (fault) skip(reading, row.line, fault);
        else if (todo && list) {
          (seen.has(todo.id) ? copied : seen).add(todo.id);
          if (todo.parentId) parents.set(todo.id, todo.parentId);
          row.compare({ todo, list, comments: comments.get(todo.id) ?? [] });
        } else if (!row.wasTrashed)
          skip(reading, row.line, `You have no todo with the id ${quoted(row.id)}, so the row was skipped.`);
      }
    }
    return { parents, copied };
  }

  /** As many rows at a time as their todos' text allows. */
  private async *runsOf(all: EditedRow[]): AsyncGenerator<EditedRow[]> {
    for (let at = 0; at < all.length; at += PAGE) {
      const rows = all.slice(at, at + PAGE);
      const ids = rows.flatMap(({ id }) => idIn(id) ?? []);
      const sizes = ids.length > 0 ? await this.todos.sizesOf(ids) : [];
      const bytes = new Map<number | undefined, number>(sizes.map((size) => [size.id, size.bytes]));
      for (const run of runsOf(rows.map((row) => ({ row, bytes: bytes.get(idIn(row.id)) }))))
        yield run.map(({ row }) => row);
    }
  }

  private async load(
    actor: User,
    rows: EditedRow[],
  ): Promise<{ todos: Map<number | undefined, Todo>; comments: Map<number, string[]> }> {
    const ids = rows.flatMap(({ id }) => idIn(id) ?? []);
    const found = ids.length > 0 ? await this.todos.withIds(actor, ids) : [];
    const todos = new Map<number | undefined, Todo>(found.map((todo) => [todo.id, todo]));
    const commented = rows
      .filter(({ speaksOfComments }) => speaksOfComments)
      .flatMap(({ id }) => todos.get(idIn(id))?.id ?? []);
    return {
      todos,
      comments:
        commented.length > 0 ? await this.updates.commentBodies(commented) : new Map<number, string[]>(),
    };
  }

  private changeOf(
    actor: User,
    { line, stored, fields, listName, comments }: Edit,
    find: ListFinder,
  ): Change {
    const given = { ...fields };
    if (given.timeZone === null) given.timeZone = actor.timeZone;
    try {
      const list = listName === undefined ? undefined : find(listName);
      if (list) given.listId = list.id;
      const mapped = this.mapper.map(readFields(UpdateTodoDto, given), UpdateTodoDto, Todo);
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
          this.mapper.map(readFields(ImportedCommentDto, { body }), ImportedCommentDto, Comment),
        ),
      };
    } catch (error) {
      throw error instanceof InvalidInput
        ? new BrokenFile(line, error.message, error.errors?.[0]?.field)
        : error;
    }
  }
}

function revisionFault({ revision }: EditedRow, database?: string, todo?: Todo): string | undefined {
  if (!revision) return 'This row has an id but no revision that an export wrote, so it was skipped.';
  if (revision.database !== database)
    return 'This row is from another database, or from before a backup was restored, so it was skipped.';
  return todo && todo.version !== revision.version ? STALE : undefined;
}

function skip(reading: Reading, line: number, why: string): void {
  reading.skipped++;
  reading.warn(line, why);
}
