import {
  applyDecorators,
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
  UseInterceptors,
} from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { map, type Observable } from 'rxjs';
import { requestOf } from './access.js';
import { ApiProblems } from './operation.js';
import { Problem } from './problem.js';

/** The versions that a caller is willing to change. Undefined means any. */
export type Expected = readonly number[] | undefined;

export function assertVersion({ version }: { version: number }, expected: Expected): void {
  if (!expected || expected.includes(version)) return;
  throw new Problem(
    412,
    'version_conflict',
    `It has changed, and is now at version ${version}. Read it again.`,
  );
}

/** Weak tags count too, since a proxy that compresses a response weakens its tag. */
function versionsIn(header: string): Expected {
  return header === '*'
    ? undefined
    : header.split(',').map((tag) => Number(/^(?:W\/)?"?(\d+)"?$/.exec(tag.trim())?.[1]));
}

const documentIfMatch: ParameterDecorator = (target, name = '') =>
  applyDecorators(
    ApiHeader({ name: 'If-Match', required: false, description: 'Write only if the ETag is still this' }),
    ApiProblems(412),
  )(target, name, Object.getOwnPropertyDescriptor(target, name));

/** The If-Match header, as the Expected versions. */
export const IfMatch = createParamDecorator(
  (_: unknown, context: ExecutionContext) => versionsIn(requestOf(context).headers['if-match'] ?? '*'),
  [documentIfMatch],
);

@Injectable()
class ETagInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, handler: CallHandler<{ version: number }>): Observable<unknown> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const { method, headers } = reply.request;
    const held = method === 'GET' || method === 'HEAD' ? headers['if-none-match'] : undefined;
    return handler.handle().pipe(
      map((body) => {
        void reply.header('etag', `"${body.version}"`);
        if (held === undefined || versionsIn(held)?.includes(body.version) === false) return body;
        void reply.status(304);
        return undefined;
      }),
    );
  }
}

/** Sends the response's `version` as its ETag. Declare it below MappedResponse. */
export function Tagged(): MethodDecorator {
  return UseInterceptors(ETagInterceptor);
}

/** The same for a read, which also answers If-None-Match. */
export function Revalidated(): MethodDecorator {
  return applyDecorators(
    Tagged(),
    ApiHeader({ name: 'If-None-Match', required: false }),
    ApiResponse({ status: 304, description: 'Not Modified' }),
  );
}

export const IDEMPOTENT = Symbol('idempotent');

/** Honours Idempotency-Key. The first answer is stored, so never put this on a route that returns a secret. */
export function Idempotent(): MethodDecorator {
  return applyDecorators(
    SetMetadata(IDEMPOTENT, true),
    ApiHeader({ name: 'Idempotency-Key', required: false, description: 'Makes a retry safe for 24 hours' }),
    ApiProblems(422),
  );
}
