import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { setClock, start } from '../support/app.js';
import { eventually, field, row, shareBrowser, titlesOn, visit } from '../support/browser.js';
import { forwardTo, front, gone } from '../support/front.js';
import { scratch } from '../support/scratch.js';

const { openPage } = shareBrowser();

/**
 * The two files were recorded from commit 26b28fc: its server's database, and Playwright's `storageState` of its
 * web app. The app had gone offline with two drafts and twelve queued edits, at least one of every kind. The
 * server had stored the first edit, "Answer lost", but its response never arrived.
 */
const readFixture = (name: string) => readFileSync(`test/system/released-device/${name}`);

/** Opens the recorded device in today's app, with the API out of reach until `connect()`. */
async function openReleasedDevice(changeStores: (stores: Record<string, any[]>) => void = () => undefined) {
  const address = await front(gone);
  const recording = String(readFixture('storage.json')).replaceAll('http://tickbox.test', address.url);
  const { madeAt, ...storage } = JSON.parse(recording);
  changeStores(
    Object.fromEntries(storage.indexedDB[0].stores.map(({ name, records }: any) => [name, records])),
  );

  const database = scratch('db.sqlite');
  writeFileSync(database, gunzipSync(readFixture('sqlite.db.gz')));
  setClock(madeAt);
  const { api } = await start({ database });
  address.become((request, response) => {
    const isAppFile = request.url === '/' || request.url!.startsWith('/assets/');
    (isAppFile ? forwardTo(api.url) : gone)(request, response);
  });
  const page = await openPage(address.url, {
    storageState: { cookies: [], origins: [storage] },
    timezoneId: 'UTC',
  });

  const feedQueries: Record<string, string>[] = [];
  const connect = () =>
    address.become((request, response) => {
      const { pathname, searchParams } = new URL(request.url!, address.url);
      if (['/changes', '/events'].includes(pathname))
        feedQueries.push({ path: pathname, ...Object.fromEntries(searchParams) });
      forwardTo(api.url)(request, response);
    });
  return { api, page, connect, feedQueries };
}

type Device = Awaited<ReturnType<typeof openReleasedDevice>>;

const OPEN_TITLES = ['Label me', 'Move me', 'Retitled', 'Restore me', 'Discuss me', 'Answer lost'];

async function expectEditsShown({ page }: Device) {
  await page.getByText('12 edits will be sent').waitFor();
  await eventually(() => page.locator('.rows .title').allTextContents()).toEqual([
    ...OPEN_TITLES,
    'Made offline !high',
    'Its step',
  ]);
  await row(page, 'Label me').getByText('home').waitFor();
  await page.getByRole('link', { name: 'Garden' }).waitFor();
  await row(page, 'Discuss me').click();
  await eventually(() => page.locator('.comment .markdown').allInnerTexts()).toEqual(['Keep', 'Reworded']);
  expect(await field(page, 'Write a comment').inputValue()).toBe('Half a comment');
  expect(await field(page, 'Add a todo').inputValue()).toBe('Half a todo');
}

async function expectEditsSentOnce({ api, page }: Device) {
  await eventually(() => api.read('/todos/6/comments')).toMatchObject([
    { body: 'Keep' },
    { body: 'Reworded' },
  ]);
  expect(await api.read('/todos')).toMatchObject([
    { title: 'Tick me', completed: true },
    { title: 'Label me', labels: ['home'] },
    { title: 'Move me' },
    { title: 'Retitled' },
    { title: 'Restore me' },
    { title: 'Discuss me' },
    { title: 'Answer lost' },
    { title: 'Made offline', id: 9, priority: 'high' },
    { title: 'Its step', parentId: 9 },
  ]);
  expect(await api.read('/todos/9/comments')).toMatchObject([{ body: 'On the new todo' }]);
  await titlesOn(page).toEqual([...OPEN_TITLES, 'Made offline', 'Its step']);
}

describe('a device that the released web app has used', () => {
  it('opens whole without the server, and then goes on from its cursor and sends each edit once', async () => {
    let cursor = '';
    const device = await openReleasedDevice(({ head }) => ({ cursor } = head![0].value));
    await expectEditsShown(device);
    device.connect();
    await expectEditsSentOnce(device);
    await eventually(() => device.feedQueries.slice(0, 2)).toEqual([
      { path: '/changes', since: cursor, types: 'list,todo,comment' },
      { path: '/events', since: expect.any(String), types: 'list,todo,comment' },
    ]);
  });

  it('reads the feed from its start if its cursor is for other types, and loses no edit', async () => {
    const device = await openReleasedDevice(({ head, blocks }) => {
      head![0].value.types = ['list', 'todo', 'comment', 'sticker'];
      blocks!.push({
        key: ['sticker', 0],
        value: { type: 'sticker', items: [{ id: 1, todoId: 6, body: 'A sticker' }] },
      });
    });
    await expectEditsShown(device);
    device.connect();
    await expectEditsSentOnce(device);
    expect(device.feedQueries[0]).toEqual({ path: '/changes', types: 'list,todo,comment' });
    expect(JSON.stringify(await device.page.context().storageState({ indexedDB: true }))).not.toContain(
      'sticker',
    );
  });

  it('is searched as the server searches, and ignores a change of a type that it does not know', async () => {
    const { api, page, connect } = await openReleasedDevice();
    await api.add('هٰذا');
    await page.route('**/changes?*', async (route) => {
      const feed = await api.read(
        route
          .request()
          .url()
          .replace(/^.*?\/changes/, '/changes'),
      );
      const unknown = { type: 'sticker', id: 9, op: 'upsert', data: { id: 9, todoId: 6, body: 'هذا' } };
      await route.fulfill({ json: { ...feed, changes: [unknown, ...feed.changes] } });
    });
    connect();
    await visit(page, 'Search');
    await field(page, 'Search').fill('هذا');
    await titlesOn(page).toEqual(['هٰذا']);
  });
});
