import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { start } from '../support/app.js';
import {
  button,
  enter,
  eventually,
  field,
  row,
  shareBrowser,
  signIn,
  titlesOn,
  visit,
} from '../support/browser.js';
import { tickbox } from '../support/command.js';
import { forwardTo, front, gone } from '../support/front.js';
import { scratch } from '../support/scratch.js';

const { openPage } = shareBrowser();

const installed = (page: Page) =>
  eventually(() => page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);
const cacheNames = (page: Page) => page.evaluate<string[]>('caches.keys()');

/** All that the page's origin holds in IndexedDB and localStorage, as text. */
const storedOn = async (page: Page) =>
  JSON.stringify((await page.context().storageState({ indexedDB: true })).origins);

async function behindFront(options = {}) {
  const started = await start(options);
  const address = await front(forwardTo(started.api.url));
  return { ...started, ...address, back: () => address.become(forwardTo(started.api.url)) };
}

describe('the web app without its server', () => {
  it('opens, searches and takes edits, which two tabs then send once', async () => {
    const { api, url, become, back } = await behindFront();
    await api.add('Café', { notes: 'Crème **brûlée**' });
    await api.add('Daily', { due: '2031-01-01', recurrence: 'FREQ=DAILY' });
    const page = await openPage(url);
    await installed(page);

    const devTools = await page.context().newCDPSession(page);
    expect(await devTools.send('Page.getAppManifest')).toMatchObject({
      errors: [],
      data: expect.stringContaining('standalone'),
    });

    become(gone);
    await page.reload();
    await visit(page, 'Search');
    await field(page, 'Search').fill('BRULEE cafe');
    await titlesOn(page).toEqual(['Café']);
    await row(page, 'Café').click();
    await page.locator('strong', { hasText: 'brûlée' }).waitFor();
    await visit(page, 'Inbox');
    await row(page, 'Daily').click();
    await button(page, 'Skip').click();
    await enter(page, 'Add a todo', 'Made offline !high');
    await row(page, 'Made offline').click();
    await field(page, 'Notes').fill('Notes on it');
    await enter(page, 'Add a subtask', 'Its step');
    await enter(page, 'Write a comment', 'A comment on it');

    const other = await page.context().newPage();
    await other.goto(url);
    await row(other, 'Its step').getByRole('checkbox').click();
    await page.reload();
    await page.getByText('6 edits will be sent').waitFor();
    back();
    for (const tab of [page, other]) {
      await tab.getByText('Offline.').waitFor({ state: 'detached' });
      await titlesOn(tab).toEqual(['Café', 'Daily', 'Made offline']);
    }
    await eventually(() => api.read('/todos')).toMatchObject([
      { title: 'Café' },
      { title: 'Daily', due: '2031-01-02' },
      { title: 'Made offline', priority: 'high', notes: 'Notes on it' },
      { title: 'Its step', parentId: 3, completed: true },
    ]);
    expect(await api.read('/todos/3/comments')).toMatchObject([{ body: 'A comment on it' }]);
    expect(page.url()).toBe(`${url}/#/todos/3`);
  });

  it('sends what waits from a hidden tab, which opens no stream until it is shown', async () => {
    const { api, url, become } = await behindFront();
    await api.add('First');
    const page = await openPage(url);
    const setHidden = (value: boolean) =>
      page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true });
        document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))`);
    await titlesOn(page).toEqual(['First']);
    become(gone);
    for (const title of ['Second', 'Third']) await enter(page, 'Add a todo', title);
    await setHidden(true);

    const paths: string[] = [];
    become((request, response) => {
      paths.push(request.url!);
      forwardTo(api.url)(request, response);
    });
    await titlesOn(page).toEqual(['First', 'Second', 'Third']);
    expect(paths.filter((path) => path.startsWith('/events'))).toEqual([]);

    await api.add('Fourth');
    await setHidden(false);
    await titlesOn(page).toEqual(['First', 'Second', 'Third', 'Fourth']);
  });

  it('has stored the todos by the time it first shows them', async () => {
    const { api } = await start();
    await api.add('Seen');
    const page = await openPage('about:blank');
    // With timers stopped, a save that is put off never happens.
    await page.clock.pauseAt(Date.now() + 1000);
    await page.goto(api.url);
    await page.getByRole('link', { name: 'Inbox 1' }).waitFor();
    expect(await storedOn(page)).toContain('Seen');
  });

  it('keeps edits for their own user through an ended sign-in, and wipes the device on signing out', async () => {
    const { api, url, become, back, signUp } = await behindFront();
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    await ann.add('Secret');
    const page = await openPage(url);
    const signInInstead = async (email: string) => {
      await button(page, 'Settings').click();
      await button(page, 'Sign in to an account').click();
      await Promise.all([page.waitForEvent('load'), signIn(page, email)]);
    };
    await signInInstead(ann.email);
    await titlesOn(page).toEqual(['Secret']);
    await installed(page);

    become(gone);
    await enter(page, 'Add a todo', 'Waiting');
    await page.reload();
    await row(page, 'Waiting').waitFor();
    for (const { id, current } of await ann.read('/sign-ins'))
      if (!current) await ann.delete(`/sign-ins/${id}`);
    back();
    await page.getByText('Your sign-in has ended').waitFor();
    await Promise.all([page.waitForEvent('load'), signIn(page, bob.email)]);
    await enter(page, 'Add a todo', 'Of Bob');
    await titlesOn(page).toEqual(['Of Bob']);
    expect([await api.titles(), await bob.titles(), await ann.titles()]).toEqual([
      [],
      ['Of Bob'],
      ['Secret'],
    ]);

    for (const { id, current } of await bob.read('/sign-ins'))
      if (!current) await bob.delete(`/sign-ins/${id}`);
    await page.getByText('Your sign-in has ended').waitFor();
    await signIn(page, ann.email);
    await titlesOn(page).toEqual(['Secret', 'Waiting']);

    become(gone);
    await enter(page, 'Add a todo', 'Given up');
    await button(page, 'Settings').click();
    const [warning] = await Promise.all([
      page.waitForEvent('dialog'),
      page.waitForEvent('load'),
      button(page, 'Sign out').click(),
    ]);
    expect(warning.message()).toContain('1 edit that the server does not have');
    expect(await storedOn(page)).not.toMatch(/Secret|Waiting|Given up|Of Bob|ann@/);
    back();
    await page.getByText('Your inbox is clear').waitFor();
    expect([await ann.titles(), (await ann.read('/sign-ins')).length]).toEqual([['Secret', 'Waiting'], 1]);
  });

  it("neither shows nor sends one database's todos to another at the same address", async () => {
    const { api, url, become, back } = await behindFront();
    const second = (await start()).api;
    await api.add('First');
    await second.add('Second');
    const page = await openPage(url);
    await titlesOn(page).toEqual(['First']);
    become(gone);
    await row(page, 'First').getByRole('checkbox').click();
    await enter(page, 'Add a todo', 'For the first');

    become(forwardTo(second.url));
    await titlesOn(page).toEqual(['Second']);
    await enter(page, 'Add a todo', 'For the second');
    await eventually(() => second.titles('completed=false')).toEqual(['Second', 'For the second']);
    back();
    await eventually(() => api.titles('completed=false')).toEqual(['For the first']);
  });

  it('does not edit the todo that has taken an id in a restored database', async () => {
    const { api, url, become, database } = await behindFront();
    const [backup, restored] = [scratch('backup.sqlite'), scratch('restored.sqlite')];
    await api.read('/users/me');
    await tickbox(['backup', backup, '--database', database]);
    await tickbox(['restore', backup, '--database', restored]);
    const second = (await start({ database: restored })).api;
    await api.add('After the backup');
    await second.add('After the restore');
    const page = await openPage(url);
    await titlesOn(page).toEqual(['After the backup']);
    become(gone);
    await button(page, 'Delete After the backup').click();
    await enter(page, 'Add a todo', 'Still wanted');

    become(forwardTo(second.url));
    await eventually(second.titles).toEqual(['After the restore', 'Still wanted']);
    await titlesOn(page).toEqual(['After the restore', 'Still wanted']);
  });

  it('takes a new version, and gives way to another program on its port', async () => {
    const { api, url, become, back } = await behindFront();
    const page = await openPage(url);
    await installed(page);
    const [first] = await cacheNames(page);
    expect(await page.getByText('There is a new version').count()).toBe(0);

    const worker = readFileSync('dist/web/service-worker.js', 'utf8').replace(
      /BUILD = .*/,
      'BUILD = { version: "next", files: [] };',
    );
    become((request, response) => {
      if (request.url === '/service-worker.js')
        response.setHeader('content-type', 'text/javascript').end(worker);
      else forwardTo(api.url)(request, response);
    });
    // The page keeps making requests, which must not hold up the new worker.
    const busy = await page.evaluate<number>(`setInterval(() => fetch('/auth/options').catch(() => {}), 20)`);
    await page.evaluate('navigator.serviceWorker.ready.then((worker) => void worker.update())');
    await eventually(() => cacheNames(page)).toEqual([first!.replace(/\w+$/, 'next')]);
    await page.evaluate(`clearInterval(${busy})`);
    await page.getByText('There is a new version').waitFor();

    become(({ url: path }, response) => {
      response
        .writeHead(path === '/' ? 200 : 404, { 'content-type': 'text/html' })
        .end('<h1>Another app</h1>');
    });
    await enter(page, 'Add a todo', 'Not for the other app');
    await page.getByText('1 edit will be sent').waitFor();
    await page.reload();
    await page.getByText('Another app').waitFor();
    expect([
      await cacheNames(page),
      await page.evaluate('navigator.serviceWorker.getRegistrations()'),
    ]).toEqual([[], []]);

    back();
    await page.reload();
    await eventually(api.titles).toEqual(['Not for the other app']);
  });
});
