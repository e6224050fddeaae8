import type { TickboxClient } from './client.js';
import { TickboxError, unwrap } from './errors.js';
import { streamChanges, type StreamOptions } from './events.js';
import type { Change } from './types.js';

/** Three missed heartbeats. */
const SILENCE_TIMEOUT_MS = 45_000;
const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 10_000;

export interface ChangeBatch {
  changes: Change[];
  /** Pass it as `since` to go on from here. */
  cursor: string;
  /** The changes are all that the server holds. Drop your copy before you apply them. */
  reset: boolean;
}

export interface FollowOptions extends StreamOptions {
  /** Called before each wait to reconnect. There is no error if the stream just ended. */
  onDisconnect?: (error?: unknown) => void;
  /** Replaces the wait before reconnecting. `failures` counts the failed attempts in a row. */
  waitToReconnect?: (failures: number) => Promise<void>;
}

/** Reads all that has changed after `since`. With no cursor, or one that has expired, it reads everything. */
export async function catchUp(client: TickboxClient, options: StreamOptions = {}): Promise<ChangeBatch> {
  const { since, types, signal } = options;
  const changes: Change[] = [];
  try {
    for (let cursor = since; ;) {
      const query = { since: cursor, types };
      const page = await unwrap(client.GET('/changes', { params: { query }, signal }));
      changes.push(...(page.changes as Change[]));
      cursor = page.cursor;
      if (!page.more) return { changes, cursor, reset: since === undefined };
    }
  } catch (error) {
    if (isExpiredCursor(error) && since !== undefined) return catchUp(client, { types, signal });
    throw error;
  }
}

/**
 * Catches up, then gives changes as they happen, until the signal aborts. It reconnects by itself, and the first
 * batch of each connection comes even if it is empty. It throws only a refusal that trying again cannot cure.
 */
export async function* followChanges(
  client: TickboxClient,
  { since, types, signal, onDisconnect, waitToReconnect }: FollowOptions = {},
): AsyncGenerator<ChangeBatch, void> {
  const isAborted = (): boolean => signal?.aborted ?? false;
  let [cursor, failures] = [since, 0];
  while (!isAborted()) {
    let failure: unknown;
    try {
      const missed = await catchUp(client, { since: cursor, types, signal });
      cursor = missed.cursor;
      yield missed;
      for await (const step of streamUntilSilent(client, { since: cursor, types, signal })) {
        failures = 0;
        cursor = step.cursor ?? cursor;
        if (step.changes.length > 0) yield { changes: step.changes, cursor, reset: false };
      }
    } catch (error) {
      if (isPermanent(error)) throw error;
      // The next catch-up deals with an expired cursor, so that is no failure to report.
      if (!isExpiredCursor(error)) failure = error;
      failures += 1;
    }
    if (isAborted()) return;
    onDisconnect?.(failure);
    await (waitToReconnect?.(failures) ?? backOff(failures, signal));
  }
}

/** A connection can die without being closed. Time that the caller spends on a step does not count as silence. */
async function* streamUntilSilent(
  client: TickboxClient,
  options: StreamOptions,
): ReturnType<typeof streamChanges> {
  const connection = new AbortController();
  const close = (): void => connection.abort();
  options.signal?.throwIfAborted();
  options.signal?.addEventListener('abort', close);
  let timer = setTimeout(close, SILENCE_TIMEOUT_MS);
  try {
    for await (const step of streamChanges(client, { ...options, signal: connection.signal })) {
      clearTimeout(timer);
      yield step;
      timer = setTimeout(close, SILENCE_TIMEOUT_MS);
    }
  } catch (error) {
    if (!connection.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', close);
  }
}

function isExpiredCursor(error: unknown): boolean {
  return error instanceof TickboxError && error.status === 410;
}

function isPermanent(error: unknown): boolean {
  return error instanceof TickboxError && error.status < 500 && ![408, 410, 429].includes(error.status);
}

/** The random part keeps a restarted server's clients from all coming back at once. */
function backOff(failures: number, signal?: AbortSignal): Promise<void> {
  const delay = Math.min(FIRST_DELAY_MS * 2 ** failures, LONGEST_DELAY_MS) * (1 - Math.random() / 2);
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : delay);
    signal?.addEventListener('abort', done);
  });
}
