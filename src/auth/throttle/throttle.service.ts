import { Injectable, type OnModuleInit } from '@nestjs/common';
import pLimit from 'p-limit';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { TooMany } from '../../common/http/problem.js';
import { nowInMs } from '../../common/time/clock.js';
import { fromNow, HOUR, MINUTE } from '../../common/time/instant.js';
import { assertRoomInQueue, HASHING_THREADS } from '../../users/passwords/passwords.js';
import { EmailChangeRequested } from '../../users/user.events.js';
import { sha256 } from '../tokens/secrets.js';
import { FailuresRepository } from './failures.repository.js';
import { getNetwork } from './network.js';

const WINDOW = 15 * MINUTE;
const PER_ACCOUNT = 10;
const PER_NETWORK = 100;
const WRONG_PASSWORDS = 'Too many wrong passwords.';
const EMAIL_CHANGES = 'Too many attempts to change an e-mail address.';

type Quota = [source: string, limit: number];

/** Slows password guessing. Failures count per network, so a stranger cannot lock the owner out of an account. */
@Injectable()
export class ThrottleService implements OnModuleInit {
  private readonly queue = pLimit(HASHING_THREADS);

  constructor(
    private readonly failures: FailuresRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChangeRequested, (event) => this.countEmailChange(event));
    this.schedule.every(HOUR, 'forget old wrong passwords', () =>
      this.transactions.run(() => this.failures.deleteExpired()),
    );
  }

  async attemptPassword(email: string, ip: string, checkPassword: () => Promise<boolean>): Promise<boolean> {
    const network = getNetwork(ip);
    const account = sha256(`${network} ${email}`);
    const quotas: Quota[] = [
      [account, PER_ACCOUNT],
      [sha256(network), PER_NETWORK],
    ];
    await this.assertAllowed(quotas, WRONG_PASSWORDS);
    assertRoomInQueue(this.queue);
    return this.queue(async () => {
      // Check again in the queue. Otherwise a burst of guesses would all pass before the first had failed.
      await this.assertAllowed(quotas, WRONG_PASSWORDS);
      const isCorrect = await checkPassword();
      await this.transactions.run(() => (isCorrect ? this.failures.delete(account) : this.increment(quotas)));
      return isCorrect;
    });
  }

  /**
   * Allows `limit` uses of `name` in 15 minutes. Counts this use and returns 0, or returns the milliseconds
   * to wait.
   */
  spend(name: string, limit: number): Promise<number> {
    const quota: Quota = [sha256(name), limit];
    return this.transactions.run(async () => {
      const wait = await this.getWaitTime(quota);
      if (wait === 0) await this.increment([quota]);
      return wait;
    });
  }

  /**
   * Counts a wrong API key sent by Basic authentication, and throws after too many. A valid key is never
   * throttled: keys are too long to guess, and one phone with an old key would lock out its whole network.
   */
  async countWrongKey(name: string, ip: string): Promise<void> {
    const network = getNetwork(ip);
    const quotas: Quota[] = [
      [sha256(`key of ${network} ${name}`), PER_ACCOUNT],
      [sha256(`key from ${network}`), PER_NETWORK],
    ];
    await this.assertAllowed(quotas, WRONG_PASSWORDS);
    await this.transactions.run(() => this.increment(quotas));
  }

  /** Successful attempts count too, because they also reveal whether an address has an account. */
  private async countEmailChange({ userId, ip }: EmailChangeRequested): Promise<void> {
    const quotas: Quota[] = [
      [sha256(`e-mail change by ${userId}`), PER_ACCOUNT],
      [sha256(`e-mail change from ${getNetwork(ip)}`), PER_NETWORK],
    ];
    await this.transactions.run(async () => {
      await this.assertAllowed(quotas, EMAIL_CHANGES);
      await this.increment(quotas);
    });
  }

  private async assertAllowed(quotas: Quota[], message: string): Promise<void> {
    for (const quota of quotas) {
      const wait = await this.getWaitTime(quota);
      if (wait > 0) throw new TooMany('too_many_attempts', message, wait);
    }
  }

  private async getWaitTime([source, limit]: Quota): Promise<number> {
    const failure = await this.failures.find(source);
    return failure && failure.count >= limit ? Math.max(1, Date.parse(failure.expiresAt) - nowInMs()) : 0;
  }

  private async increment(quotas: Quota[]): Promise<void> {
    for (const [source] of quotas) {
      const { count = 0, expiresAt = fromNow(WINDOW) } = (await this.failures.find(source)) ?? {};
      await this.failures.save({ source, count: count + 1, expiresAt });
    }
  }
}
