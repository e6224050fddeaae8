import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import { baseUrl } from './base-url.js';

export const MAX_PAGE = 1000;

export interface Page<Item> {
  items: Item[];
  /** The cursor of the following page, if there is one. */
  next?: string;
  total?: number;
}

export function encodeCursor(parts: (string | number)[]): string {
  return Buffer.from(JSON.stringify(parts)).toString('base64url');
}

/** The parts of a cursor, unchecked. None if it is no cursor at all. */
export function decodeCursor(cursor: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(parts) ? parts : [];
  } catch {
    return [];
  }
}

/** Turns a Page into a bare array, with the rest in the Link and X-Total-Count headers. */
@Injectable()
export class PageInterceptor implements NestInterceptor<Page<unknown>, unknown[]> {
  intercept(context: ExecutionContext, handler: CallHandler<Page<unknown>>): Observable<unknown[]> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    return handler.handle().pipe(
      map(({ items, next, total }) => {
        if (next !== undefined) void reply.header('link', `<${nextUrl(reply.request, next)}>; rel="next"`);
        if (total !== undefined) void reply.header('x-total-count', total);
        return items;
      }),
    );
  }
}

function nextUrl(request: FastifyRequest, cursor: string): string {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  searchParams.set('cursor', cursor);
  return `${baseUrl()}${pathname}?${searchParams.toString()}`;
}
