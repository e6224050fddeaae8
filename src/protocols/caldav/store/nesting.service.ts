import { Injectable } from '@nestjs/common';
import { getIds } from '../../../common/database/ids.js';
import { Transactions } from '../../../common/database/transactions.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import type { User } from '../../../users/user.entity.js';
import { EntriesRepository, type Entry } from './entries.repository.js';
import { appendEtag, NamingService } from './naming.service.js';
import { ObjectsRepository } from './objects.repository.js';

/** How many subtasks are attached in one transaction. */
const BATCH_SIZE = 10;

/** Clients send and delete parents and subtasks one by one, in any order. A subtask without its parent waits at the top level. */
@Injectable()
export class NestingService {
  constructor(
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
    private readonly naming: NamingService,
    private readonly todoReader: TodoReader,
    private readonly todos: TodosService,
    private readonly transactions: Transactions,
  ) {}

  /** Puts a todo below the parent with this UID, or has it wait for that. */
  async setParent(actor: User, todo: Todo, parentUid: string | null): Promise<Todo> {
    const [parent] = await this.entries.findInList(todo.listId, 'uid', parentUid ? [parentUid] : []);
    const nested = parent && (await this.tryNest(actor, todo, parent.id));
    await this.objects.set(todo.id, { awaitedParentUid: nested ? null : parentUid });
    return nested ?? (todo.parentId ? this.todos.update(actor, todo.id, { parentId: null }) : todo);
  }

  /** Attaches the subtasks that wait for these UIDs: one batch now, and the rest after the commit. */
  async attachWaitingSubtasks(actor: User, listId: number, uids: string[]): Promise<void> {
    let after = await this.attachBatch(actor, listId, uids, 0);
    if (after === undefined) return;
    this.transactions.afterCommit(() =>
      this.transactions.inSteps(async () => {
        const last = await this.attachBatch(actor, listId, uids, after ?? 0);
        this.transactions.afterCommit(() => void (after = last));
        return last !== undefined;
      }, actor),
    );
  }

  /** Moves up to `limit` subtasks to the top level, to wait for their parent. Returns whether there may be more. */
  async detachSubtasks(actor: User, parent: Entry, limit: number): Promise<boolean> {
    const children = await this.todoReader.findSubtasks(parent.id, limit);
    const before = await this.entries.findByIds(getIds(children));
    const tags = await this.naming.findValidEtagsByTodo(before);
    await this.todos.unnest(actor, children);
    await this.objects.setAll(
      before.map(({ id, version }) => ({
        todoId: id,
        awaitedParentUid: parent.uid,
        equivalentEtags: appendEtag(tags.get(id) ?? [], { id, version: version + 1 }),
      })),
    );
    return children.length === limit;
  }

  /** Returns the last id of the batch, if there may be more. */
  private async attachBatch(
    actor: User,
    listId: number,
    uids: string[],
    after: number,
  ): Promise<number | undefined> {
    const waiting = await this.entries.findWaitingForUpdate(listId, uids, { after, limit: BATCH_SIZE });
    const parents = await this.entries.findInList(
      listId,
      'uid',
      waiting.flatMap(({ awaitedParentUid }) => awaitedParentUid ?? []),
    );
    for (const child of waiting) {
      const parent = parents.find(({ uid }) => uid === child.awaitedParentUid);
      const nested = parent && (await this.tryNest(actor, child, parent.id));
      if (!nested) continue;
      await this.objects.set(child.id, { awaitedParentUid: null });
      await this.naming.keepEtagsValid(await this.naming.findValidEtags(child), nested);
    }
    return waiting[BATCH_SIZE - 1]?.id;
  }

  /** Returns undefined if that would make a cycle or nest too deeply. */
  private async tryNest(actor: User, { id }: { id: number }, parentId: number): Promise<Todo | undefined> {
    try {
      return await this.todos.update(actor, id, { parentId });
    } catch (error) {
      if (error instanceof InvalidInput) return undefined;
      throw error;
    }
  }
}
