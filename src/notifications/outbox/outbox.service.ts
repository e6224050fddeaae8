import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR, now } from '../../common/time/instant.js';
import { Importing } from '../../transfer/transfer.events.js';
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
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(Importing, () => (this.current.muted = true));
    this.schedule.every(HOUR, 'clear old deliveries', () =>
      this.transactions.inSteps(
        async (size) => (await this.outbox.deleteFinished(fromNow(-RETENTION), size)) === size,
        OUTBOX_JOB,
      ),
    );
  }

  /** True in an import's transaction, whose changes must set off no notices or webhooks. */
  get isMuted(): boolean {
    return this.current.muted;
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

  private get current(): { muted: boolean } {
    return this.transactions.local(OutboxService, () => ({ muted: false }));
  }
}
