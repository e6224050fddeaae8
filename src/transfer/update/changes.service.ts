import { Injectable } from '@nestjs/common';
import { CommentsService } from '../../comments/comments.service.js';
import { getIds } from '../../common/database/ids.js';
import { InvalidInput, Problem } from '../../common/http/problem.js';
import { withPauses } from '../../common/time/pauses.js';
import { ListsService } from '../../lists/lists.service.js';
import { caseless } from '../../shared/folding.js';
import type { Todo } from '../../todos/todo.entity.js';
import { TodosService } from '../../todos/todos.service.js';
import type { User } from '../../users/user.entity.js';
import { InvalidFile } from '../formats/file-errors.js';
import type { Draft } from '../import/drafts.js';
import { SAMPLE_SIZE } from '../transfer.model.js';
import type { TodoUpdate } from './todo-update.js';
import { UpdateRepository } from './update.repository.js';

const PAGE = 500;

export interface AppliedUpdates {
  updated: number;
  /** The lines whose todos changed after they were compared. */
  staleLines: number[];
  /** The first few, as they now are. */
  first: Todo[];
}

/** Stores changes by the usual rules. Call it inside a transaction, which may be run again. */
@Injectable()
export class ChangesService {
  constructor(
    private readonly todos: TodosService,
    private readonly updates: UpdateRepository,
    private readonly comments: CommentsService,
    private readonly lists: ListsService,
  ) {}

  async apply(actor: User, changes: TodoUpdate[]): Promise<AppliedUpdates> {
    // All are checked first, since a change to a parent gives its subtasks new versions.
    const versions = await this.findVersions(getIds(changes));
    const applied: AppliedUpdates = { updated: 0, staleLines: [], first: [] };
    const madeLists = new Map<string, number>();
    for await (const change of withPauses(changes)) {
      if (versions.get(change.id) === change.version) {
        const todo = await withLineNumber(change.line, () => this.store(actor, change, madeLists));
        if (++applied.updated <= SAMPLE_SIZE) applied.first.push(todo);
      } else applied.staleLines.push(change.line);
    }
    return applied;
  }

  /** Checks the stored todos that new rows name as their parents, and finds their lists. */
  async findParents(actor: User, parents: Draft[]): Promise<void> {
    for (const { line, todo } of parents) {
      const parent = await withLineNumber(line, () => this.todos.getEditable(actor, todo.id as number));
      Object.assign(todo, { listId: parent.listId, title: parent.title });
    }
  }

  private async findVersions(ids: number[]): Promise<Map<number, number>> {
    const versions = new Map<number, number>();
    for (let at = 0; at < ids.length; at += PAGE) {
      const found = await this.lists.findForUpdate(
        () => this.updates.findVersions(ids.slice(at, at + PAGE)),
        (todos) => todos.map(({ listId }) => listId),
      );
      for (const { id, version } of found) versions.set(id, version);
    }
    return versions;
  }

  private async store(actor: User, change: TodoUpdate, madeLists: Map<string, number>): Promise<Todo> {
    const { id, newList, comments } = change;
    const fields = { ...change.fields };
    if (newList) {
      fields.listId =
        madeLists.get(caseless(newList)) ?? (await this.lists.create(actor, { name: newList })).id;
      madeLists.set(caseless(newList), fields.listId);
    }
    for (const comment of comments) await this.comments.create(actor, id, comment);
    return Object.keys(fields).length > 0 ? this.todos.update(actor, id, fields) : this.todos.get(actor, id);
  }
}

/** A rule's refusal gains the line. What names nothing is a fault of the file. */
async function withLineNumber<T>(line: number, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InvalidInput) throw new InvalidFile(line, error.message, error.errors?.[0]?.field);
    if (error instanceof Problem && error.status === 404) throw new InvalidFile(line, error.message);
    if (error instanceof Problem && error.status < 500)
      throw new Problem(error.status, error.code, `Line ${line}: ${error.message}`);
    throw error;
  }
}
