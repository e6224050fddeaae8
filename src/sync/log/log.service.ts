import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CredentialEnded } from '../../auth/auth.events.js';
import { CommentsChanged } from '../../comments/comment.events.js';
import { Installation } from '../../common/database/installation.js';
import { Transactions } from '../../common/database/transactions.js';
import { fieldChanged, latestRow } from '../../common/events/entities-changed.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { pushTo } from '../../common/text/grouping.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { ListsChanged } from '../../lists/list.events.js';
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
    events.on(TodosChanged, async ({ changes }) => {
      const [changed, moved] = [new Map<number, number[]>(), new Map<number, number[]>()];
      for (const change of changes) {
        const { id, listId } = latestRow(change);
        for (const list of new Set([change.before?.listId ?? listId, listId])) {
          pushTo(changed, list, id);
          if (fieldChanged(change, 'listId') || fieldChanged(change, 'deletedAt')) pushTo(moved, list, id);
        }
      }
      for (const [listId, ids] of changed) await announce.subjects({ listId }, 'todo', ids);
      for (const [listId, ids] of moved) await announce.commentsOn({ listId }, ids);
    });
    events.on(CommentsChanged, async ({ changes }) => {
      for (const { id, listId } of changes.map(latestRow))
        await announce.subjects({ listId }, 'comment', [id]);
    });
    events.on(ListsChanged, async ({ changes }) => {
      for (const { id } of changes.map(latestRow)) await announce.subjects({ listId: id }, 'list', [id]);
      if (changes.some(({ after }) => !after)) await announce.settle();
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
