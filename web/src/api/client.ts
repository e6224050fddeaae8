import { createClient, type Schemas, type TickboxClient, TickboxError, unwrap } from 'tickbox/client';
import { currentOwnerKey, toOwnerKey, updateSession } from '../session/current-user';
import { baseUrl } from './base-url';
import { isProblem } from './errors';

const RESPONSE_TIMEOUT_MS = 15_000;

/** Kept in memory alone. The refresh token is in a cookie that scripts cannot read. */
let token: string | undefined;

export function setToken(accessToken: string): void {
  token = accessToken;
}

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

let refreshing: Promise<Schemas['GrantDto'] | undefined> | undefined;

/** Gives nothing if there is no sign-in to continue. */
export function refreshSignIn(): Promise<Schemas['GrantDto'] | undefined> {
  return (refreshing ??= unwrap(publicApi.POST('/auth/refresh'))
    .catch((error: unknown) => {
      if (isProblem(error, 401) || isProblem(error, 403)) return undefined;
      throw error;
    })
    .finally(() => (refreshing = undefined)));
}

async function renewToken(): Promise<void> {
  const grant = await refreshSignIn();
  // The cookie may be someone else's by now, whose name this tab's requests must not go out under.
  if (grant && toOwnerKey(grant.user) === currentOwnerKey()) {
    token = grant.accessToken;
    return;
  }
  updateSession({ expired: true });
  throw new TickboxError(401);
}

function createAuthenticatedClient(send: (request: Request) => Promise<Response>): TickboxClient {
  const attempt = (request: Request): Promise<Response> => {
    if (token) request.headers.set('authorization', `Bearer ${token}`);
    return send(request);
  };
  return createClient({
    baseUrl,
    credentials: 'include',
    async fetch(request) {
      // With no token, a local server would take the request for the local user's.
      if (!token && hasSignIn()) await renewToken();
      const response = await attempt(request.clone());
      if (response.status !== 401) return response;
      await renewToken();
      return attempt(request);
    },
  });
}

/** For what a person waits for, such as an import. */
export const api = createAuthenticatedClient((request) => fetch(request));

/** For what is tried again by itself. */
export const backgroundApi = createAuthenticatedClient(fetchWithTimeout);

export function byId(id: number): { params: { path: { id: number } } } {
  return { params: { path: { id } } };
}
