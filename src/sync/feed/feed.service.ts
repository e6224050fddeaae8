import { Injectable } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { FeedRegistry, type SyncedType } from '../../common/events/feed-registry.js';
import { MAX_PAGE } from '../../common/http/paging.js';
import { BATCH_BYTES, chunkByBytes } from '../../common/http/sized.js';
import type { User } from '../../users/user.entity.js';
import { ACCESS } from '../log/log-entry.entity.js';
import { type LogBounds, LogRepository } from '../log/log.repository.js';
import { assertNotExpired, decodeFeedCursor, encodeFeedCursor, type FeedPosition } from './feed-cursor.js';
import type { Feed, FeedChange, FeedQuery, FeedStart } from './feed.model.js';
import { assertCursorServes, parseTypes } from './type-selection.js';

const PAGE_BYTES = 4 * BATCH_BYTES;
/** So few changes are not worth weighing. */
const ALWAYS_FIT = 8;
const START = { id: 0 };

/**
 * The log is read before the data, so a reader is never sent anything older than their cursor.
 * They may be sent something newer, and then sent it again.
 */
@Injectable()
export class FeedService {
  constructor(
    private readonly log: LogRepository,
    private readonly registry: FeedRegistry,
  ) {}

  async read(actor: User, { limit = MAX_PAGE, ...start }: FeedQuery): Promise<Feed> {
    const bounds = await this.log.findBounds(actor.id);
    const from = this.getPosition(start, bounds);
    const walks = start.since === undefined || from.walk !== undefined;
    const feed = await (walks
      ? this.walk(actor, from, bounds.last, limit)
      : this.follow(actor, from, bounds.last, limit));
    await this.cutToSize(feed);
    await this.loadEntities(actor, feed.changes);
    const last = feed.changes.at(-1);
    if (last) last.cursor = feed.cursor;
    return feed;
  }

  /** As `read`, but with the ids alone, for a reader whose cursor is from `startAt` or from here. */
  async peek(actor: User, since: string, limit = MAX_PAGE, privateTypes: string[] = []): Promise<Feed> {
    const bounds = await this.log.findBounds(actor.id);
    return this.follow(actor, this.getPosition({ since }, bounds), bounds.last, limit, privateTypes);
  }

  /** The given cursor if it can be served. Without one, the cursor of this moment. */
  async startAt(actor: User, since?: string, types?: string): Promise<string> {
    const position = this.getPosition({ since, types }, await this.log.findBounds(actor.id));
    return since ?? encodeFeedCursor(position);
  }

  private getPosition({ since, types }: FeedStart, bounds: LogBounds): FeedPosition {
    const known = this.registry.getAll().map(({ name }) => name);
    if (since === undefined)
      return { epoch: bounds.epoch, entry: bounds.last, types: parseTypes(types, known) };
    const position = decodeFeedCursor(since);
    assertCursorServes(position.types, types, known);
    assertNotExpired(position, bounds);
    return position;
  }

  private async walk(actor: User, from: FeedPosition, head: number, limit: number): Promise<Feed> {
    const types = this.registry.getAll().filter(({ name }) => from.types.names.includes(name));
    const first = from.walk ? types.findIndex(({ name }) => name === from.walk?.type) : 0;
    const changes: FeedChange[] = [];
    for (const type of types.slice(first)) {
      const start = type.name === from.walk?.type ? from.walk.after : START;
      for (const after of await type.walk(actor, start, limit - changes.length)) {
        const cursor = encodeFeedCursor({ ...from, walk: { type: type.name, after } });
        changes.push({ type: type.name, id: after.id, cursor });
      }
      const last = changes[limit - 1];
      if (last) return { changes, cursor: last.cursor, more: true };
    }
    return { changes, cursor: encodeFeedCursor({ ...from, walk: undefined }), more: head > from.entry };
  }

  private async follow(
    actor: User,
    from: FeedPosition,
    head: number,
    limit: number,
    privateTypes: string[] = [],
  ): Promise<Feed> {
    // A cursor from an earlier release may stand beyond the reader's own last entry.
    if (from.entry >= head) return { changes: [], cursor: encodeFeedCursor(from), more: false };
    const entries = await this.log.findBetween(actor.id, from.entry, head, limit, [
      ...from.types.names,
      ...privateTypes,
      ACCESS,
    ]);
    // Again, in case old entries were cleared in between.
    assertNotExpired(from, await this.log.findBounds(actor.id));

    const changes = new Map<string, FeedChange>();
    for (const { id: entry, type, subjectId: id } of entries) {
      if (type === ACCESS || changes.has(`${type} ${id}`)) continue;
      changes.set(`${type} ${id}`, { type, id, cursor: encodeFeedCursor({ ...from, entry }) });
    }
    const entry = entries[limit - 1]?.id ?? head;
    return {
      changes: [...changes.values()],
      cursor: encodeFeedCursor({ ...from, entry }),
      more: entry < head,
      accessChanged: entries.some(({ type }) => type === ACCESS),
    };
  }

  /** Ends the page early where its rows would be too large together. */
  private async cutToSize(feed: Feed): Promise<void> {
    if (feed.changes.length <= ALWAYS_FIT) return;
    const bytes = new Map<string, number>();
    for (const [type, changes] of this.groupByType(feed.changes)) {
      for (const size of (await type.weigh?.(getIds(changes))) ?? [])
        bytes.set(`${type.name} ${size.id}`, size.bytes);
    }
    const sizes = feed.changes.map(({ type, id, cursor }) => ({ cursor, bytes: bytes.get(`${type} ${id}`) }));
    const [kept = []] = chunkByBytes(sizes, PAGE_BYTES);
    if (kept.length === sizes.length) return;
    Object.assign(feed, {
      changes: feed.changes.slice(0, kept.length),
      cursor: kept.at(-1)?.cursor,
      more: true,
    });
  }

  private async loadEntities(actor: User, all: FeedChange[]): Promise<void> {
    for (const [type, changes] of this.groupByType(all)) {
      const entities = await type.load(actor, getIds(changes));
      const byId = new Map(entities.map((entity) => [entity.id, entity]));
      for (const change of changes) change.entity = byId.get(change.id);
    }
  }

  private groupByType(changes: FeedChange[]): [SyncedType, FeedChange[]][] {
    return this.registry
      .getAll()
      .map((type): [SyncedType, FeedChange[]] => [
        type,
        changes.filter((change) => change.type === type.name),
      ])
      .filter(([, some]) => some.length > 0);
  }
}
