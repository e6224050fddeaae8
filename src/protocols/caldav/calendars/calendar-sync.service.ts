import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { MAX_PAGE } from '../../../common/http/paging.js';
import { MAX_ID } from '../../../common/http/parse-id.pipe.js';
import { InvalidInput, Problem } from '../../../common/http/problem.js';
import { ListsService } from '../../../lists/lists.service.js';
import { FeedService } from '../../../sync/feed/feed.service.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import type { User } from '../../../users/user.entity.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { TODO_REMINDERS } from '../store/reminders.listener.js';

const BATCH_SIZE = 500;
/** The list, the feed's cursor and, while a first sync is cut into parts, the last id that was sent. */
const SYNC_TOKEN = /^urn:tickbox:sync:(\d+):([\w-]+)(?::(\d{1,10}))?$/;

/** A todo that is in the list, or the name of one that has left it. */
export type SyncItem = Entry | string;

export interface SyncResult {
  batches: AsyncIterable<SyncItem[]>;
  token: string;
  /** There are more than the client wanted at once. */
  truncated: boolean;
}

/** What is in a calendar, and what has changed in it. */
@Injectable()
export class CalendarSyncService {
  constructor(
    private readonly lists: ListsService,
    private readonly todos: TodoReader,
    private readonly feed: FeedService,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
  ) {}

  /** Returns a function that gives any list's sync token as of now. */
  async getSyncTokens(actor: User): Promise<(listId: number) => string> {
    const cursor = await this.feed.startAt(actor);
    return (listId) => encodeSyncToken(listId, cursor);
  }

  async *listEntries(actor: User, listId: number, after = 0): AsyncGenerator<Entry[]> {
    for (let ids = await this.findIdsAfter(actor, listId, after, BATCH_SIZE); ;) {
      yield await this.findVisible(actor, listId, ids);
      if (ids.length < BATCH_SIZE) return;
      ids = await this.findIdsAfter(actor, listId, ids.at(-1) as number, BATCH_SIZE);
    }
  }

  async findByNames(actor: User, listId: number, names: string[]): Promise<Entry[]> {
    const entries = await this.entries.findInList(listId, 'name', names);
    await this.lists.get(actor, listId);
    return entries;
  }

  /** An empty token gives every todo. The log is read before the todos, so no change can be missed. */
  async findChanges(actor: User, listId: number, token: string, limit = Infinity): Promise<SyncResult> {
    if (token === '') return this.initialSync(actor, listId, await this.feed.startAt(actor), 0, limit);
    const [, list, cursor = '', after] = SYNC_TOKEN.exec(token) ?? [];
    try {
      if (Number(list) !== listId || Number(after) > MAX_ID)
        throw InvalidInput.at('token', "is not this calendar's");
      if (after === undefined) return await this.incrementalSync(actor, listId, cursor, limit);
      return await this.initialSync(
        actor,
        listId,
        await this.feed.startAt(actor, cursor),
        Number(after),
        limit,
      );
    } catch (error) {
      if (!(error instanceof Problem) || ![400, 410].includes(error.status)) throw error;
      throw new DavPreconditionError(
        'd:valid-sync-token',
        'This token is unknown or too old. Start again without it.',
      );
    }
  }

  private async initialSync(
    actor: User,
    listId: number,
    cursor: string,
    after: number,
    limit: number,
  ): Promise<SyncResult> {
    if (limit === Infinity)
      return {
        batches: this.listEntries(actor, listId, after),
        token: encodeSyncToken(listId, cursor),
        truncated: false,
      };
    const pageSize = Math.min(limit, 20 * BATCH_SIZE);
    const ids = await this.findIdsAfter(actor, listId, after, pageSize + 1);
    const truncated = ids.length > pageSize;
    const token = encodeSyncToken(listId, cursor) + (truncated ? `:${ids[pageSize - 1]}` : '');
    return { batches: this.loadChanges(actor, listId, ids.slice(0, pageSize)), token, truncated };
  }

  private async incrementalSync(
    actor: User,
    listId: number,
    since: string,
    limit: number,
  ): Promise<SyncResult> {
    const ids = new Set<number>();
    let [cursor, more] = [since, true];
    while (more && ids.size < limit) {
      const feed = await this.feed.peek(actor, cursor, Math.min(limit - ids.size, MAX_PAGE), [
        TODO_REMINDERS,
      ]);
      for (const { type, id } of feed.changes) if (type === 'todo' || type === TODO_REMINDERS) ids.add(id);
      ({ cursor, more } = feed);
      // A synchronous database driver would let no other request run between the pages.
      if (more) await setImmediate();
    }
    return {
      batches: this.loadChanges(actor, listId, [...ids]),
      token: encodeSyncToken(listId, cursor),
      truncated: more,
    };
  }

  private async *loadChanges(actor: User, listId: number, changedIds: number[]): AsyncGenerator<SyncItem[]> {
    const reported = new Set<string>();
    for (let start = 0; start < changedIds.length; start += BATCH_SIZE) {
      const ids = changedIds.slice(start, start + BATCH_SIZE);
      const inList = (await this.entries.findByIds(ids)).filter((entry) => entry.listId === listId);
      const removed = [
        ...inList.filter(({ deletedAt }) => deletedAt),
        ...(await this.objects.findTombstones(listId, ids)),
      ];
      const names = [...new Set(removed.map(({ name }) => name))];
      // A name may have passed to another todo, whose own change then reports it.
      const inUse = new Set(
        (await this.findByNames(actor, listId, names.slice(0, 20 * BATCH_SIZE))).map(({ name }) => name),
      );
      const gone = names.filter((name) => !inUse.has(name) && !reported.has(name));
      for (const name of gone) reported.add(name);
      yield [...inList.filter(({ deletedAt }) => !deletedAt), ...gone];
    }
  }

  private findIdsAfter(actor: User, listId: number, after: number, limit: number): Promise<number[]> {
    return this.todos.findIds(actor, { listId }, { after, limit });
  }

  /** Rejects if the actor has lost the list. A response that simply ended would look like deletions to a client. */
  private async findVisible(actor: User, listId: number, ids: number[]): Promise<Entry[]> {
    const entries = await this.entries.findByIds(ids);
    await this.lists.get(actor, listId);
    return entries.filter((entry) => entry.listId === listId && !entry.deletedAt);
  }
}

function encodeSyncToken(listId: number, cursor: string): string {
  return `urn:tickbox:sync:${listId}:${cursor}`;
}
