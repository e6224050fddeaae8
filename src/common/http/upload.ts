import {
  applyDecorators,
  type CallHandler,
  type CanActivate,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type Type,
  UseGuards,
} from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { getRequest } from './access.js';
import { readBody, UPLOAD } from './body.js';
import { isMultipart, readOnlyPart } from './multipart.js';
import { UseOutermost } from './nest-internals.js';
import { ApiProblems } from './operation.js';
import { UploadQueue } from './upload-queue.js';

/**
 * Makes `@Body()` what `parse` makes of the bytes, whatever their content type. They are read only once the caller is
 * let in. For a body of more than 1 MiB, use `Upload`.
 */
export function ReadsBody(limit: number, parse: (bytes: Buffer, type: string) => unknown): MethodDecorator {
  const reader: CanActivate = {
    async canActivate(context: ExecutionContext) {
      const request = getRequest(context);
      request.body = await parse(await readBody(request.raw, limit), request.headers['content-type'] ?? '');
      return true;
    },
  };
  return applyDecorators(RouteConfig({ [UPLOAD]: true }), UseGuards(reader));
}

/**
 * Makes `@Body()` the uploaded file, which is read when its turn in the UploadQueue comes. Put it above
 * `@Idempotent()`, which needs the file.
 */
export function Upload(limit: number): MethodDecorator {
  return applyDecorators(
    RouteConfig({ [UPLOAD]: true }),
    UseOutermost(createUploadInterceptor(limit)),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
    ApiProblems(413),
  );
}

function createUploadInterceptor(limit: number): Type<NestInterceptor> {
  @Injectable()
  class UploadInterceptor implements NestInterceptor {
    constructor(private readonly uploads: UploadQueue) {}

    intercept(context: ExecutionContext, handler: CallHandler): Observable<unknown> {
      const request = getRequest(context);
      const receive = async (): Promise<void> => {
        // The credential may have ended during the wait.
        await request.readmit();
        request.body = await unwrap(
          await readBody(request.raw, limit),
          request.headers['content-type'] ?? '',
        );
      };
      const answer = this.uploads.run(request.actor.id, receive, () => lastValueFrom(handler.handle()));
      // A connection that stays open keeps its last request.
      return from(answer.finally(() => (request.body = undefined)));
    }
  }
  return UploadInterceptor;
}

/** An HTML form or `curl -F` wraps the file. */
function unwrap(bytes: Buffer, type: string): Buffer | Promise<Buffer> {
  return isMultipart(bytes, type) ? readOnlyPart(bytes, type) : bytes;
}
