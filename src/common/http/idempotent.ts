import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { type AuthenticatedRequest, getRequest } from './access.js';
import { isDryRun } from './dry-run.js';
import { UseOutermost } from './nest-internals.js';
import { ApiProblems } from './operation.js';
import { InvalidInput } from './problem.js';

/** The sync feature provides this. */
export abstract class Idempotency {
  /** Gives the first answer to this user's key, which `handle` makes if there has been none. */
  abstract answer(
    request: AuthenticatedRequest,
    key: string,
    handle: () => Promise<object | undefined>,
  ): Promise<{ body?: object; replayed: boolean }>;
}

@Injectable()
class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly idempotency: Idempotency) {}

  intercept(context: ExecutionContext, handler: CallHandler<object | undefined>): Observable<unknown> {
    const request = getRequest(context);
    const key = request.headers['idempotency-key'];
    // A dry run must leave the key free for the real request.
    if (key === undefined || isDryRun(request)) return handler.handle();
    if (typeof key !== 'string' || !/^.{1,255}$/.test(key))
      throw InvalidInput.at('Idempotency-Key', 'must have 1 to 255 characters');
    return from(
      this.idempotency
        .answer(request, key, () => lastValueFrom(handler.handle()))
        .then(({ body, replayed }) => {
          if (replayed)
            void context.switchToHttp().getResponse<FastifyReply>().header('idempotent-replayed', 'true');
          return body;
        }),
    );
  }
}

/** Honours Idempotency-Key. The first answer is stored, so never put this on a route that returns a secret. */
export function Idempotent(): MethodDecorator {
  return applyDecorators(
    // Inside the mapping, it would store the entity.
    UseOutermost(IdempotencyInterceptor),
    ApiHeader({ name: 'Idempotency-Key', required: false, description: 'Makes a retry safe for 24 hours' }),
    ApiProblems(422),
  );
}
