import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { type Audience, FeedRegistry, type SyncedType } from '../../common/events/feed-registry.js';
import { Schedule } from '../../common/events/schedule.js';
import type { Range } from '../../common/http/paging.js';
import { pushTo } from '../../common/text/grouping.js';
import { MINUTE } from '../../common/time/instant.js';
import { List } from '../../lists/list.entity.js';
import { MemberJoined, MemberLeft } from '../../lists/list.events.js';
import { UserDeleting, UserRenamed } from '../../users/user.events.js';
import type { Backlog } from './backlog.entity.js';
import { BacklogRepository } from './backlog.repository.js';
import { LogWriterRepository } from './log-writer.repository.js';

/** Logs, in steps, what is too much for one transaction: a whole list for one user, or all rows that show a user's name. */
@Injectable()
export class BacklogService implements OnModuleInit {
  private readonly logger = new Logger(BacklogService.name);

  constructor(
    private readonly backlog: BacklogRepository,
    private readonly log: LogWriterRepository,
    private readonly registry: FeedRegistry,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    for (const event of [MemberJoined, MemberLeft]) {
      this.events.on<MemberJoined>(event, ({ userId, listId }) => this.addList(userId, listId));
    }
    for (const event of [UserRenamed, UserDeleting]) {
      this.events.on(event, async ({ userId }) => {
        for (const type of this.registry.getAll())
          if (type.findShowingUser) await this.add(userId, null, type);
      });
    }
    this.schedule.every(MINUTE, 'finish logging changes', async () => {
      for (const work of await this.backlog.findAll()) await this.finish(work);
    });
  }

  private async addList(userId: number, listId: number): Promise<void> {
    const lists = this.registry.getByEntity(List);
    await this.log.add({ userId }, lists.name, [listId]);
    for (const type of this.registry.getChildren(lists)) await this.add(userId, listId, type);
  }

  private async add(userId: number, listId: number | null, type: SyncedType): Promise<void> {
    const work = await this.backlog.add(userId, listId, type.name);
    // The change itself is stored by then, so a failure is for the scheduled job to mend and not for the caller.
    this.transactions.afterCommit(() =>
      this.finish(work).catch((error: unknown) => this.logger.error('Could not log a change', error)),
    );
  }

  private finish({ id }: Backlog): Promise<void> {
    const step = async (size: number): Promise<boolean> => {
      // Another process may be at it too.
      const work = await this.backlog.find(id);
      if (!work) return false;
      const last = (await this.logSome(work, size))[size - 1]?.id;
      await this.backlog.advance(id, last);
      return last !== undefined;
    };
    return this.transactions.inSteps(step, { job: `backlog ${id}` });
  }

  /** Returns the rows that it has gone through. */
  private async logSome(
    { userId, listId, type: name, after }: Backlog,
    limit: number,
  ): Promise<{ id: number }[]> {
    const type = this.registry.find(name);
    if (!type) return [];
    if (listId === null) return this.logRowsShowingUser(type, userId, { after, limit });
    const rows = await this.backlog.findRowsInList(type, listId, { after, limit });
    const ids = getIds(rows.filter(({ deletedAt }) => !deletedAt));
    await this.log.add({ userId }, type.name, ids);
    await this.log.addChildren({ userId }, type, ids);
    return rows;
  }

  private async logRowsShowingUser(
    type: SyncedType,
    userId: number,
    { after, limit }: Range,
  ): Promise<{ id: number }[]> {
    const rows = (await type.findShowingUser?.(userId, after, limit)) ?? [];
    const idsByAudience = new Map<string, number[]>();
    for (const { id, audience } of rows) if (audience) pushTo(idsByAudience, JSON.stringify(audience), id);
    for (const [audience, ids] of idsByAudience)
      await this.log.add(JSON.parse(audience) as Audience, type.name, ids);
    return rows;
  }
}
