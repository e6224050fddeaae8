import { Injectable, type OnModuleInit } from '@nestjs/common';
import pLimit from 'p-limit';
import { Transactions } from '../../common/database/transactions.js';
import { Events } from '../../common/events/events.js';
import { Schedule } from '../../common/events/schedule.js';
import { TooMany } from '../../common/http/problem.js';
import { fromNow, HOUR, MINUTE } from '../../common/time/instant.js';
import { assertRoomInQueue, HASHING_THREADS } from '../../users/passwords/passwords.js';
import { EmailChangeAsked } from '../../users/user.events.js';
import { hashOf } from '../tokens/secrets.js';
import { FailuresRepository } from './failures.repository.js';
import { networkOf } from './network.js';

const WINDOW = 15 * MINUTE;
const PER_ACCOUNT = 10;
const PER_NETWORK = 100;
const WRONG_PASSWORDS = 'Too many wrong passwords.';
const EMAIL_CHANGES = 'Too many attempts to change an e-mail address.';

type Allowance = [source: string, limit: number];

/** Slows guessing. Wrong passwords count by where they come from, so that a stranger locks out only themselves. */
@Injectable()
export class ThrottleService implements OnModuleInit {
  private readonly turns = pLimit(HASHING_THREADS);

  constructor(
    private readonly failures: FailuresRepository,
    private readonly transactions: Transactions,
    private readonly events: Events,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChangeAsked, (asked) => this.countEmailChange(asked));
    this.schedule.every(HOUR, 'forget old wrong passwords', () =>
      this.transactions.run(() => this.failures.deleteExpired()),
    );
  }

  async attempt(email: string, address: string, isRight: () => Promise<boolean>): Promise<boolean> {
    const network = networkOf(address);
    const account = hashOf(`${network} ${email}`);
    const allowances: Allowance[] = [
      [account, PER_ACCOUNT],
      [hashOf(network), PER_NETWORK],
    ];
    await this.assertAllowed(allowances, WRONG_PASSWORDS);
    assertRoomInQueue(this.turns);
    return this.turns(async () => {
      // Again, or a burst of guesses would all be let in before the first had failed.
      await this.assertAllowed(allowances, WRONG_PASSWORDS);
      const right = await isRight();
      await this.transactions.run(() => (right ? this.failures.delete(account) : this.count(allowances)));
      return right;
    });
  }

  /** Counts one use by a source that may have `limit` in a quarter of an hour. Gives 0, or else the milliseconds to wait. */
  spend(name: string, limit: number): Promise<number> {
    const allowance: Allowance = [hashOf(name), limit];
    return this.transactions.run(async () => {
      const wait = await this.waitFor(allowance);
      if (wait === 0) await this.count([allowance]);
      return wait;
    });
  }

  /**
   * Counts a wrong API key that came as a password, and refuses once there were too many. A right one is never held
   * up: keys are too long to guess, and one phone with an old key would lock out the others in its house.
   */
  async countWrongKey(name: string, address: string): Promise<void> {
    const network = networkOf(address);
    const allowances: Allowance[] = [
      [hashOf(`key of ${network} ${name}`), PER_ACCOUNT],
      [hashOf(`key from ${network}`), PER_NETWORK],
    ];
    await this.assertAllowed(allowances, WRONG_PASSWORDS);
    await this.transactions.run(() => this.count(allowances));
  }

  /** Every attempt counts, since a free address tells as much as a taken one. */
  private async countEmailChange({ userId, address }: EmailChangeAsked): Promise<void> {
    const allowances: Allowance[] = [
      [hashOf(`e-mail change by ${userId}`), PER_ACCOUNT],
      [hashOf(`e-mail change from ${networkOf(address)}`), PER_NETWORK],
    ];
    await this.transactions.run(async () => {
      await this.assertAllowed(allowances, EMAIL_CHANGES);
      await this.count(allowances);
    });
  }

  private async assertAllowed(allowances: Allowance[], refusal: string): Promise<void> {
    for (const allowance of allowances) {
      const wait = await this.waitFor(allowance);
      if (wait > 0) throw new TooMany('too_many_attempts', refusal, wait);
    }
  }

  private async waitFor([source, limit]: Allowance): Promise<number> {
    const failure = await this.failures.find(source);
    return failure && failure.count >= limit ? Math.max(1, Date.parse(failure.expiresAt) - Date.now()) : 0;
  }

  private async count(allowances: Allowance[]): Promise<void> {
    for (const [source] of allowances) {
      const { count = 0, expiresAt = fromNow(WINDOW) } = (await this.failures.find(source)) ?? {};
      await this.failures.save({ source, count: count + 1, expiresAt });
    }
  }
}
