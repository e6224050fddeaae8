import { describe, expect, it, vi } from 'vitest';
import { aTodo, EARLIER, NOW } from '../../../test/support/samples.js';
import type { Todo } from '../todo.entity.js';
import { RecentPages } from './recent-pages.js';

describe('RecentPages', () => {
  const [first, second] = [aTodo({ id: 2 }), aTodo({ id: 1 })];
  const source = (stamps: string, ...todos: Todo[]) => ({
    stamps: vi.fn().mockResolvedValue(stamps),
    todos: vi.fn().mockResolvedValue(structuredClone(todos)),
  });

  async function askedOnce() {
    const pages = new RecentPages();
    await pages.get('a', source(''));
    return pages;
  }

  it('keeps nothing of a page that is asked for the first time', async () => {
    const [pages, only] = [new RecentPages(), source('', first)];

    expect((await pages.get('a', only)).map(Object.isFrozen)).toEqual([false]);
    await pages.get('a', only);
    expect([only.stamps.mock.calls.length, only.todos.mock.calls.length]).toEqual([0, 2]);
  });

  it('reads a page again with one query, and then by its stamps alone while it is unchanged', async () => {
    const pages = await askedOnce();
    const [cold, warm] = [source('', first, second), source(`1 3 ${EARLIER},2 3 ${EARLIER}`)];

    expect([await pages.get('a', cold), await pages.get('a', warm)]).toEqual([
      [first, second],
      [first, second],
    ]);
    expect([cold.stamps.mock.calls, warm.todos.mock.calls]).toEqual([[], []]);
  });

  it.each([{ version: 4 }, { updatedAt: NOW }])(
    'renews a todo that has another %o, and keeps the rest',
    async (change) => {
      const pages = await askedOnce();
      const [kept] = await pages.get('a', source('', first, second));
      const changed = { ...second, ...change, title: 'Changed' };

      const again = await pages.get('a', source('others', first, changed));

      expect(again).toEqual([first, changed]);
      expect(again[0]).toBe(kept);
    },
  );
});
