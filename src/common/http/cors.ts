import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Settings } from '../config/settings.js';
import { KEY_AS_PASSWORD } from './access.js';
import { getOrigin } from './base-url.js';
import { Forbidden } from './problem.js';

type CorsOptions = Parameters<NestFastifyApplication['enableCors']>[0];

/** Browsers keep every such name on this machine. */
const LOCALHOST_SUBDOMAIN = /^(https?:\/\/)[\w.-]+\.localhost(?=:\d+$|$)/;

/** Patterns are `*`, a whole origin, an origin on any port (`http://localhost:*`) or a scheme (`app://`). */
export function isAllowedOrigin(origin: string, patterns: readonly string[]): boolean {
  const exact = origin.toLowerCase();
  const spellings = [exact, exact.replace(LOCALHOST_SUBDOMAIN, '$1localhost')];
  const matching = ['*', ...spellings, ...spellings.map((each) => `${each.replace(/:\d+$/, '')}:*`)];
  return patterns.some(
    (pattern) => matching.includes(pattern) || (pattern.endsWith('://') && exact.startsWith(pattern)),
  );
}

/** Whether the request comes from no page, from one of the server's own, or from an origin that is allowed. */
export function isRequestAllowed(request: FastifyRequest, { corsOrigins, publicUrl }: Settings): boolean {
  const { origin } = request.headers;
  if (origin === undefined || origin === getOrigin(request) || isAllowedOrigin(origin, corsOrigins))
    return true;
  return publicUrl !== undefined && origin === new URL(publicUrl).origin;
}

/** Says how to let the origin in. */
export function originRefusedError({ headers: { origin = '' } }: FastifyRequest): Forbidden {
  const shown = origin.slice(0, 200);
  const detail =
    origin === 'null'
      ? 'A page opened from a file has the origin "null", which --cors-origins cannot allow: any site\'s sandboxed frame has it too. Serve the page from localhost, as `npx serve` does.'
      : `Pages from ${shown} may not call the API. To allow them, start Tickbox with --cors-origins ${shown}`;

  return new Forbidden(detail, 'origin_not_allowed');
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

/** A browser shows a refused page nothing of the answer, so the cause is logged too, once for each origin. */
export function explainRefusedOrigins(server: FastifyInstance, settings: Settings): void {
  const logged = new LRUCache<string, true>({ max: 1000 });
  server.addHook('onRequest', (request, _reply, done) => {
    // Thunderbird sends an Origin though it is no page. The CORS plugin would answer its OPTIONS as a preflight.
    const isAppOptions = takesKeyAsPassword(request) && request.method === 'OPTIONS' && !isPreflight(request);
    if (isAppOptions) delete request.headers.origin;
    if (isRequestAllowed(request, settings) || (takesKeyAsPassword(request) && !isPreflight(request))) {
      done();
      return;
    }
    const refusal = originRefusedError(request);
    if (!logged.has(refusal.message)) request.log.warn(refusal.message);
    logged.set(refusal.message, true);
    done(request.method === 'OPTIONS' ? refusal : undefined);
  });
}

function takesKeyAsPassword({ routeOptions }: FastifyRequest): boolean {
  return KEY_AS_PASSWORD in routeOptions.config;
}

function isPreflight({ method, headers }: FastifyRequest): boolean {
  return method === 'OPTIONS' && 'access-control-request-method' in headers;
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
