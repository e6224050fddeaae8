import { create } from 'zustand';
import { pause, randomKey } from './api';
import { baseUrl } from './base-url';
import { deliver, type Receipt } from './delivery';
import { onDevice } from './device';
import { type Edit, type Entry, todosOf } from './edits';
import { giveBack } from './give-back';
import { learnId, loadIds } from './ids';
import { mayStore, owner, useSession } from './owner';
import { applyChanges, useReplica } from './replica';
import { saveReplica } from './stored-replica';
import { dropStream, holdEventsFor, inStep } from './sync';

/** `stuck` is set from a failed try until the next that succeeds. */
export const useOutbox = create(() => ({ entries: [] as Entry[], stuck: false }));

/** Entries that are not on the device yet, or that it had no room for. */
const unstored = new Map<string, Entry>();
const tabs = new BroadcastChannel(`tickbox ${baseUrl}`);
let draining = false;
let rereading: ReturnType<typeof setTimeout> | undefined;

addEventListener('beforeunload', (event) => {
  if (unstored.size > 0) event.preventDefault();
});

export async function openOutbox(): Promise<void> {
  await reread();
  loadIds(useOutbox.getState().entries.length > 0);
  tabs.onmessage = ({ data }: MessageEvent<{ owner: string; receipt?: Receipt }>) => {
    if (data.owner !== owner()) return;
    if (data.receipt) accept(data.receipt);
    // Any tab may be the one that is still open when the server is back. A burst of messages is one reading.
    rereading ??= setTimeout(() => {
      rereading = undefined;
      void reread().then(drain);
    }, 20);
  };
}

/** Shows the edit at once, and keeps it on the device until the server has it. */
export function submit(edit: Edit): void {
  const [{ entries }, { todo: known }] = [useOutbox.getState(), useReplica.getState()];
  const entry: Entry = {
    key: randomKey(),
    owner: owner(),
    at: Math.max(Date.now(), (entries.at(-1)?.at ?? 0) + 1),
    edit,
    about: 'id' in edit ? known.get(edit.id)?.title : undefined,
    born: Object.fromEntries(todosOf(edit).map((id) => [id, known.get(id)?.createdAt])),
  };
  unstored.set(entry.key, entry);
  useOutbox.setState({ entries: [...entries, entry] });
  void store(entry).then(() => {
    tabs.postMessage({ owner: owner() });
    return drain();
  });
}

async function store(entry: Entry): Promise<void> {
  if (!mayStore()) return;
  await onDevice(async (database) => {
    const writing = database.transaction('outbox', 'readwrite', { durability: 'strict' });
    const put = writing.store.put(entry);
    // Left to commit by itself, the write would be dropped if the page closed first.
    writing.commit();
    await Promise.all([put, writing.done]);
    unstored.delete(entry.key);
  });
}

async function reread(): Promise<void> {
  const stored = (await onDevice((database) => database.getAll('outbox'))) ?? [];
  const mine = stored.filter((entry) => entry.owner === owner() && !unstored.has(entry.key));
  const entries = [...mine, ...unstored.values()].sort((a, b) => a.at - b.at);
  const keysOf = (list: Entry[]): string => list.map(({ key }) => key).join();
  if (keysOf(entries) !== keysOf(useOutbox.getState().entries)) useOutbox.setState({ entries });
}

/** Sends the entries one at a time, in order, until none is left. */
export async function drain(): Promise<void> {
  if (draining) return;
  draining = true;
  while (useOutbox.getState().entries.length > 0) {
    try {
      if (useSession.getState().expired) await pause(300);
      else await oneTabAtATime(sendFirst);
      useOutbox.setState({ stuck: false });
    } catch {
      useOutbox.setState({ stuck: true });
      dropStream();
      await pause(2000);
    }
  }
  // Another tab may have sent the rest while this one waited.
  useOutbox.setState({ stuck: false });
  draining = false;
}

/** A page on plain http has no locks. Two tabs may then send the same entry, and its key makes that harmless. */
async function oneTabAtATime(work: () => Promise<void>): Promise<void> {
  await ('locks' in navigator ? navigator.locks.request(`tickbox ${baseUrl}`, work) : work());
}

async function sendFirst(): Promise<void> {
  await inStep();
  const key = useOutbox.getState().entries[0]?.key ?? '';
  const entry = unstored.get(key) ?? (await onDevice((database) => database.get('outbox', key)));
  // Another tab has sent it.
  if (!entry) return reread();
  if (!entry.firstSentAt) await store({ ...entry, firstSentAt: Date.now() });

  const delivery = deliver(entry);
  holdEventsFor(delivery);
  const receipt = await delivery;
  accept(receipt);
  giveBack(entry, receipt);
  // In this order, so that the device holds the edit in one form or the other at every moment.
  await saveReplica();
  await onDevice((database) => database.delete('outbox', key));
  unstored.delete(key);
  useOutbox.setState(({ entries }) => ({ entries: entries.filter((other) => other.key !== key) }));
  tabs.postMessage({ owner: owner(), receipt });
}

function accept({ changes, newId }: Receipt): void {
  if (newId) learnId(newId.temporary, newId.real);
  applyChanges(changes);
}
