import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR, now } from '../../common/time/instant.js';
import { DispatchService, OUTBOX_JOB } from './dispatch.service.js';
import { type OutboxBacklog, type OutboxItem, OutboxRepository } from './outbox.repository.js';

const RETENTION = 7 * DAY;

/** Queues mail, pushes and webhooks. Each is stored in the transaction that causes it, and sent after the commit. */
@Injectable()
export class OutboxService implements OnModuleInit {
  constructor(
    private readonly outbox: OutboxRepository,
    private readonly dispatch: DispatchService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear old deliveries', () => this.clearOld());
  }

  /** Call it in a transaction. An item with no targets is not stored. */
  async add(items: OutboxItem[]): Promise<void> {
    const addressed = items.filter(({ targets }) => targets.length > 0);
    if (addressed.length === 0) return;
    await this.outbox.insert(addressed, now());
    this.transactions.afterCommit(() => this.dispatch.wake());
  }

  getBacklog(): Promise<OutboxBacklog> {
    return this.outbox.getBacklog();
  }

  /** Goes through the old messages by id, so that those which still wait do not hide the ones after them. */
  private clearOld(): Promise<void> {
    const before = fromNow(-RETENTION);
    let after = 0;
    return this.transactions.inSteps(async (limit) => {
      const page = await this.outbox.findMessages({ after, limit });
      const old = page.filter(({ createdAt }) => createdAt < before);
      if (old.length === 0) return false;
      await this.outbox.deleteFinished(getIds(old));
      this.transactions.afterCommit(() => void (after = page.at(-1)?.id ?? after));
      return true;
    }, OUTBOX_JOB);
  }
}
