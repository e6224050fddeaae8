import { type Schemas, unwrap, type User } from 'tickbox/client';
import { counted } from '../words';
import { hasSignIn, isProblem, pause, publicApi, refresh, setToken } from './api';
import { onDevice, wipeDevice } from './device';
import { loadDrafts, useDrafts } from './drafts';
import { readLocal, writeLocal } from './local';
import { drain, openOutbox, useOutbox } from './outbox';
import { owner, ownerOf, rememberedSession, restartAs, updateSession, useSession } from './owner';

import { pushOnThisDevice, stopPush } from './push';
import { beginReading, loadReplica } from './stored-replica';
import { keepInStep, useSync } from './sync';
import { finishAllTexts } from './texts';

/** How long the server has to say whose todos to show, before the device's own copy opens. */
const GRACE = 700;

interface Greeting {
  options: Schemas['AuthOptionsDto'];
  me?: User;
  token?: string;
}

let entered = false;

export async function startSession(): Promise<void> {
  void beginReading();
  const remembered = rememberedSession();
  const openRemembered = (): void => {
    if (!remembered.me || useSession.getState().me) return;
    useSession.setState(remembered);
    if (!remembered.expired) void enter();
  };
  const timer = setTimeout(openRemembered, GRACE);
  for (;;) {
    const greeting = await greet().catch(() => undefined);
    if (greeting) {
      clearTimeout(timer);
      welcome(greeting, remembered.me);
      return;
    }
    useSync.setState({ connected: false });
    openRemembered();
    await pause(2000);
  }
}

/** Continues a sign-in if there is one, and otherwise acts as the local user where that is allowed. */
async function greet(): Promise<Greeting> {
  const options = await unwrap(publicApi.GET('/auth/options'));
  if (typeof options.anonymous !== 'boolean') throw new Error('This is not Tickbox.');
  if (readLocal('signing out')) await endSignIn();
  // Single sign-on leaves nothing but the cookie.
  const grant = hasSignIn() || options.oidc ? await refresh() : undefined;
  if (grant) localStorage.setItem('signed in', 'yes');
  if (hasSignIn()) return { options, me: grant?.user, token: grant?.accessToken };
  if (!options.anonymous) return { options };
  const me = await unwrap(publicApi.GET('/users/me')).catch((error: unknown) => {
    if (isProblem(error, 401) || isProblem(error, 403)) return undefined;
    throw error;
  });
  return { options, me };
}

function welcome({ options, me, token }: Greeting, former?: User): void {
  useSession.setState({ options });
  if (!me) {
    if (former) updateSession({ me: former, expired: true });
  } else if (entered && ownerOf(me) !== owner()) {
    restartAs(me);
  } else {
    if (token) setToken(token);
    updateSession({ me, expired: false });
    void enter();
  }
}

async function enter(): Promise<void> {
  if (entered) return;
  entered = true;
  // The former user's reminders must not show to this one.
  if (pushOnThisDevice()?.owner !== owner()) void stopPush();
  loadDrafts();
  const [loaded] = await Promise.all([loadReplica(), openOutbox()]);
  useSync.setState({ loaded });
  finishAllTexts();
  void keepInStep();
  void drain();
}

/** The same user carries on, with whatever was waiting to be sent. */
export async function signIn(email: string, password: string): Promise<void> {
  const { accessToken, user } = await unwrap(
    publicApi.POST('/auth/login', { body: { email, password, cookie: true } }),
  );
  localStorage.setItem('signed in', 'yes');
  writeLocal('signing out', undefined);
  welcome({ options: useSession.getState().options as Greeting['options'], me: user, token: accessToken });
}

export async function signOut(): Promise<void> {
  const stored = (await onDevice((database) => database.count('outbox'))) ?? 0;
  const typed = Object.values(useDrafts.getState()).filter(Boolean).length;
  const waiting = Math.max(stored, useOutbox.getState().entries.length) + typed;
  const warning = `This device holds ${counted(waiting, 'edit')} that the server does not have. Sign out, and lose what is not saved?`;
  if (waiting === 0 || confirm(warning)) await leaveDevice();
}

/** Without the server, the sign-in is ended at the next start that reaches it. */
export async function leaveDevice(): Promise<void> {
  await Promise.race([stopPush(), pause(3000)]);
  const ended = await Promise.race([
    endSignIn().then(
      () => true,
      () => false,
    ),
    pause(3000),
  ]);
  localStorage.removeItem('signed in');
  await wipeDevice();
  if (!ended) writeLocal('signing out', true);
  restartAs(undefined);
}

export async function endSignIn(): Promise<void> {
  const grant = await refresh();
  if (grant)
    await unwrap(
      publicApi.POST('/auth/logout', { headers: { authorization: `Bearer ${grant.accessToken}` } }),
    );
  writeLocal('signing out', undefined);
}

/** What waits for the account stays on the device, for its next sign-in. */
export function continueAnonymously(): void {
  localStorage.removeItem('signed in');
  restartAs(undefined);
}
