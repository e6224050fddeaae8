import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { versionsIn } from './preconditions.js';

const TAGGED = 'tagged';

/** Sends the response's `version` as its ETag and, with a 201, its `url` as the Location. */
export function Tagged(): MethodDecorator {
  return RouteConfig({ [TAGGED]: true });
}

/** The same for a read, which also answers If-None-Match. */
export function Revalidated(): MethodDecorator {
  return applyDecorators(
    Tagged(),
    ApiHeader({ name: 'If-None-Match', required: false }),
    ApiResponse({ status: 304, description: 'Not Modified' }),
  );
}

/** A hook, because on Node 20 each Nest interceptor costs about a tenth of a whole request. */
export function setResourceHeaders(server: FastifyInstance): void {
  server.addHook('preSerialization', ({ routeOptions, method, headers }, reply, body, done) => {
    if (TAGGED in routeOptions.config) {
      const { version, url } = body as { version: number; url: string };
      const held = method === 'GET' || method === 'HEAD' ? headers['if-none-match'] : undefined;
      void reply.header('etag', `"${version}"`);
      if (reply.statusCode === 201) void reply.header('location', url);
      if (held !== undefined && versionsIn(held)?.includes(version) !== false) void reply.status(304);
    }
    done(null, body);
  });
}
