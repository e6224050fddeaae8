import type { Schemas, User } from 'tickbox/client';
import { create } from 'zustand';
import { readLocal, watchLocal, writeLocal } from '../storage/local-storage';

interface Session {
  options?: Schemas['AuthOptionsDto'];
  me?: User;
  /** The server wants the password again. Whatever waits to be sent goes on waiting. */
  expired?: boolean;
}

export const useSession = create<Session>(() => ({}));

/** For the screens behind the sign-in. */
export function useMe(): User {
  return useSession((session) => session.me as User);
}

export function me(): User {
  return useSession.getState().me as User;
}

/** Names one user of one database. Ids repeat in another database, but not with the same moment of creation. */
export function toOwnerKey(user: User | undefined): string {
  return user ? `${user.id}@${user.createdAt}` : '';
}

/** Whose todos this tab holds. */
export function currentOwnerKey(): string {
  return toOwnerKey(useSession.getState().me);
}

/** Who used this device last, for a start without the server. */
export function rememberedSession(): Session {
  return readLocal('session') ?? {};
}

export function updateSession(changes: Session): void {
  useSession.setState(changes);
  // A request that fails just after a sign-out must not bring its user back onto the device.
  if (changes.me ?? toOwnerKey(rememberedSession().me) === currentOwnerKey())
    writeLocal('session', useSession.getState());
}

/** False once another tab has signed out, after which this one must store nothing. */
export function mayStore(): boolean {
  return rememberedSession().me !== undefined;
}

/** A new page holds nothing of the former user's in memory. */
export function restartAs(user: User | undefined): void {
  writeLocal('session', user && { options: useSession.getState().options, me: user });
  history.replaceState(null, '', location.pathname);
  location.reload();
}

watchLocal((name) => {
  if (name !== 'session') return;
  const stored = rememberedSession();
  const signedInAgain = useSession.getState().expired && !stored.expired;
  if (toOwnerKey(stored.me) !== currentOwnerKey() || signedInAgain) location.reload();
  else useSession.setState({ me: stored.me });
});
