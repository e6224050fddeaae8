import { groupBy } from '../grouping';
import { currentOwnerKey, rememberedSession, toOwnerKey } from '../session/current-user';
import { type DeviceSchema, withDatabase } from '../storage/database';
import { randomKey } from './random-key';
import { type Item, type Replica, useCursor, useReplica } from './replica';

const TYPES = ['todo', 'list', 'comment'] as const;
const SAVE_DELAY_MS = 300;

/** What this tab last read or wrote. While the stamp is still there, only the differences need writing. */
let saved: { stamp: string; replica: Replica } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const blockNumber = ({ id }: Item): number => Math.floor(id / 256);

let reading:
  | Promise<{ head?: DeviceSchema['head']['value']; blocks: DeviceSchema['blocks']['value'][] } | undefined>
  | undefined;

/** The device can be read while the server is still being asked whose todos to show. */
export function preloadReplica(): NonNullable<typeof reading> {
  return (reading ??= withDatabase(async (database) => {
    const both = database.transaction(['head', 'blocks']);
    const [head, blocks] = await Promise.all([
      both.objectStore('head').get('head'),
      both.objectStore('blocks').getAll(),
    ]);
    return { head, blocks };
  }));
}

/** Gives whether the device had this user's todos. Another user's are removed. */
export async function loadReplica(): Promise<boolean> {
  const { head, blocks = [] } = (await preloadReplica()) ?? {};
  reading = undefined;
  if (head?.owner === currentOwnerKey()) {
    const items = {
      todo: new Map<number, Item>(),
      list: new Map<number, Item>(),
      comment: new Map<number, Item>(),
    };
    for (const block of blocks) for (const item of block.items) items[block.type].set(item.id, item);
    useReplica.setState(items as Replica);
    useCursor.setState({ cursor: head.cursor });
    saved = { stamp: head.stamp, replica: useReplica.getState() };
  } else if (head) {
    await withDatabase((database) =>
      Promise.all((['head', 'blocks', 'answers'] as const).map((name) => database.clear(name))),
    );
  }
  useReplica.subscribe(() => (timer ??= setTimeout(() => void saveReplica(), SAVE_DELAY_MS)));
  return saved !== undefined;
}

export async function saveReplica(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  await withDatabase(async (database) => {
    const writing = database.transaction(['head', 'blocks'], 'readwrite');
    const [heads, blocks] = [writing.objectStore('head'), writing.objectStore('blocks')];
    const write = async (): Promise<void> => {
      const head = await heads.get('head');
      const [replica, { cursor }, stamp] = [useReplica.getState(), useCursor.getState(), randomKey()];
      if (cursor === undefined || toOwnerKey(rememberedSession().me) !== currentOwnerKey()) return;
      const before = head && head.stamp === saved?.stamp ? saved.replica : undefined;
      const requests: Promise<unknown>[] = before ? [] : [blocks.clear()];
      for (const type of TYPES) {
        for (const [block, items] of changedBlocks(before?.[type] ?? new Map(), replica[type]))
          requests.push(blocks.put({ type, items }, [type, block]));
      }
      saved = { stamp, replica };
      await Promise.all([...requests, heads.put({ owner: currentOwnerKey(), cursor, stamp }, 'head')]);
    };
    await Promise.all([write(), writing.done]);
  });
}

function changedBlocks(
  before: ReadonlyMap<number, Item>,
  now: ReadonlyMap<number, Item>,
): [number, Item[]][] {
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
