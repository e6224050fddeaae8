import { createHash } from 'node:crypto';
import { applyDecorators, SetMetadata } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { CONDITIONAL, isRead, parseEtags, versionConflictError } from './preconditions.js';

/** Picks what a response shows that can change while its version stays, such as the reader's role. */
export type Unversioned<Body> = (body: Body) => unknown;

interface Resource {
  /** An idempotent answer that was stored before its kind had versions has none. */
  version?: number;
  url?: string;
}

/** Sends the response's `version` as its ETag and, with a 201, any `url` as the Location. */
export function Tagged<Body>(unversioned?: Unversioned<Body>): MethodDecorator {
  return RouteConfig({ tagged: { unversioned } });
}

/** The same for a read, which also answers If-Match and If-None-Match. */
export function Revalidated<Body>(unversioned?: Unversioned<Body>): MethodDecorator {
  return applyDecorators(
    Tagged(unversioned),
    SetMetadata(CONDITIONAL, true),
    ApiHeader({ name: 'If-Match', required: false }),
    ApiHeader({ name: 'If-None-Match', required: false }),
    ApiResponse({ status: 304, description: 'Not Modified' }),
  );
}

/** Sets the ETag, and holds a read to its preconditions. Those of a write were checked in its transaction. */
export function sendTag(reply: FastifyReply, version: number, unversioned?: unknown, digestStart = ''): void {
  const tag =
    unversioned === undefined
      ? String(version)
      : `${version}-${(digestStart + hashBody(unversioned)).slice(0, 12)}`;
  void reply.header('etag', `"${tag}"`);
  const { method, headers } = reply.request;
  if (!isRead(method)) return;
  const { 'if-match': match = '*', 'if-none-match': held } = headers;
  const isIn = (header: string): boolean => header === '*' || parseEtags(header).includes(tag);
  if (!isIn(match) && !parseEtags(match).includes(String(version))) throw versionConflictError(version);
  if (held !== undefined && isIn(held)) void reply.status(304);
}

function hashBody(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** A hook, because on Node 20 each Nest interceptor costs about a tenth of a whole request. */
export function setResourceHeaders(server: FastifyInstance): void {
  server.addHook('preSerialization', ({ routeOptions }, reply, body, done) => {
    const { tagged } = routeOptions.config as { tagged?: { unversioned?: Unversioned<unknown> } };
    if (tagged) {
      const { version, url } = body as Resource;
      if (version !== undefined) sendTag(reply, version, tagged.unversioned?.(body));
      if (url !== undefined && reply.statusCode === 201) void reply.header('location', url);
    }
    done(null, body);
  });
}
