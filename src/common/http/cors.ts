import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '../config/settings.js';

type CorsOptions = Parameters<NestFastifyApplication['enableCors']>[0];

/** Patterns are `*`, a whole origin, an origin on any port (`http://localhost:*`) or a scheme (`app://`). */
export function isAllowedOrigin(origin: string, patterns: readonly string[]): boolean {
  const exact = origin.toLowerCase();
  const anyPort = `${exact.replace(/:\d+$/, '')}:*`;
  return patterns.some(
    (pattern) =>
      pattern === '*' ||
      pattern === exact ||
      pattern === anyPort ||
      (pattern.endsWith('://') && exact.startsWith(pattern)),
  );
}

/** No `allowedHeaders`: a preflight from an allowed origin is granted whichever headers it asks for. */
export function corsOptions({ corsOrigins }: Settings): CorsOptions {
  return {
    origin: (origin, answer) => answer(null, origin !== undefined && isAllowedOrigin(origin, corsOrigins)),
    // Fastify's default is GET, HEAD and POST alone.
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: [
      'ETag',
      'Content-Disposition',
      'Idempotent-Replayed',
      'Link',
      'Location',
      'Retry-After',
      'WWW-Authenticate',
      'X-Request-Id',
      'X-Total-Count',
    ],
    credentials: !corsOrigins.includes('*'),
    // Nest registers the plugin first. In its default phase a preflight would skip our onRequest hooks.
    hook: 'preParsing',
    strictPreflight: false,
    maxAge: 7200,
  };
}

/** Chromium asks this before a public page may call a server on a private address. */
export function allowPrivateNetwork(server: FastifyInstance, { corsOrigins }: Settings): void {
  server.addHook('onRequest', ({ headers }, reply, done) => {
    if (
      headers['access-control-request-private-network'] &&
      isAllowedOrigin(headers.origin ?? '', corsOrigins)
    ) {
      void reply.header('access-control-allow-private-network', 'true');
    }
    done();
  });
}
