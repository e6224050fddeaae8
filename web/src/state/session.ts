import { type Schemas, unwrap, type User } from 'tickbox/client';
import { create } from 'zustand';
import { api, pause, publicApi, refresh, useCredentials } from './api';
import { discardDrafts } from './drafts';
import { keepInStep } from './sync';

interface Session {
  /** Absent until the server has answered. */
  options?: Schemas['AuthOptionsDto'];
  me?: User;
  unreachable?: boolean;
}

export const useSession = create<Session>(() => ({}));

/** For the screens behind the sign-in. */
export function useMe(): User {
  return useSession((session) => session.me as User);
}

/** Continues a sign-in if there is one, and otherwise acts as the local user where that is allowed. */
export async function startSession(): Promise<void> {
  try {
    const options = await unwrap(publicApi.GET('/auth/options'));
    const grant = localStorage.getItem('signed in') ? await refresh() : undefined;
    const me = grant?.user ?? (options.anonymous ? (await publicApi.GET('/users/me')).data : undefined);
    if (me) enter(me);
    useSession.setState({ options });
  } catch {
    useSession.setState({ unreachable: true });
    await pause(2000);
    await startSession();
  }
}

export async function signIn(email: string, password: string): Promise<void> {
  const { accessToken, user } = await unwrap(
    publicApi.POST('/auth/login', { body: { email, password, cookie: true } }),
  );
  localStorage.setItem('signed in', 'yes');
  const { me } = useSession.getState();
  // The same user carries on, with whatever was waiting to be sent.
  if (me && me.id !== user.id) {
    restart();
    return;
  }
  useCredentials.setState({ token: accessToken, expired: false });
  if (!me) enter(user);
}

export async function signOut(): Promise<void> {
  await unwrap(api.POST('/auth/logout'));
  forgetSignIn();
}

export function forgetSignIn(): void {
  localStorage.removeItem('signed in');
  restart();
}

function enter(me: User): void {
  if (sessionStorage.getItem('user') !== String(me.id)) discardDrafts();
  sessionStorage.setItem('user', String(me.id));
  useSession.setState({ me });
  void keepInStep();
}

function restart(): void {
  discardDrafts();
  history.replaceState(null, '', location.pathname);
  location.reload();
}
