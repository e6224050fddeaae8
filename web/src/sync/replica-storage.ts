import { groupBy } from '../grouping';
import { currentOwnerKey, rememberedSession, toOwnerKey } from '../session/current-user';
import { type DeviceSchema, withDatabase } from '../storage/database';
import { randomKey } from './random-key';
import { isTypeName, type Replica, TYPE_NAMES } from './registry';
import { createEmptyReplica, useCursor, useReplica } from './replica';
import type { SyncedItem } from './synced-type';

type Head = DeviceSchema['head']['value'];
type Block = DeviceSchema['blocks']['value'];

const SAVE_DELAY_MS = 300;
const IDS_PER_BLOCK = 256;
/** The released app stored no types with its cursor. These are the ones that it read. */
const FIRST_RELEASE_TYPES = ['list', 'todo', 'comment'];

/** What this tab last read or wrote. While the device still has that stamp, only the differences need writing. */
let saved: { stamp: string; replica: Replica } | undefined;
let saveTimer: ReturnType<typeof setTimeout> | undefined;
let preloading: Promise<{ head?: Head; blocks: Block[] } | undefined> | undefined;

/** Starts to read the device while the server is still being asked who is signed in. */
export function preloadReplica(): NonNullable<typeof preloading> {
  return (preloading ??= withDatabase(async (database) => {
    const transaction = database.transaction(['head', 'blocks']);
    const [head, blocks] = await Promise.all([
      transaction.objectStore('head').get('head'),
      transaction.objectStore('blocks').getAll(),
    ]);
    return { head, blocks };
  }));
}

/** Returns whether the device had this user's replica. Another user's is removed. */
export async function loadReplica(): Promise<boolean> {
  const { head, blocks = [] } = (await preloadReplica()) ?? {};
  preloading = undefined;
  const isOwn = head?.owner === currentOwnerKey();
  if (isOwn) {
    restoreReplica(head, blocks);
  } else if (head) {
    await withDatabase((database) =>
      Promise.all((['head', 'blocks', 'answers'] as const).map((name) => database.clear(name))),
    );
  }
  useReplica.subscribe(() => (saveTimer ??= setTimeout(() => void saveReplica(), SAVE_DELAY_MS)));
  return isOwn;
}

function restoreReplica({ cursor, stamp, types = FIRST_RELEASE_TYPES }: Head, blocks: Block[]): void {
  const replica = createEmptyReplica();
  for (const { type, items } of blocks) {
    if (isTypeName(type)) for (const item of items) replica[type].set(item.id, item);
  }
  useReplica.setState(replica as unknown as Replica);

  // A cursor is valid only for the types that it was made with. With other types, the stored items
  // are shown until the feed has been read from its start, and the next save replaces them all.
  if (types.toSorted().join() !== TYPE_NAMES.toSorted().join()) return;
  useCursor.setState({ cursor });
  saved = { stamp, replica: useReplica.getState() };
}

export async function saveReplica(): Promise<void> {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  await withDatabase(async (database) => {
    const transaction = database.transaction(['head', 'blocks'], 'readwrite');
    const heads = transaction.objectStore('head');
    const blocks = transaction.objectStore('blocks');
    const write = async (): Promise<void> => {
      const head = await heads.get('head');
      const replica = useReplica.getState();
      const { cursor } = useCursor.getState();
      const owner = currentOwnerKey();
      if (cursor === undefined || toOwnerKey(rememberedSession().me) !== owner) return;

      const before = head && head.stamp === saved?.stamp ? saved.replica : undefined;
      const requests: Promise<unknown>[] = before ? [] : [blocks.clear()];
      for (const type of TYPE_NAMES) {
        for (const [block, items] of findChangedBlocks(before?.[type] ?? new Map(), replica[type]))
          requests.push(blocks.put({ type, items }, [type, block]));
      }
      const stamp = randomKey();
      saved = { stamp, replica };
      await Promise.all([...requests, heads.put({ owner, cursor, types: TYPE_NAMES, stamp }, 'head')]);
    };
    await Promise.all([write(), transaction.done]);
  });
}

function blockNumber({ id }: SyncedItem): number {
  return Math.floor(id / IDS_PER_BLOCK);
}

function findChangedBlocks(
  before: ReadonlyMap<number, SyncedItem>,
  now: ReadonlyMap<number, SyncedItem>,
): [number, SyncedItem[]][] {
  if (before === now) return [];
  const changed = new Set<number>();
  for (const item of now.values()) if (before.get(item.id) !== item) changed.add(blockNumber(item));
  for (const item of before.values()) if (!now.has(item.id)) changed.add(blockNumber(item));
  const blocks = groupBy(
    [...now.values()].filter((item) => changed.has(blockNumber(item))),
    blockNumber,
  );
  return [...changed].map((block) => [block, blocks.get(block) ?? []]);
}
