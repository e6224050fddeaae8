import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CredentialEnded } from '../../auth/auth.events.js';
import { CommentChanged } from '../../comments/comment.events.js';
import { Installation } from '../../common/database/installation.js';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { ListChanged, ListEmptied } from '../../lists/list.events.js';
import { TodosChanged } from '../../todos/todo.events.js';
import { LocalUserClaimed, PasswordChanged, UserDeleting } from '../../users/user.events.js';
import { AnnouncementsRepository } from './announcements.repository.js';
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
      await announce.subjects({ listId }, 'todo', ids);
      if (cameOrWent) await announce.commentsOn({ listId }, ids);
    });
    events.on(CommentChanged, ({ listId, id }) => announce.subjects({ listId }, 'comment', [id]));
    events.on(ListChanged, ({ listId }) => announce.subjects({ listId }, 'list', [listId]));
    events.on(ListEmptied, async ({ listId }) => {
      await announce.subjects({ listId }, 'list', [listId]);
      await announce.settle();
    });
    for (const type of [CredentialEnded, PasswordChanged, LocalUserClaimed, UserDeleting]) {
      events.on(type, ({ userId }) => announce.subjects({ userId }, 'access', [userId]));
    }
    this.schedule.every(HOUR, 'clear old changes', () => this.prune());
    await this.installation.databaseName();
  }

  private async prune(): Promise<void> {
    const [cutoff, surplus] = [fromNow(-KEPT_FOR), (await this.log.head()) - MAX_ENTRIES];
    await this.transactions.inSteps(async (size) => {
      const oldest = await this.log.oldest(size);
      const firstKept = oldest.findIndex(({ id, at }) => id > surplus && at >= cutoff);
      const old = firstKept < 0 ? oldest : oldest.slice(0, firstKept);
      if (old.length > 0) await this.log.clear(old);
      return old.length === size;
    });
  }
}
