import { groupBy } from '../grouping';
import { randomKey } from './api';
import { onDevice } from './device';
import { owner, ownerOf, rememberedSession } from './owner';
import { type Item, type Replica, useCursor, useReplica } from './replica';

const TYPES = ['todo', 'list', 'comment'] as const;
const SAVE_AFTER = 300;

/** What this tab last read or wrote. While the stamp is still there, only the differences need writing. */
let saved: { stamp: string; replica: Replica } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const blockOf = ({ id }: Item): number => Math.floor(id / 256);

/** Gives whether the device had this user's todos. Another user's are removed. */
export async function loadReplica(): Promise<boolean> {
  await onDevice(async (database) => {
    const reading = database.transaction(['head', 'blocks']);
    const head = await reading.objectStore('head').get('head');
    if (head?.owner !== owner()) {
      await Promise.all((['head', 'blocks', 'answers'] as const).map((name) => database.clear(name)));
      return;
    }
    const blocks = await reading.objectStore('blocks').getAll();
    const maps = TYPES.map((type) => {
      const items = blocks.flatMap((block) => (block.type === type ? block.items : []));
      return [type, new Map(items.map((item) => [item.id, item]))];
    });
    useReplica.setState(Object.fromEntries(maps) as Replica);
    useCursor.setState({ cursor: head.cursor });
    saved = { stamp: head.stamp, replica: useReplica.getState() };
  });
  useReplica.subscribe(() => (timer ??= setTimeout(() => void saveReplica(), SAVE_AFTER)));
  return saved !== undefined;
}

export async function saveReplica(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  await onDevice(async (database) => {
    const writing = database.transaction(['head', 'blocks'], 'readwrite');
    const [heads, blocks] = [writing.objectStore('head'), writing.objectStore('blocks')];
    const write = async (): Promise<void> => {
      const head = await heads.get('head');
      const [replica, { cursor }, stamp] = [useReplica.getState(), useCursor.getState(), randomKey()];
      if (cursor === undefined || ownerOf(rememberedSession().me) !== owner()) return;
      const before = head && head.stamp === saved?.stamp ? saved.replica : undefined;
      const requests: Promise<unknown>[] = before ? [] : [blocks.clear()];
      for (const type of TYPES) {
        for (const [block, items] of changedBlocks(before?.[type] ?? new Map(), replica[type]))
          requests.push(blocks.put({ type, items }, [type, block]));
      }
      saved = { stamp, replica };
      await Promise.all([...requests, heads.put({ owner: owner(), cursor, stamp }, 'head')]);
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
  for (const item of now.values()) if (before.get(item.id) !== item) changed.add(blockOf(item));
  for (const item of before.values()) if (!now.has(item.id)) changed.add(blockOf(item));
  const blocks = groupBy(now.values(), blockOf);
  return [...changed].map((block) => [block, blocks.get(block) ?? []]);
}
