import { type Schemas, unwrap, type User } from 'tickbox/client';
import { apiSession, hasSignIn, publicApi } from '../api/client';
import { isProblem } from '../api/errors';
import { sleep } from '../api/sleep';
import { loadDrafts } from '../state/drafts';
import { finishAllTexts } from '../state/text-editing';
import { readLocal, writeLocal } from '../storage/local-storage';
import { keepSynced, useSync } from '../sync/feed';
import { openOutbox, sendQueuedEdits } from '../sync/outbox';
import { loadReplica, preloadReplica } from '../sync/replica-storage';
import {
  currentOwnerKey,
  rememberedSession,
  restartAs,
  toOwnerKey,
  updateSession,
  useSession,
} from './current-user';
import { pushOnThisDevice, stopPush } from './push';
import { endSignIn } from './sign-out';

/** How long the server has to say whose todos to show, before the device's own copy opens. */
const SERVER_WAIT_MS = 700;

interface Identity {
  options: Schemas['AuthOptionsDto'];
  me?: User;
}

let isWorkspaceOpen = false;

export async function startSession(): Promise<void> {
  void preloadReplica();
  const remembered = rememberedSession();
  const openRemembered = (): void => {
    if (!remembered.me || useSession.getState().me) return;
    useSession.setState(remembered);
    if (!remembered.expired) void openWorkspace();
  };
  const timer = setTimeout(openRemembered, SERVER_WAIT_MS);
  for (;;) {
    const identity = await fetchIdentity().catch(() => undefined);
    if (identity) {
      clearTimeout(timer);
      applyIdentity(identity, remembered.me);
      return;
    }
    useSync.setState({ connected: false });
    openRemembered();
    await sleep(2000);
  }
}

/** Continues a sign-in if there is one, and otherwise acts as the local user where that is allowed. */
async function fetchIdentity(): Promise<Identity> {
  const options = await unwrap(publicApi.GET('/auth/options'));
  if (typeof options.anonymous !== 'boolean') throw new Error('This is not Tickbox.');
  if (readLocal('signing out')) await endSignIn();
  // Single sign-on leaves nothing but the cookie.
  const signedIn = hasSignIn() || options.oidc ? await apiSession.resume() : undefined;
  if (signedIn) localStorage.setItem('signed in', 'yes');
  if (hasSignIn()) return { options, me: signedIn };
  if (!options.anonymous) return { options };
  const me = await unwrap(publicApi.GET('/users/me')).catch((error: unknown) => {
    if (isProblem(error, 401) || isProblem(error, 403)) return undefined;
    throw error;
  });
  return { options, me };
}

function applyIdentity({ options, me }: Identity, former?: User): void {
  useSession.setState({ options });
  if (!me) {
    if (former) updateSession({ me: former, expired: true });
  } else if (isWorkspaceOpen && toOwnerKey(me) !== currentOwnerKey()) {
    restartAs(me);
  } else {
    updateSession({ me, expired: false });
    void openWorkspace();
  }
}

async function openWorkspace(): Promise<void> {
  if (isWorkspaceOpen) return;
  isWorkspaceOpen = true;
  // The former user's reminders must not show to this one.
  if (pushOnThisDevice()?.owner !== currentOwnerKey()) void stopPush();
  loadDrafts();
  const [loaded] = await Promise.all([loadReplica(), openOutbox()]);
  useSync.setState({ loaded });
  finishAllTexts();
  void keepSynced();
  void sendQueuedEdits();
}

/** The same user carries on, with whatever was waiting to be sent. */
export async function signIn(email: string, password: string): Promise<void> {
  const me = await apiSession.signIn(email, password);
  localStorage.setItem('signed in', 'yes');
  writeLocal('signing out', undefined);
  applyIdentity({ options: useSession.getState().options as Identity['options'], me });
}
