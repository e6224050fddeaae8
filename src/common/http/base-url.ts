import { AsyncLocalStorage } from 'node:async_hooks';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Settings } from '../config/settings.js';
import { InvalidInput } from './problem.js';

const ORIGIN = /^https?:\/\/([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i;

// MapInterceptor is cached by the JSON of its options, so a request cannot reach a profile through them.
const current = new AsyncLocalStorage<string>();

/** Where the current request's caller reaches this server, with no slash at the end. Empty outside a request. */
export function baseUrl(): string {
  return current.getStore() ?? '';
}

export function withBaseUrl<T>(url: string, work: () => T): T {
  return current.run(url, work);
}

export function getOrigin({ protocol, host }: FastifyRequest): string {
  return `${protocol}://${host}`;
}

export function trackBaseUrl(server: FastifyInstance, { publicUrl }: Settings): void {
  server.addHook('preHandler', (request, _reply, done) => {
    // An HTTP/1.0 health probe may name no host.
    const origin = request.host ? getOrigin(request) : 'http://localhost';
    if (ORIGIN.test(origin)) withBaseUrl(publicUrl ?? origin, done);
    else done(InvalidInput.at('Host', 'must be a host name or address, with an optional port'));
  });
}
