import { writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import {
  button,
  enter,
  eventually,
  expectAccessible,
  field,
  serveSite,
  shareBrowser,
  titlesOn,
  visit,
} from '../support/browser.js';
import { spawnServer } from '../support/command.js';
import { readGuideFile } from '../support/guide.js';
import { scratch } from '../support/scratch.js';
import { startWorkbench } from '../support/workbench.js';

const { openPage } = shareBrowser();

const rowsIn = (page: Page, name: string) => page.getByRole('list', { name }).getByRole('listitem');

async function addFault(page: Page, effect: string, fields: Record<string, string>) {
  await page.getByLabel('Effect').selectOption({ label: effect });
  for (const label of ['Times', 'Delay, ms']) await field(page, label).fill(fields[label] ?? '');
  await button(page, 'Add fault').click();
  await rowsIn(page, 'Faults').waitFor();
}

async function openAppAs(page: Page, name: string) {
  const opened = page.context().waitForEvent('page');
  await visit(page, `Open app as ${name}`);
  const app = await opened;
  await visit(app, 'Home');
  return app;
}

it('a new user follows the guide: faults, the clock, a colleague and a reset, from a page on another port', async () => {
  const scenario = scratch('scenario.json');
  writeFileSync(scenario, readGuideFile('scenario.json'));
  const { api, output } = await spawnServer([scenario], { subcommand: 'dev' });
  const bench = await openPage(`${api.url}/dev`);
  const own = await openPage(
    await serveSite(readGuideFile('index.html').replace('http://localhost:3000', api.url)),
  );
  const shown = () => eventually(() => own.locator('p:not(:empty), li').allTextContents());
  const reload = () => button(own, 'Reload').click();
  const noFaults = () => eventually(() => rowsIn(bench, 'Faults').count()).toBe(0);
  const todos = ['Pay the rent', 'Fix the tap'];
  await shown().toEqual(todos);

  await addFault(bench, '503 Service Unavailable', { Times: '1' });
  await reload();
  await shown().toEqual(['Could not load: Service Unavailable', ...todos]);
  await noFaults();

  await addFault(bench, 'Only a delay', { 'Delay, ms': '500', Times: '1' });
  const atOnce = await own.evaluate(
    'document.querySelector("button").click(), document.querySelector("p").textContent',
  );
  expect(atOnce).toBe('Loading…');
  await shown().toEqual(todos);
  await noFaults();

  await addFault(bench, 'Drop before the work', { Times: '1' });
  await reload();
  await shown().toEqual(['Could not load: Failed to fetch', ...todos]);
  await eventually(() => rowsIn(bench, 'Requests').locator('.chip').allTextContents()).toEqual([
    'Dropped',
    '200',
    '200',
    '503',
    '200',
    '200',
  ]);

  await button(bench, '+1 week').click();
  await bench.getByText('Mar 8, 2027').waitFor();
  await reload();
  await shown().toEqual(['Pay the rent (overdue)', 'Fix the tap']);

  const [ann, bo] = [await openAppAs(bench, 'Ann'), await openAppAs(bench, 'Bo')];
  await enter(ann, 'Add a todo', 'From Ann');
  await eventually(() => api.titles()).toEqual([...todos, 'From Ann']);
  await titlesOn(bo).toEqual([...todos, 'From Ann']);
  expect(await field(bo, 'Add a todo').count()).toBe(0);

  await button(bench, 'Reset').click();
  await bench.getByText('Back to the scenario.').waitFor();
  await reload();
  await shown().toEqual(todos);
  await titlesOn(ann).toEqual(todos);
  expect(output.stdout).not.toMatch(/\/dev\/requests|"level":"error"/);
});

it("the page shows refusals and mail with users' text as text, and copies a token", async () => {
  const markup = '<img src=x>';
  const { api, url } = await startWorkbench({
    users: [{ email: 'ann@example.com', name: markup, password: 'secret' }],
  });
  const page = await openPage(`${url}/dev/`, { permissions: ['clipboard-read', 'clipboard-write'] });
  await api.send('POST', '/todos', { title: 5, [markup]: markup });
  await api.get(`/todos?q=${encodeURIComponent(markup)}`);
  await api.ok('POST', '/auth/forgot', { email: 'ann@example.com' });
  const requests = rowsIn(page, 'Requests');

  await requests.filter({ hasText: '?q=' }).click();
  await page.getByText(`q = ${markup}`).waitFor();
  await field(page, 'Failed only').check();
  await requests.click();
  expect(await requests.locator('dd').allInnerTexts()).toEqual([
    'invalid_input',
    expect.stringContaining('title'),
    JSON.stringify({ title: 5, [markup]: markup }, null, 2),
  ]);
  await api.get('/nowhere');
  await requests.nth(1).waitFor();
  expect(await requests.locator('details[open]').count()).toBe(1);

  await rowsIn(page, 'Mail').click();
  expect(await rowsIn(page, 'Mail').getByRole('link').getAttribute('href')).toContain(`${url}/#reset=`);

  await button(page, `Copy token of ${markup}`).click();
  await page.getByText('Copied a token').waitFor();
  const token = await page.evaluate<string>('navigator.clipboard.readText()');
  expect(await api.as(token).read('/users/me')).toMatchObject({ email: 'ann@example.com' });

  await field(page, 'Path').fill('todos');
  await button(page, 'Add fault').click();
  await page.getByText('must be a path').waitFor();
  expect(await page.locator('img[src=x]').count()).toBe(0);
  await expectAccessible(page);
});
