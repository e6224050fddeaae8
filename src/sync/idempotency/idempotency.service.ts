import { subtle } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import type { AuthenticatedRequest } from '../../common/http/access.js';
import type { Idempotency } from '../../common/http/idempotent.js';
import { Problem, TooMany } from '../../common/http/problem.js';
import type { JsonObject } from '../../common/text/json.js';
import { nowInMs } from '../../common/time/clock.js';
import { DAY, fromNow, HOUR, now } from '../../common/time/instant.js';
import type { Answer } from './answer.entity.js';
import { AnswersRepository } from './answers.repository.js';

/** What one user may have stored. The answer that reaches either is still kept. */
export const MAX_ANSWERS = 50_000;
export const MAX_ANSWER_BYTES = 64 * 2 ** 20;

/** Ends the handler of a retry. */
class AlreadyAnswered extends Error {
  constructor(readonly response: Answer['response']) {
    super('This request has been answered.');
  }
}

@Injectable()
export class IdempotencyService implements Idempotency, OnModuleInit {
  constructor(
    private readonly answers: AnswersRepository,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  onModuleInit(): void {
    this.schedule.every(HOUR, 'clear old idempotency keys', () =>
      this.transactions.run(() => this.answers.deleteBefore(fromNow(-DAY))),
    );
  }

  /** Runs the handler and stores its answer in one transaction, so that neither can exist without the other. */
  async answer(
    request: AuthenticatedRequest,
    key: string,
    handle: () => Promise<object | undefined>,
  ): Promise<{ body?: object; replayed: boolean }> {
    const [userId, fingerprint] = [request.actor.id, await hashRequest(request)];
    // Before the handler too, which may have much to do before it writes.
    const assertNew = async (): Promise<void> => {
      const first = await this.answers.findSince(fromNow(-DAY), userId, key);
      if (first?.fingerprint === fingerprint) throw new AlreadyAnswered(first.response);
      if (first)
        throw new Problem(
          422,
          'idempotency_key_reused',
          'This Idempotency-Key was used for another request.',
        );
      await this.assertWithinQuota(userId);
    };
    const save = (body: object | undefined): Promise<void> =>
      this.answers.save({ userId, key, fingerprint, createdAt: now(), response: { body } });
    try {
      await assertNew();
      const body = await this.transactions.runFromFirstWrite(
        { first: assertNew, work: handle, last: save },
        request.actor,
      );
      return { body, replayed: false };
    } catch (error) {
      if (error instanceof AlreadyAnswered) return { ...error.response, replayed: true };
      throw error;
    }
  }

  /** No answer is dropped early to make room, since its request could then be carried out twice. */
  private async assertWithinQuota(userId: number): Promise<void> {
    const stored = { count: 0, bytes: 0 };
    for (const { count, bytes, lastAt } of await this.answers.findTotalsSince(fromNow(-DAY), userId)) {
      stored.count += count;
      stored.bytes += bytes;
      if (stored.count < MAX_ANSWERS && stored.bytes < MAX_ANSWER_BYTES) continue;
      throw new TooMany(
        'too_many_idempotency_keys',
        `Your stored answers have reached ${MAX_ANSWERS} or ${MAX_ANSWER_BYTES / 2 ** 20} MiB, so a new Idempotency-Key must wait.`,
        Date.parse(lastAt) + DAY - nowInMs(),
      );
    }
  }
}

/** The order of a body's keys makes no difference. */
async function hashRequest({ url, body }: AuthenticatedRequest): Promise<string> {
  const sorted = (_: string, value: unknown): unknown => {
    const keys = value?.constructor === Object ? Object.keys(value) : [];
    return keys.length > 1
      ? Object.fromEntries(keys.sort().map((key) => [key, (value as JsonObject)[key]]))
      : value;
  };
  const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body ?? {}, sorted));
  // An upload can be large, and this hashes it off the main thread.
  const digest = await subtle.digest('SHA-256', Buffer.concat([Buffer.from(`${url}\n`), bytes]));
  return Buffer.from(digest).toString('base64url');
}
