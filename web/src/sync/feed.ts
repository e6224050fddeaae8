import { type ChangeBatch, followChanges, unwrap, type User } from 'tickbox/client';
import { create } from 'zustand';
import { backgroundApi } from '../api/client';
import { sleep } from '../api/sleep';
import {
  currentOwnerKey,
  mayStore,
  restartAs,
  toOwnerKey,
  updateSession,
  useSession,
} from '../session/current-user';
import { withDatabase } from '../storage/database';
import { TYPE_NAMES } from './registry';
import { applyChanges, useCursor } from './replica';
import { saveReplica } from './replica-storage';

/** `resets` counts the times that the server's data was replaced, as by a restore. */
export const useSync = create(() => ({ loaded: false, connected: true, resets: 0 }));

const RETRY_MS = 2000;
const RECONNECT_MS = 300;

/** Set while the replica has caught up and is following the changes. */
let liveStream: AbortController | undefined;
/** The calls of `ensureSynced` that wait to hear whether the next catch-up succeeds. */
const waiting: ((isSynced: boolean) => void)[] = [];
let wakeHiddenTab: (() => void) | undefined;
let sending: Promise<unknown> | undefined;

/** Loads what is missing, then follows the changes for as long as the page lives. Nothing else reads the feed. */
export async function keepSynced(): Promise<never> {
  addEventListener('offline', closeStream);
  addEventListener('visibilitychange', () => {
    closeStream();
    wakeHiddenTab?.();
  });
  for (;;) {
    try {
      if (useSession.getState().expired) {
        answerWaiting(false);
        await sleep(RECONNECT_MS);
      } else {
        await followFeed().finally(closeStream);
        if (document.hidden && waiting.length === 0)
          await new Promise<void>((wake) => (wakeHiddenTab = wake));
      }
    } catch (error) {
      reportDisconnect(error);
      await sleep(RETRY_MS);
    }
  }
}

/** Settles once the replica is current, which also proves that the server holds the owner's database. */
export async function ensureSynced(): Promise<void> {
  if (liveStream) return;
  wakeHiddenTab?.();
  const isSynced = await new Promise<boolean>((answer) => waiting.push(answer));
  if (!isSynced) throw new Error('The change feed cannot be read.');
}

/** After a failed request, an open stream no longer proves anything. */
export function closeStream(): void {
  liveStream?.abort();
  liveStream = undefined;
}

/** Holds back events for a moment while an edit is sent. If its event came before its response, a new todo would show twice. */
export function holdEventsFor(answer: Promise<unknown>): void {
  sending = Promise.race([answer.catch(() => undefined), sleep(500)]);
}

/** A hidden tab only catches up, and keeps no stream, since a browser allows only six connections to a server. */
async function followFeed(): Promise<void> {
  const stream = new AbortController();
  const batches = followChanges(backgroundApi, {
    since: useCursor.getState().cursor,
    types: TYPE_NAMES.join(),
    signal: stream.signal,
    onDisconnect: reportDisconnect,
    waitToReconnect: (failures) => sleep(failures > 0 ? RETRY_MS : RECONNECT_MS),
  });
  for await (const batch of batches) {
    await sending;
    if (stream.signal.aborted) return;
    await applyBatch(batch);
    if (!liveStream) useSync.setState({ loaded: true, connected: true });
    liveStream = stream;
    answerWaiting(true);
    if (document.hidden) closeStream();
  }
}

async function applyBatch({ changes, cursor, reset }: ChangeBatch): Promise<void> {
  if (reset) await startOver();
  applyChanges(changes, { replaceAll: reset });
  useCursor.setState({ cursor });
  // The first copy is stored before it is shown, so that the app opens offline after even the shortest visit.
  if (reset) await saveReplica();
}

/** Before the replica is replaced, drops what else was read from the data that the server no longer holds. */
async function startOver(): Promise<void> {
  const me = await fetchOwner();
  if (useCursor.getState().cursor === undefined) return;
  if (mayStore()) updateSession({ me });
  await withDatabase((database) => database.clear('answers'));
  useSync.setState(({ resets }) => ({ resets: resets + 1 }));
}

/** The server refuses another database's cursor. Without a cursor, the owner has to be checked instead. */
async function fetchOwner(): Promise<User> {
  const user = await unwrap(backgroundApi.GET('/users/me'));
  if (toOwnerKey(user) === currentOwnerKey()) return user;
  if (user.createdAt && user.timeZone) restartAs(user);
  throw new Error('The server holds another database.');
}

function reportDisconnect(error: unknown): void {
  liveStream = undefined;
  if (error === undefined) return;
  useSync.setState({ connected: false });
  answerWaiting(false);
}

function answerWaiting(isSynced: boolean): void {
  for (const answer of waiting.splice(0)) answer(isSynced);
}
