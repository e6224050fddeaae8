import { Injectable } from '@nestjs/common';
import { CommentsRepository } from '../../comments/comments.repository.js';
import { idsOf } from '../../common/database/ids.js';
import { MAX_PAGE } from '../../common/http/paging.js';
import { BATCH_BYTES, runsOf } from '../../common/http/sized.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodosRepository } from '../../todos/todos.repository.js';
import type { User } from '../../users/user.entity.js';
import { type Subject, SUBJECTS } from '../log/log-entry.entity.js';
import { LogRepository } from '../log/log.repository.js';
import type { Change, Feed, FeedQuery } from './change.js';
import { assertServable, cursorOf, type FeedPosition, FOLLOWING, positionOf } from './feed-cursor.js';
import { SnapshotRepository } from './snapshot.repository.js';

const PAGE_BYTES = 4 * BATCH_BYTES;
/** So few changes are not worth weighing. */
const ALWAYS_FIT = 8;

/**
 * The log is read before the data, so a reader is never sent anything older than their cursor.
 * They may be sent something newer, and then sent it again.
 */
@Injectable()
export class FeedService {
  constructor(
    private readonly log: LogRepository,
    private readonly snapshot: SnapshotRepository,
    private readonly lists: ListsService,
    private readonly todos: TodosRepository,
    private readonly comments: CommentsRepository,
  ) {}

  async read(actor: User, { since, limit = MAX_PAGE }: FeedQuery): Promise<Feed> {
    const extent = await this.log.extent(actor.id);
    const from =
      since === undefined
        ? { epoch: extent.epoch, entry: extent.last, stage: 0, after: 0 }
        : positionOf(since);
    assertServable(from, extent);
    const feed = await (from.stage === FOLLOWING
      ? this.follow(actor, from, extent.last, limit)
      : this.walk(actor, from, extent.last, limit));
    await this.cutToSize(feed);
    for (const subject of SUBJECTS) await this.fill(actor, subject, feed.changes);
    const last = feed.changes.at(-1);
    if (last) last.cursor = feed.cursor;
    return feed;
  }

  /** As `read`, but with the ids alone, for a reader who has a cursor from `startAt` or from here. */
  async peek(actor: User, since: string, limit = MAX_PAGE): Promise<Feed> {
    const [from, extent] = [positionOf(since), await this.log.extent(actor.id)];
    assertServable(from, extent);
    return this.follow(actor, from, extent.last, limit);
  }

  /** The given cursor if it can be served, or else without one, the cursor of this moment. */
  async startAt(actor: User, since?: string): Promise<string> {
    const extent = await this.log.extent(actor.id);
    if (since !== undefined) assertServable(positionOf(since), extent);
    return since ?? cursorOf({ epoch: extent.epoch, entry: extent.last, stage: FOLLOWING, after: 0 });
  }

  private async walk(actor: User, from: FeedPosition, head: number, limit: number): Promise<Feed> {
    const changes: Change[] = [];
    for (const [stage, type] of SUBJECTS.entries()) {
      if (stage < from.stage) continue;
      const start = stage === from.stage ? from : { after: 0 };
      const places = await this.snapshot.placesAfter(actor, type, start, limit - changes.length);
      for (const { after, todoId } of places)
        changes.push({ type, id: after, cursor: cursorOf({ ...from, stage, after, todoId }) });
      const last = changes[limit - 1];
      if (last) return { changes, cursor: last.cursor, more: true };
    }
    const end = { ...from, stage: FOLLOWING, after: 0, todoId: undefined };
    return { changes, cursor: cursorOf(end), more: head > from.entry };
  }

  private async follow(actor: User, from: FeedPosition, head: number, limit: number): Promise<Feed> {
    // A cursor from an earlier release may stand beyond the reader's own last entry.
    if (from.entry >= head) return { changes: [], cursor: cursorOf(from), more: false };
    const entries = await this.log.between(actor.id, from.entry, head, limit);
    // Again, in case old entries were cleared in between.
    assertServable(from, await this.log.extent(actor.id));
    const changes = new Map<string, Change>();
    for (const { id: entry, type, subjectId: id } of entries) {
      if (type !== 'access' && !changes.has(`${type} ${id}`)) {
        changes.set(`${type} ${id}`, { type, id, cursor: cursorOf({ ...from, entry }) });
      }
    }
    const entry = entries[limit - 1]?.id ?? head;
    const accessChanged = entries.some(({ type }) => type === 'access');
    return {
      changes: [...changes.values()],
      cursor: cursorOf({ ...from, entry }),
      more: entry < head,
      accessChanged,
    };
  }

  /** Ends the page early where its todos and comments would weigh too much. */
  private async cutToSize(feed: Feed): Promise<void> {
    if (feed.changes.length <= ALWAYS_FIT) return;
    const bytes = new Map<string, number>();
    for (const [subject, repository] of [
      ['todo', this.todos],
      ['comment', this.comments],
    ] as const) {
      const ids = idsOf(feed.changes.filter(({ type }) => type === subject));
      if (ids.length === 0) continue;
      for (const size of await repository.sizesOf(ids)) bytes.set(`${subject} ${size.id}`, size.bytes);
    }
    const sizes = feed.changes.map(({ type, id, cursor }) => ({ cursor, bytes: bytes.get(`${type} ${id}`) }));
    const [kept = []] = runsOf(sizes, PAGE_BYTES);
    if (kept.length === sizes.length) return;
    Object.assign(feed, {
      changes: feed.changes.slice(0, kept.length),
      cursor: kept.at(-1)?.cursor,
      more: true,
    });
  }

  private async fill(actor: User, subject: Subject, all: Change[]): Promise<void> {
    const changes = all.filter(({ type }) => type === subject);
    if (changes.length === 0) return;
    const found = await this.find(actor, subject, idsOf(changes));
    const byId = new Map(found.map((entity) => [entity.id, entity]));
    for (const change of changes) change.entity = byId.get(change.id);
  }

  private find(actor: User, subject: Subject, ids: number[]): Promise<{ id: number }[]> {
    if (subject === 'list') return this.lists.withIds(actor, ids);
    return subject === 'todo' ? this.todos.withIds(actor, ids) : this.comments.withIds(actor, ids);
  }
}
