import { type Change, streamChanges, unwrap } from 'tickbox/client';
import { create } from 'zustand';
import { backgroundApi } from '../api/client';
import { isProblem } from '../api/errors';
import { sleep } from '../api/sleep';
import { currentOwnerKey, restartAs, toOwnerKey, useSession } from '../session/current-user';
import { TYPE_NAMES } from './registry';
import { applyChanges, useCursor } from './replica';
import { saveReplica } from './replica-storage';
import type { FeedChange } from './synced-type';

export const useSync = create(() => ({ loaded: false, connected: true }));

/** Three missed heartbeats. */
const STREAM_TIMEOUT_MS = 45_000;

let stream: AbortController | undefined;
let catchingUp: Promise<void> | undefined;
let sending: Promise<unknown> | undefined;

/** Loads what is missing, then follows the changes for as long as the page lives. */
export async function keepSynced(): Promise<never> {
  for (;;) {
    try {
      if (!useSession.getState().expired) {
        await ensureSynced();
        await (document.hidden ? untilVisible() : followEvents());
      }
      await sleep(300);
    } catch {
      useSync.setState({ connected: false });
      await sleep(2000);
    }
  }
}

/** Settles once the replica is current, which also proves that the server holds the owner's database. */
export async function ensureSynced(): Promise<void> {
  if (!stream)
    await (catchingUp ??= catchUp(useCursor.getState().cursor).finally(() => (catchingUp = undefined)));
}

/** After a failed request, an open stream no longer proves anything. */
export function closeStream(): void {
  stream?.abort();
  stream = undefined;
}

/** Holds back events for a moment while an edit is sent. If its event came before its response, a new todo would show twice. */
export function holdEventsFor(answer: Promise<unknown>): void {
  sending = Promise.race([answer.catch(() => undefined), sleep(500)]);
}

async function catchUp(from: string | undefined): Promise<void> {
  // The server refuses another database's cursor. Without a cursor, the owner has to be checked instead.
  if (from === undefined) await assertOwner();
  const changes: FeedChange[] = [];
  let [since, more] = [from, true];
  try {
    while (more) {
      const feed = await unwrap(
        backgroundApi.GET('/changes', { params: { query: { since, types: TYPE_NAMES.join() } } }),
      );
      changes.push(...(feed.changes as Change[]));
      ({ cursor: since, more } = feed);
    }
  } catch (error) {
    if (isProblem(error, 410) && from !== undefined) return catchUp(undefined);
    throw error;
  }
  applyChanges(changes, { replaceAll: from === undefined });
  useCursor.setState({ cursor: since });
  // The first copy is stored before it is shown, so that the app opens offline after even the shortest visit.
  if (from === undefined) await saveReplica();
  useSync.setState({ loaded: true, connected: true });
}

async function assertOwner(): Promise<void> {
  const user = await unwrap(backgroundApi.GET('/users/me'));
  if (toOwnerKey(user) === currentOwnerKey()) return;
  if (user.createdAt && user.timeZone) restartAs(user);
  throw new Error('The server holds another database.');
}

/** A hidden tab lets go of its stream, since a browser allows only six connections to a server. */
async function followEvents(): Promise<void> {
  const { signal } = (stream = new AbortController());
  for (const event of ['visibilitychange', 'offline']) addEventListener(event, closeStream, { signal });
  let watchdog = setTimeout(closeStream, STREAM_TIMEOUT_MS);
  try {
    const options = { since: useCursor.getState().cursor, types: TYPE_NAMES.join(), signal };
    for await (const { changes, cursor } of streamChanges(backgroundApi, options)) {
      clearTimeout(watchdog);
      watchdog = setTimeout(closeStream, STREAM_TIMEOUT_MS);
      await sending;
      if (signal.aborted) return;
      applyChanges(changes);
      useCursor.setState({ cursor });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    clearTimeout(watchdog);
    closeStream();
  }
}

function untilVisible(): Promise<unknown> {
  return new Promise((resolve) => addEventListener('visibilitychange', resolve, { once: true }));
}
