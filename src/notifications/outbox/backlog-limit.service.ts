import { Injectable, type OnModuleInit } from '@nestjs/common';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { SECOND } from '../../common/time/instant.js';
import { HealthService } from '../health/health.service.js';
import type { Target } from './delivery.entity.js';
import { OUTBOX_JOB } from './dispatch.service.js';
import { OutboxRepository } from './outbox.repository.js';
import type { DeliveryState } from './outcome.js';

/** How many deliveries may wait for a receiver. One that works has room for a change to a whole large account. */
export const MAX_WAITING = { down: 10_000, working: 100_000 };

/**
 * Gives up on a receiver's newest deliveries when too many wait for it. This is a job and not a check when they are
 * queued, so that no user's write has to count a backlog.
 */
@Injectable()
export class BacklogLimitService implements OnModuleInit {
  constructor(
    private readonly outbox: OutboxRepository,
    private readonly health: HealthService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(10 * SECOND, 'limit waiting deliveries', async () => {
      for (const { count, ...target } of await this.outbox.findBacklogsOver(MAX_WAITING.down)) {
        const limit = (await this.health.isDown(target)) ? MAX_WAITING.down : MAX_WAITING.working;
        if (count > limit) await this.enforce(target, limit);
      }
    });
  }

  private async enforce(target: Target, limit: number): Promise<void> {
    // Another process may be doing the same. With a fixed boundary, the two give up on the same deliveries.
    const lastKeptId = await this.outbox.findNthWaitingId(target, limit);
    if (lastKeptId === undefined) return;
    const lastError = `Not sent, because ${limit.toLocaleString('en')} earlier deliveries were still waiting.`;
    const state: DeliveryState = { status: 'failed', nextAt: null, lastError };
    let after = lastKeptId;
    await this.transactions.inSteps(async (size) => {
      const ids = getIds(await this.outbox.findWaiting(target, { after, limit: size }));
      if (ids.length === 0) return false;
      await this.outbox.updateState(ids, state);
      await this.health.record([{ target, state }]);
      this.transactions.afterCommit(() => void (after = ids.at(-1) ?? after));
      return ids.length === size;
    }, OUTBOX_JOB);
  }
}
