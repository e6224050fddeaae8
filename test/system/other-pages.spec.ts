import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { start } from '../support/app.js';
import { button, enter, eventually, openBrowser, serveSite } from '../support/browser.js';
import { spawnServer } from '../support/command.js';
import { scratch } from '../support/scratch.js';

it('a page written for json-server lists, adds, toggles, edits, deletes and pages', async () => {
  const seed = scratch('db.json');
  writeFileSync(
    seed,
    JSON.stringify({ tasks: ['One', 'Two'].map((text) => ({ text, done: false, userId: 1 })) }),
  );
  const { api, output } = await spawnServer([seed, '--database', ':memory:'], { subcommand: 'json-server' });
  const site = await serveSite(readFileSync('test/pages/json-server-app.html', 'utf8'));
  const page = await (await openBrowser())(`${site}/?api=${/dialect is on (\S+)/.exec(output.stdout)![1]}`);
  const shown = () => eventually(() => page.locator('li span, output').allTextContents());
  await shown().toEqual(['One', 'Two', '2']);

  await enter(page, 'New task', 'Three');
  await shown().toEqual(['One', 'Two', '3']);
  await page.getByRole('checkbox').first().click();
  await eventually(() => api.titles('completed=true')).toEqual(['One']);
  await button(page, 'Next page').click();
  await shown().toEqual(['Three', '3']);
  await button(page, 'Edit').click();
  await shown().toEqual(['Three!', '3']);
  await button(page, 'Delete').click();
  await shown().toEqual(['2']);
  expect(await api.titles('trashed=true')).toEqual(['Three!']);
});

it('a page on another localhost port keeps todos with no credentials, and they survive a restart', async () => {
  const { api, database, stop } = await start();
  const page = await (await openBrowser())(await serveSite('<!doctype html>'));

  const etag = await page.evaluate(async (base) => {
    const call = (method: string, url: string, body?: object) =>
      fetch(url, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
    const add = async (title: string): Promise<any> =>
      (await call('POST', `${base}/todos`, { title })).json();
    const [kept, gone] = [await add('Old'), await add('Gone')];
    await call('DELETE', gone.url);
    await call('PATCH', kept.url, { completed: true });
    return (await call('PUT', kept.url, { title: 'Edited' })).headers.get('etag');
  }, api.url);
  await stop();
  expect([etag, await (await start({ database })).api.titles('completed=true')]).toEqual(['"3"', ['Edited']]);
});

it.each(['/docs', '/docs/'])('%s draws itself with nothing from elsewhere', async (path) => {
  const page = await (await openBrowser())((await start()).api.url + path);
  await eventually(() => page.getByText('Create a todo', { exact: true }).count()).toBe(1);
});
