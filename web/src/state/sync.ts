import { type Change, streamChanges, TickboxError, unwrap } from 'tickbox/client';
import { create } from 'zustand';
import { api, pause, useCredentials } from './api';
import { applyChanges } from './replica';

export const useSync = create(() => ({ loaded: false, connected: true }));

/** Three missed heartbeats. */
const SILENCE = 45_000;

let cursor: string | undefined;

/** Loads everything, then follows the changes for as long as the page lives. */
export async function keepInStep(): Promise<never> {
  for (;;) {
    try {
      if (!useCredentials.getState().expired) {
        await catchUp();
        await (document.hidden ? untilVisible() : follow());
      }
      await pause(300);
    } catch (error) {
      if (error instanceof TickboxError && error.status === 410) cursor = undefined;
      else useSync.setState({ connected: false });
      await pause(2000);
    }
  }
}

async function catchUp(): Promise<void> {
  const changes: Change[] = [];
  let [since, more] = [cursor, true];
  while (more) {
    const feed = await unwrap(api.GET('/changes', { params: { query: { since } } }));
    changes.push(...(feed.changes as Change[]));
    ({ cursor: since, more } = feed);
  }
  applyChanges(changes, cursor === undefined);
  cursor = since;
  useSync.setState({ loaded: true, connected: true });
}

/** A hidden tab lets go of its stream, since a browser allows only six connections to a server. */
async function follow(): Promise<void> {
  const stream = new AbortController();
  const stop = (): void => stream.abort();
  for (const event of ['visibilitychange', 'offline'])
    addEventListener(event, stop, { signal: stream.signal });
  let watchdog = setTimeout(stop, SILENCE);
  try {
    for await (const step of streamChanges(api, { since: cursor, signal: stream.signal })) {
      clearTimeout(watchdog);
      watchdog = setTimeout(stop, SILENCE);
      applyChanges(step.changes);
      cursor = step.cursor;
    }
  } catch (error) {
    if (!stream.signal.aborted) throw error;
  } finally {
    clearTimeout(watchdog);
    stop();
  }
}

function untilVisible(): Promise<unknown> {
  return new Promise((resolve) => addEventListener('visibilitychange', resolve, { once: true }));
}
