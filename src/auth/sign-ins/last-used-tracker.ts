import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { type Instant, MINUTE, now } from '../../common/time/instant.js';
import type { SignIn } from './sign-in.entity.js';
import { SignInsRepository } from './sign-ins.repository.js';

const BATCH_SIZE = 100;

/**
 * Tracks when each sign-in was last used. Uses are kept in memory and saved once a minute, so no request
 * waits for a write.
 */
@Injectable()
export class LastUsedTracker implements OnModuleInit {
  private readonly pending = new Map<string, Instant>();

  constructor(
    private readonly signIns: SignInsRepository,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(MINUTE, 'record the use of sign-ins', () => this.flush());
  }

  recordUse(id: string): void {
    this.pending.set(id, now());
  }

  getLastUsedAt({ id, lastUsedAt }: SignIn): Instant {
    const inMemory = this.pending.get(id) ?? lastUsedAt;
    return inMemory > lastUsedAt ? inMemory : lastUsedAt;
  }

  private async flush(): Promise<void> {
    const waiting = [...this.pending];
    while (waiting.length > 0) {
      const uses = waiting.splice(0, BATCH_SIZE);
      await this.transactions.run(() => this.signIns.markUsed(uses));
      for (const [id, at] of uses) if (this.pending.get(id) === at) this.pending.delete(id);
    }
  }
}
