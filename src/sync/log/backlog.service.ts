import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { idsOf } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { pushTo } from '../../common/text/grouping.js';
import { MINUTE } from '../../common/time/instant.js';
import { MemberJoined, MemberLeft } from '../../lists/list.events.js';
import { UserDeleting, UserRenamed } from '../../users/user.events.js';
import { AnnouncementsRepository } from './announcements.repository.js';
import type { Backlog } from './backlog.entity.js';
import { BacklogRepository } from './backlog.repository.js';

/** Announces a whole list, or all of someone's comments, in steps. */
@Injectable()
export class BacklogService implements OnModuleInit {
  private readonly logger = new Logger(BacklogService.name);

  constructor(
    private readonly backlog: BacklogRepository,
    private readonly announce: AnnouncementsRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    for (const type of [MemberJoined, MemberLeft]) {
      this.events.on<MemberJoined>(type, async ({ userId, listId }) => {
        await this.announce.subjects({ userId }, 'list', [listId]);
        await this.add(userId, listId);
      });
    }
    // A comment shows its author's name.
    for (const type of [UserRenamed, UserDeleting])
      this.events.on(type, ({ userId }) => this.add(userId, null));
    this.schedule.every(MINUTE, 'finish announcing changes', async () => {
      for (const work of await this.backlog.all()) await this.finish(work);
    });
  }

  private async add(userId: number, listId: number | null): Promise<void> {
    const work = await this.backlog.add(userId, listId);
    // The change itself is stored by then, so a failure is the chore's to mend and not the caller's.
    this.transactions.afterCommit(() =>
      this.finish(work).catch((error: unknown) => this.logger.error('Could not announce a change', error)),
    );
  }

  private finish({ id }: Backlog): Promise<void> {
    return this.transactions.inSteps(
      async (size) => {
        // Another process may be at it too.
        const work = await this.backlog.find(id);
        if (!work) return false;
        const done = await (work.listId === null
          ? this.someComments(work, size)
          : this.someOfList(work, work.listId, size));
        const last = done[size - 1]?.id;
        await this.backlog.advance(id, last);
        return last !== undefined;
      },
      { job: `backlog ${id}` },
    );
  }

  private async someOfList(
    { userId, after }: Backlog,
    listId: number,
    size: number,
  ): Promise<{ id: number }[]> {
    const todos = await this.backlog.todosIn(listId, after, size);
    const ids = idsOf(todos.filter(({ deletedAt }) => !deletedAt));
    await this.announce.subjects({ userId }, 'todo', ids);
    await this.announce.commentsOn({ userId }, ids);
    return todos;
  }

  private async someComments({ userId, after }: Backlog, size: number): Promise<{ id: number }[]> {
    const comments = await this.backlog.commentsBy(userId, after, size);
    const byList = new Map<number, number[]>();
    for (const { id, listId, deletedAt } of comments) if (!deletedAt) pushTo(byList, listId, id);
    for (const [listId, ids] of byList) await this.announce.subjects({ listId }, 'comment', ids);
    return comments;
  }
}
