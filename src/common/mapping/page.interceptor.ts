import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  mixin,
  type NestInterceptor,
  StreamableFile,
  type Type,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import { getRequest } from '../http/access.js';
import { baseUrl, withBaseUrl } from '../http/base-url.js';
import { type Page, readBatches } from '../http/paging.js';
import { JSON_TYPE, streamResponse } from '../http/streaming.js';

/**
 * Turns a Page into a bare array for MapInterceptor, with its cursor and total in headers. A page that has a
 * `rest` is mapped here instead, a batch at a time, and streamed.
 */
export function PageInterceptor(model: Type<object>, dto: Type<object>): Type<NestInterceptor> {
  @Injectable()
  class Interceptor implements NestInterceptor<Page<object>> {
    constructor(@InjectMapper() private readonly mapper: Mapper) {}

    intercept(context: ExecutionContext, handler: CallHandler<Page<object>>): Observable<unknown> {
      return handler.handle().pipe(
        map((page) => {
          const [reply, base] = [context.switchToHttp().getResponse<FastifyReply>(), baseUrl()];
          setHeaders(reply, page);
          if (!page.rest) return page.items;
          const body = streamResponse(getRequest(context), this.asJson(page, base));
          return new StreamableFile(body, { type: JSON_TYPE });
        }),
      );
    }

    private async *asJson(page: Page<object>, base: string): AsyncGenerator<string> {
      yield '[';
      let separator = '';
      for await (const batch of readBatches(page)) {
        if (batch.length === 0) continue;
        const mapped = withBaseUrl(base, () => this.mapper.mapArray<object, object>(batch, model, dto));
        yield separator + JSON.stringify(mapped).slice(1, -1);
        separator = ',';
      }
      yield ']';
    }
  }
  return mixin(Interceptor);
}

function setHeaders(reply: FastifyReply, { next, total }: Page<object>): void {
  if (next !== undefined) void reply.header('link', `<${nextUrl(reply.request, next)}>; rel="next"`);
  if (total !== undefined) void reply.header('x-total-count', total);
}

function nextUrl(request: FastifyRequest, cursor: string): string {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  searchParams.set('cursor', cursor);
  return `${baseUrl()}${pathname}?${searchParams.toString()}`;
}
