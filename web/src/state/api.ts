import { createClient, TickboxError, unwrap, type Schemas } from 'tickbox/client';
import { create } from 'zustand';

/** From Vite's own port, the API is on port 3000 of the same host, unless VITE_TICKBOX_URL says otherwise. */
export const baseUrl =
  (import.meta.env.VITE_TICKBOX_URL as string | undefined) ??
  (import.meta.env.DEV ? `http://${location.hostname}:3000` : new URL('.', location.href).href.slice(0, -1));

/** The access token is kept in memory alone. The refresh token is in a cookie that scripts cannot read. */
export const useCredentials = create<{ token?: string; expired?: boolean }>(() => ({}));

/** For the routes that need no token. */
export const publicApi = createClient({ baseUrl, credentials: 'include' });

let refreshing: Promise<Schemas['GrantDto'] | undefined> | undefined;

/** Gives nothing if there is no sign-in to continue. */
export function refresh(): Promise<Schemas['GrantDto'] | undefined> {
  return (refreshing ??= unwrap(publicApi.POST('/auth/refresh'))
    .then(
      (grant) => {
        useCredentials.setState({ token: grant.accessToken });
        return grant;
      },
      (error: unknown) => {
        if (isTemporary(error) && !(error instanceof TickboxError && error.status === 401)) throw error;
        return undefined;
      },
    )
    .finally(() => (refreshing = undefined)));
}

export const api = createClient({
  baseUrl,
  credentials: 'include',
  token: () => useCredentials.getState().token,
  async fetch(request) {
    const response = await fetch(request.clone());
    if (response.status !== 401) return response;
    const grant = await refresh();
    // Another tab may have signed in as someone else, whose name this request must not go out under.
    if (!grant || grant.user.id !== Number(sessionStorage.getItem('user'))) {
      useCredentials.setState({
        token: request.headers.get('authorization')?.slice('Bearer '.length),
        expired: true,
      });
      return response;
    }
    request.headers.set('authorization', `Bearer ${grant.accessToken}`);
    return fetch(request);
  },
});

/** Whether the same request may well succeed later. */
export function isTemporary(error: unknown): boolean {
  return error instanceof TickboxError
    ? error.status === 401 || error.status > 500
    : error instanceof TypeError;
}

export function messageOf(error: unknown): string {
  return error instanceof TickboxError
    ? error.message.replace(/^./, (first) => first.toUpperCase())
    : 'The server cannot be reached.';
}

export function byId(id: number): { params: { path: { id: number } } } {
  return { params: { path: { id } } };
}

/** Waits, but not once the network is back. */
export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      removeEventListener('online', done);
      resolve();
    };
    const timer = setTimeout(done, milliseconds);
    addEventListener('online', done);
  });
}
