import { apiSession } from '../api/client';
import { sleep } from '../api/sleep';
import { formatCount } from '../format/text';
import { useDrafts } from '../state/drafts';
import { wipeDevice, withDatabase } from '../storage/database';
import { writeLocal } from '../storage/local-storage';
import { useOutbox } from '../sync/outbox';
import { restartAs } from './current-user';
import { stopPush } from './push';

export async function signOut(): Promise<void> {
  const stored = (await withDatabase((database) => database.count('outbox'))) ?? 0;
  const typed = Object.values(useDrafts.getState()).filter(Boolean).length;
  const waiting = Math.max(stored, useOutbox.getState().entries.length) + typed;
  const warning = `This device holds ${formatCount(waiting, 'edit')} that the server does not have. Sign out, and lose what is not saved?`;
  if (waiting === 0 || confirm(warning)) await signOutAndWipe();
}

/** Without the server, the sign-in is ended at the next start that reaches it. */
export async function signOutAndWipe(): Promise<void> {
  await Promise.race([stopPush(), sleep(3000)]);
  const ended = await Promise.race([
    endSignIn().then(
      () => true,
      () => false,
    ),
    sleep(3000),
  ]);
  localStorage.removeItem('signed in');
  await wipeDevice();
  if (!ended) writeLocal('signing out', true);
  restartAs(undefined);
}

export async function endSignIn(): Promise<void> {
  await apiSession.signOut();
  writeLocal('signing out', undefined);
}

/** What waits for the account stays on the device, for its next sign-in. */
export function continueAnonymously(): void {
  localStorage.removeItem('signed in');
  restartAs(undefined);
}
