import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { type Instant, MINUTE, now } from '../../common/time/instant.js';
import type { SignIn } from './sign-in.entity.js';
import { SignInsRepository } from './sign-ins.repository.js';

const STORED_TOGETHER = 100;

/** When each sign-in was last used. It is noted in memory and stored later, so that no request waits for a write. */
@Injectable()
export class LastUses implements OnModuleInit {
  private readonly unstored = new Map<string, Instant>();

  constructor(
    private readonly signIns: SignInsRepository,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(MINUTE, 'record the use of sign-ins', () => this.store());
  }

  note(id: string): void {
    this.unstored.set(id, now());
  }

  of({ id, lastUsedAt }: SignIn): Instant {
    const noted = this.unstored.get(id) ?? lastUsedAt;
    return noted > lastUsedAt ? noted : lastUsedAt;
  }

  private async store(): Promise<void> {
    const waiting = [...this.unstored];
    while (waiting.length > 0) {
      const uses = waiting.splice(0, STORED_TOGETHER);
      await this.transactions.run(() => this.signIns.markUsed(uses));
      for (const [id, at] of uses) if (this.unstored.get(id) === at) this.unstored.delete(id);
    }
  }
}
