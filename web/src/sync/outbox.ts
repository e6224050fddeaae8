import { create } from 'zustand';
import { baseUrl } from '../api/base-url';
import { sleep } from '../api/sleep';
import { currentOwnerKey, mayStore, useSession } from '../session/current-user';
import { withDatabase } from '../storage/database';
import { closeStream, ensureSynced, holdEventsFor } from './feed';
import { randomKey } from './random-key';
import type { Edit } from './registry';
import { applyChanges } from './replica';
import { saveReplica } from './replica-storage';
import { describeTargets, reportFailure, sendEntry } from './send-entry';
import type { OutboxEntry, SendResult } from './synced-type';
import { loadRealIds, recordRealId } from './temporary-ids';

/** `isFailing` is set from a failed try until the next that succeeds. */
export const useOutbox = create(() => ({ entries: [] as OutboxEntry[], isFailing: false }));

/** Entries that are not on the device yet, or that it had no room for. */
const unstored = new Map<string, OutboxEntry>();
const tabs = new BroadcastChannel(`tickbox ${baseUrl}`);
let isSending = false;
let reloadTimer: ReturnType<typeof setTimeout> | undefined;

addEventListener('beforeunload', (event) => {
  if (unstored.size > 0) event.preventDefault();
});

export async function openOutbox(): Promise<void> {
  await loadEntries();
  loadRealIds(useOutbox.getState().entries.length > 0);
  tabs.onmessage = ({ data }: MessageEvent<{ owner: string; receipt?: SendResult }>) => {
    if (data.owner !== currentOwnerKey()) return;
    if (data.receipt) applyResult(data.receipt);
    // Any tab may be the one that is still open when the server is back. A burst of messages is one reading.
    reloadTimer ??= setTimeout(() => {
      reloadTimer = undefined;
      void loadEntries().then(sendQueuedEdits);
    }, 20);
  };
}

/** Shows the edit at once, and keeps it on the device until the server has it. */
export function queueEdit(edit: Edit): void {
  const { entries } = useOutbox.getState();
  const entry: OutboxEntry = {
    key: randomKey(),
    owner: currentOwnerKey(),
    at: Math.max(Date.now(), (entries.at(-1)?.at ?? 0) + 1),
    edit,
    ...describeTargets(edit),
  };
  unstored.set(entry.key, entry);
  useOutbox.setState({ entries: [...entries, entry] });
  void storeEntry(entry).then(() => {
    tabs.postMessage({ owner: currentOwnerKey() });
    return sendQueuedEdits();
  });
}

async function storeEntry(entry: OutboxEntry): Promise<void> {
  if (!mayStore()) return;
  await withDatabase(async (database) => {
    const writing = database.transaction('outbox', 'readwrite', { durability: 'strict' });
    const put = writing.store.put(entry);
    // Left to commit by itself, the write would be dropped if the page closed first.
    writing.commit();
    await Promise.all([put, writing.done]);
    unstored.delete(entry.key);
  });
}

async function loadEntries(): Promise<void> {
  const stored = (await withDatabase((database) => database.getAll('outbox'))) ?? [];
  const mine = stored.filter((entry) => entry.owner === currentOwnerKey() && !unstored.has(entry.key));
  const entries = [...mine, ...unstored.values()].sort((a, b) => a.at - b.at);
  const joinKeys = (list: OutboxEntry[]): string => list.map(({ key }) => key).join();
  if (joinKeys(entries) !== joinKeys(useOutbox.getState().entries)) useOutbox.setState({ entries });
}

/** Sends the entries one at a time, in order, until none is left. */
export async function sendQueuedEdits(): Promise<void> {
  if (isSending) return;
  isSending = true;
  while (useOutbox.getState().entries.length > 0) {
    try {
      if (useSession.getState().expired) await sleep(300);
      else await oneTabAtATime(sendFirstEntry);
      useOutbox.setState({ isFailing: false });
    } catch {
      useOutbox.setState({ isFailing: true });
      closeStream();
      await sleep(2000);
    }
  }
  // Another tab may have sent the rest while this one waited.
  useOutbox.setState({ isFailing: false });
  isSending = false;
}

/** A page on plain http has no locks. Two tabs may then send the same entry, and its key makes that harmless. */
async function oneTabAtATime(work: () => Promise<void>): Promise<void> {
  await ('locks' in navigator ? navigator.locks.request(`tickbox ${baseUrl}`, work) : work());
}

async function sendFirstEntry(): Promise<void> {
  await ensureSynced();
  const key = useOutbox.getState().entries[0]?.key ?? '';
  const entry = unstored.get(key) ?? (await withDatabase((database) => database.get('outbox', key)));
  // Another tab has sent it.
  if (!entry) return loadEntries();
  if (!entry.firstSentAt) await storeEntry({ ...entry, firstSentAt: Date.now() });

  const sending = sendEntry(entry);
  holdEventsFor(sending);
  const result = await sending;
  applyResult(result);
  reportFailure(entry, result);
  // In this order, so that the device holds the edit in one form or the other at every moment.
  await saveReplica();
  await withDatabase((database) => database.delete('outbox', key));
  unstored.delete(key);
  useOutbox.setState(({ entries }) => ({ entries: entries.filter((other) => other.key !== key) }));
  tabs.postMessage({ owner: currentOwnerKey(), receipt: result });
}

function applyResult({ changes, newId }: SendResult): void {
  if (newId) recordRealId(newId.type, newId.temporary, newId.real);
  applyChanges(changes);
}
