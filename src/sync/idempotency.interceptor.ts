import { createHash } from 'node:crypto';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type OnModuleInit,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { Transactions } from '../database/transactions.js';
import { Schedule } from '../events/schedule.js';
import { requestOf } from '../http/access.js';
import { IDEMPOTENT } from '../http/preconditions.js';
import { InvalidInput, Problem } from '../http/problem.js';
import { DAY, fromNow, HOUR, now } from '../time/instant.js';
import { AnswersRepository } from './answers.repository.js';

/** Runs the handler and stores its answer in one transaction, so that neither can exist without the other. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor, OnModuleInit {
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

  intercept(context: ExecutionContext, handler: CallHandler<object | undefined>): Observable<unknown> {
    const request = requestOf(context);
    const key = request.headers['idempotency-key'];
    if (key === undefined || !Reflect.hasMetadata(IDEMPOTENT, context.getHandler())) return handler.handle();
    if (typeof key !== 'string' || !/^.{1,255}$/.test(key))
      throw InvalidInput.at('Idempotency-Key', 'must have 1 to 255 characters');

    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const [userId, fingerprint] = [request.actor.id, fingerprintOf(request)];
    return from(
      this.transactions.run(async () => {
        const first = await this.answers.findSince(fromNow(-DAY), userId, key);
        if (first && first.fingerprint !== fingerprint) {
          throw new Problem(
            422,
            'idempotency_key_reused',
            'This Idempotency-Key was used for another request.',
          );
        }
        if (first) {
          void reply.headers({ ...first.response.headers, 'idempotent-replayed': 'true' });
          return first.response.body;
        }
        const body = await lastValueFrom(handler.handle());
        const { etag, location } = reply.getHeaders() as Record<string, string | undefined>;
        await this.answers.save({
          userId,
          key,
          fingerprint,
          createdAt: now(),
          response: { headers: { etag, location }, body },
        });
        return body;
      }),
    );
  }
}

/** The order of a body's keys makes no difference. */
function fingerprintOf({ url, body }: FastifyRequest): string {
  const sorted = (_: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256')
    .update(`${url}\n`)
    .update(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? {}, sorted))
    .digest('base64url');
}
