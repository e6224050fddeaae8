import { createClient, Session } from 'tickbox/client';
import { currentOwnerKey, toOwnerKey, updateSession } from '../session/current-user';
import { baseUrl } from './base-url';

const RESPONSE_TIMEOUT_MS = 15_000;

export function hasSignIn(): boolean {
  return localStorage.getItem('signed in') !== null;
}

/** Gives up on a server that does not begin to answer. A long answer may take its time. */
async function fetchWithTimeout(request: Request): Promise<Response> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), RESPONSE_TIMEOUT_MS);
  try {
    return await fetch(request, { signal: AbortSignal.any([request.signal, timeout.signal]) });
  } finally {
    clearTimeout(timer);
  }
}

/** For the routes that need no token. */
export const publicApi = createClient({ baseUrl, credentials: 'include', fetch: fetchWithTimeout });

/** The access token is kept in memory alone. The refresh token is in a cookie that scripts cannot read. */
export const apiSession = new Session({
  baseUrl,
  cookie: true,
  fetch: fetchWithTimeout,
  // This tab may hold the device's copy of someone's todos before the server has said whose the cookie is.
  acceptUser: (user) => toOwnerKey(user) === currentOwnerKey(),
  allowAnonymous: () => !hasSignIn(),
  onExpired: () => updateSession({ expired: true }),
});

/** For what a person waits for, such as an import. */
export const api = apiSession.createClient({ fetch: (request) => fetch(request) });

/** For what is tried again by itself. */
export const backgroundApi = apiSession.createClient();

export function byId(id: number): { params: { path: { id: number } } } {
  return { params: { path: { id } } };
}
