import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { start } from '../support/app.js';
import { eventually, openBrowser } from '../support/browser.js';

it('a page on another localhost port keeps todos with no credentials, and they survive a restart', async () => {
  const { api, database, stop } = await start();
  const site = createServer((_, response) => response.end('<!doctype html>')).listen(0, '127.0.0.1');
  await once(site, 'listening');
  onTestFinished(() => void site.close());
  const page = await (await openBrowser())(`http://localhost:${(site.address() as AddressInfo).port}`);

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
