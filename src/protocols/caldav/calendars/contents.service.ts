import { Injectable } from '@nestjs/common';
import { MAX_PAGE } from '../../../common/http/paging.js';
import { MAX_ID } from '../../../common/http/parse-id.pipe.js';
import { InvalidInput, Problem } from '../../../common/http/problem.js';
import { Pace } from '../../../common/time/pace.js';
import { ListsService } from '../../../lists/lists.service.js';
import { FeedService } from '../../../sync/feed/feed.service.js';
import { scopeOf } from '../../../todos/querying/todo-conditions.js';
import { WalkRepository } from '../../../todos/querying/walk.repository.js';
import type { User } from '../../../users/user.entity.js';
import { Unmet } from '../http/refusal.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';

const BATCH = 500;
/** The list, the feed's cursor and, while a first sync is cut into parts, the last id that was sent. */
const TOKEN = /^urn:tickbox:sync:(\d+):([\w-]+)(?::(\d{1,10}))?$/;

/** A todo that is in the list, or the name of one that has left it. */
export type Change = Entry | string;

export interface Changes {
  batches: AsyncIterable<Change[]>;
  token: string;
  /** There are more than the client wanted at once. */
  truncated: boolean;
}

/** What is in a calendar, and what has changed in it. */
@Injectable()
export class ContentsService {
  constructor(
    private readonly lists: ListsService,
    private readonly walk: WalkRepository,
    private readonly feed: FeedService,
    private readonly entries: EntriesRepository,
    private readonly objects: ObjectsRepository,
  ) {}

  /** Gives each list's token at this moment. */
  async tokens(actor: User): Promise<(listId: number) => string> {
    const cursor = await this.feed.startAt(actor);
    return (listId) => tokenOf(listId, cursor);
  }

  async *all(actor: User, listId: number, after = 0): AsyncGenerator<Entry[]> {
    for (let ids = await this.idsAfter(actor, listId, after, BATCH); ;) {
      yield await this.among(actor, listId, ids);
      if (ids.length < BATCH) return;
      ids = await this.idsAfter(actor, listId, ids.at(-1) as number, BATCH);
    }
  }

  async named(actor: User, listId: number, names: string[]): Promise<Entry[]> {
    const entries = await this.entries.inList(listId, 'name', names);
    await this.lists.get(actor, listId);
    return entries;
  }

  /** With an empty token, all that is there. The log is read before the data, so no change can be missed. */
  async since(actor: User, listId: number, token: string, limit = Infinity): Promise<Changes> {
    if (token === '') return this.first(actor, listId, await this.feed.startAt(actor), 0, limit);
    const [, list, cursor = '', after] = TOKEN.exec(token) ?? [];
    try {
      if (Number(list) !== listId || Number(after) > MAX_ID)
        throw InvalidInput.at('token', "is not this calendar's");
      if (after === undefined) return await this.later(actor, listId, cursor, limit);
      return await this.first(actor, listId, await this.feed.startAt(actor, cursor), Number(after), limit);
    } catch (error) {
      if (!(error instanceof Problem) || ![400, 410].includes(error.status)) throw error;
      throw new Unmet('d:valid-sync-token', 'This token is unknown or too old. Start again without it.');
    }
  }

  private async first(
    actor: User,
    listId: number,
    cursor: string,
    after: number,
    limit: number,
  ): Promise<Changes> {
    if (limit === Infinity)
      return { batches: this.all(actor, listId, after), token: tokenOf(listId, cursor), truncated: false };
    const most = Math.min(limit, 20 * BATCH);
    const ids = await this.idsAfter(actor, listId, after, most + 1);
    const truncated = ids.length > most;
    const token = tokenOf(listId, cursor) + (truncated ? `:${ids[most - 1]}` : '');
    return { batches: this.changesTo(actor, listId, ids.slice(0, most)), token, truncated };
  }

  private async later(actor: User, listId: number, since: string, limit: number): Promise<Changes> {
    const [ids, pace] = [new Set<number>(), new Pace()];
    let [cursor, more] = [since, true];
    while (more && ids.size < limit) {
      const feed = await this.feed.peek(actor, cursor, Math.min(limit - ids.size, MAX_PAGE));
      for (const { type, id } of feed.changes) if (type === 'todo') ids.add(id);
      ({ cursor, more } = feed);
      if (pace.isDue) await pace.rest();
    }
    return {
      batches: this.changesTo(actor, listId, [...ids]),
      token: tokenOf(listId, cursor),
      truncated: more,
    };
  }

  private async *changesTo(actor: User, listId: number, all: number[]): AsyncGenerator<Change[]> {
    const [reported, pace] = [new Set<string>(), new Pace()];
    for (let start = 0; start < all.length; start += BATCH) {
      const ids = all.slice(start, start + BATCH);
      const here = (await this.entries.withIds(ids)).filter((entry) => entry.listId === listId);
      const left = [
        ...here.filter(({ deletedAt }) => deletedAt),
        ...(await this.objects.departed(listId, ids)),
      ];
      const names = [...new Set(left.map(({ name }) => name))];
      // A name may have passed to another todo, whose own change then reports it.
      const held = new Set(
        (await this.named(actor, listId, names.slice(0, 20 * BATCH))).map(({ name }) => name),
      );
      const gone = names.filter((name) => !held.has(name) && !reported.has(name));
      for (const name of gone) reported.add(name);
      yield [...here.filter(({ deletedAt }) => !deletedAt), ...gone];
      if (pace.isDue) await pace.rest();
    }
  }

  private idsAfter(actor: User, listId: number, after: number, limit: number): Promise<number[]> {
    return this.walk.idsAfter(scopeOf(actor, { listId }), { after, limit });
  }

  /** It rejects once the list is no longer the actor's to see, since an answer that just ended would read as deletions. */
  private async among(actor: User, listId: number, ids: number[]): Promise<Entry[]> {
    const entries = await this.entries.withIds(ids);
    await this.lists.get(actor, listId);
    return entries.filter((entry) => entry.listId === listId && !entry.deletedAt);
  }
}

function tokenOf(listId: number, cursor: string): string {
  return `urn:tickbox:sync:${listId}:${cursor}`;
}
