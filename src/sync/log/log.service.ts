import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CredentialEnded } from '../../auth/auth.events.js';
import { CommentChanged } from '../../comments/comment.events.js';
import { FEED_EPOCH, Installation } from '../../common/database/installation.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { ListChanged, ListDeleting, MemberJoined, MemberLeft } from '../../lists/list.events.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { LocalUserClaimed, PasswordChanged, UserDeleting, UserRenamed } from '../../users/user.events.js';
import { AnnouncementsRepository } from './announcements.repository.js';
import { FEED_FLOOR } from './log-entry.entity.js';
import { LogRepository } from './log.repository.js';

const KEPT_FOR = 30 * DAY;
const MAX_ENTRIES = 2_000_000;

/** Writes the change log, in the transaction of the change itself. */
@Injectable()
export class LogService implements OnModuleInit {
  constructor(
    private readonly log: LogRepository,
    private readonly announce: AnnouncementsRepository,
    private readonly installation: Installation,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  async onModuleInit(): Promise<void> {
    const { events, announce } = this;
    events.on(TodosChanged, async ({ listId, ids, cameOrWent }) => {
      await announce.todos(listId, ids);
      if (cameOrWent) await announce.commentsOn(listId, ids);
    });
    events.on(CommentChanged, ({ listId, id }) => announce.toMembers(listId, 'comment', id));
    for (const type of [ListChanged, ListDeleting]) {
      events.on<ListChanged>(type, ({ listId }) => announce.toMembers(listId, 'list', listId));
    }
    for (const type of [MemberJoined, MemberLeft]) {
      events.on<MemberJoined>(type, ({ userId, listId }) => announce.wholeList(userId, listId));
    }
    // A comment shows its author's name.
    for (const type of [UserRenamed, UserDeleting])
      events.on(type, ({ userId }) => announce.commentsBy(userId));
    for (const type of [CredentialEnded, PasswordChanged, LocalUserClaimed, UserDeleting]) {
      events.on(type, ({ userId }) => announce.toUser(userId, 'access', userId));
    }
    this.schedule.every(HOUR, 'clear old changes', () => this.prune());
    await this.installation.random(FEED_EPOCH, 6);
  }

  private async prune(): Promise<void> {
    const expired = await this.log.lastBefore(fromNow(-KEPT_FOR));
    await this.transactions.run(async () => {
      const { floor, head } = await this.log.extent();
      const last = Math.max(expired, head - MAX_ENTRIES);
      if (last <= floor) return;
      await this.log.deleteThrough(last);
      await this.installation.set(FEED_FLOOR, String(last));
    });
  }
}
