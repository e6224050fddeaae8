import { isIP } from 'node:net';
import type { FastifyRequest } from 'fastify';
import type { Settings } from '../../common/config/settings.js';
import { isRequestAllowed, originRefusedError } from '../../common/http/cors.js';
import { Forbidden, Unauthenticated } from '../../common/http/problem.js';

export function credentialsRequiredError(): Unauthenticated {
  return new Unauthenticated('credentials_required', 'Sign in, and send the token as Authorization: Bearer.');
}

/** Throws unless a request without credentials may act as the local user. */
export function assertAnonymousAllowed(request: FastifyRequest, settings: Settings): void {
  if (!settings.anonymous) throw credentialsRequiredError();
  if (!settings.trustProxy && Object.keys(request.headers).some(isForwardingHeader)) {
    throw new Forbidden(
      'This request came through a proxy, so it cannot act as the local user. Sign in, or start Tickbox with --trust-proxy --anonymous on.',
      'proxy_not_trusted',
    );
  }
  // DNS rebinding: a hostile site can point its own name at 127.0.0.1, and so become this server's origin.
  // Such a page can set X-Forwarded-Host itself, so the Host header is checked too.
  if (![request.headers.host ?? '', request.host].every((host) => isOwnHost(host, settings))) {
    throw new Forbidden(
      'The local user is served only at localhost, an IP address or --public-url. Sign in to use this host name.',
      'host_not_allowed',
    );
  }
  assertOriginAllowed(request, settings);
}

export function assertOriginAllowed(request: FastifyRequest, settings: Settings): void {
  if (!isRequestAllowed(request, settings)) throw originRefusedError(request);
}

function isForwardingHeader(name: string): boolean {
  return name === 'forwarded' || name.startsWith('x-forwarded-');
}

function isOwnHost(host: string, { publicUrl }: Settings): boolean {
  const name = host.toLowerCase().replace(/:\d+$/, '');
  if (/(^|\.)localhost$/.test(name) || isIP(name.replace(/^\[(.*)\]$/, '$1'))) return true;
  return publicUrl !== undefined && name === new URL(publicUrl).hostname;
}
