import { Injectable, type OnModuleInit } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import pLimit from 'p-limit';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { Problem } from '../../common/http/problem.js';
import { fromNow, HOUR, MINUTE, SECOND } from '../../common/time/instant.js';
import { assertRoomInQueue, HASHING_THREADS } from '../../users/passwords/passwords.js';
import { hashOf } from '../tokens/secrets.js';
import { FailuresRepository } from './failures.repository.js';

const WINDOW = 15 * MINUTE;
const PER_ACCOUNT = 10;
const PER_NETWORK = 100;

type Allowance = [source: string, limit: number];

/** Counts wrong passwords by where they come from, so that a stranger locks out only themselves. */
@Injectable()
export class ThrottleService implements OnModuleInit {
  private readonly turns = pLimit(HASHING_THREADS);

  constructor(
    private readonly failures: FailuresRepository,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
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
    await this.assertAllowed(allowances);
    assertRoomInQueue(this.turns);
    return this.turns(async () => {
      // Again, or a burst of guesses would all be let in before the first had failed.
      await this.assertAllowed(allowances);
      const right = await isRight();
      await this.transactions.run(() => (right ? this.failures.delete(account) : this.count(allowances)));
      return right;
    });
  }

  private async assertAllowed(allowances: Allowance[]): Promise<void> {
    for (const [source, limit] of allowances) {
      const failure = await this.failures.find(source);
      if (!failure || failure.count < limit) continue;
      const seconds = Math.max(1, Math.ceil((Date.parse(failure.expiresAt) - Date.now()) / SECOND));
      throw new Problem(
        429,
        'too_many_attempts',
        `Too many wrong passwords. Try again in ${seconds} seconds.`,
        {
          headers: { 'retry-after': String(seconds) },
        },
      );
    }
  }

  private async count(allowances: Allowance[]): Promise<void> {
    for (const [source] of allowances) {
      const { count = 0, expiresAt = fromNow(WINDOW) } = (await this.failures.find(source)) ?? {};
      await this.failures.save({ source, count: count + 1, expiresAt });
    }
  }
}

/** One IPv6 subscriber holds a whole /64. Some proxies add the port, which differs with each connection. */
function networkOf(address: string): string {
  const bare = address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(bare)) return bare;
  return ipaddr.process(bare).toByteArray().slice(0, 8).join('.');
}
