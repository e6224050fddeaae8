import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Installation } from '../../common/database/installation.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { DAY, fromNow, HOUR } from '../../common/time/instant.js';
import { LogRepository } from './log.repository.js';

const KEPT_FOR = 30 * DAY;
const MAX_ENTRIES = 2_000_000;

/** Clears old entries from the change log. */
@Injectable()
export class LogRetentionService implements OnModuleInit {
  constructor(
    private readonly log: LogRepository,
    private readonly installation: Installation,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  async onModuleInit(): Promise<void> {
    this.schedule.every(HOUR, 'clear old changes', () => this.prune());
    // Creates the epoch that every cursor carries, if this database has none yet.
    await this.installation.getEpoch();
  }

  private async prune(): Promise<void> {
    const [cutoff, surplus] = [fromNow(-KEPT_FOR), (await this.log.findMaxId()) - MAX_ENTRIES];
    await this.transactions.inSteps(async (size) => {
      const oldest = await this.log.findOldest(size);
      const firstKept = oldest.findIndex(({ id, at }) => id > surplus && at >= cutoff);
      const old = firstKept < 0 ? oldest : oldest.slice(0, firstKept);
      if (old.length > 0) await this.log.clear(old);
      return old.length === size;
    });
  }
}
