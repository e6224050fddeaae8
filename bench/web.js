// The web app in Chromium, with 10,000 todos in one list: what it loads, a return visit, and a tick.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { sampleTodos } from './data.js';
import { figure, printTable, spread } from './report.js';
import { directory, startServer } from './server.js';

const server = await startServer(
  (port) => ['dist/bundle/main.js', '--port', port, '--database', `${directory}/web.sqlite`],
  { probe: '/health' },
);
const todos = sampleTodos(10_000).map((todo) => ({ ...todo, listId: 1, completed: false }));
const imported = await fetch(`${server.url}/import`, {
  method: 'POST',
  body: JSON.stringify({
    format: 'tickbox',
    version: 1,
    lists: [{ id: 1, name: 'Inbox', inbox: true }],
    todos,
  }),
});
if (!imported.ok) throw new Error(await imported.text());

// A profile on disk, since a private window keeps IndexedDB in memory.
const browser = await chromium.launchPersistentContext(`${directory}/profile`, {
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium']).toString().trim(),
  args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
  viewport: { width: 1360, height: 820 },
});

// A task that is queued from an animation frame runs once that frame has been painted.
await browser.addInitScript(`
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' })));
  window.listShown = new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('.row')) return;
      watcher.disconnect();
      resolve(painted());
    });
    watcher.observe(document, { childList: true, subtree: true });
  });
  addEventListener('click', ({ timeStamp, target }) => {
    const ticked = target.closest('.tick').ariaChecked === 'true';
    window.tickShown = painted().then((at) => (ticked ? at - timeStamp : Promise.reject(new Error('The tick did not show.'))));
  });
`);

/** Gives a way to read the CPU time of the page's main thread, in ms, which a busy machine does not stretch. */
async function cpuClock(page) {
  const devTools = await browser.newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value *
    1000;
}

async function visit() {
  const page = await browser.newPage();
  const cpu = await cpuClock(page);
  await page.goto(server.url, { waitUntil: 'commit' });
  return { page, shownAt: await page.evaluate('listShown'), cpu: await cpu() };
}

async function returnVisits() {
  const visits = [];
  for (let round = 0; round < 7; round++) {
    const { page, ...measured } = await visit();
    visits.push(measured);
    await sleep(500);
    await page.close();
  }
  return visits;
}

const { page, shownAt: first } = await visit();
const scripts = await page.evaluate(
  `performance.getEntriesByType('resource').filter(({ name, startTime }) => name.endsWith('.js') && startTime < ${first}).map(({ name }) => name)`,
);
let script = 0;
for (const url of scripts) script += gzipSync(await (await fetch(url)).arrayBuffer()).length;
await page.evaluate('navigator.serviceWorker.ready.then(() => undefined)');
await sleep(2000);

const ticks = [];
for (let round = 0; round < 15; round++) {
  await page
    .locator('.tick')
    .nth(round % 5)
    .click();
  ticks.push(await page.evaluate('tickShown'));
  await sleep(1200);
}
await page.close();

const online = await returnVisits();
await server.stop();
const offline = await returnVisits();
await browser.close();

printTable(
  'The web app, with 10,000 todos in the list',
  ['Measure', 'Result', 'Budget'],
  [
    ['Gzipped script before the first list, kB', figure(script / 1000), 170],
    ['First visit, until the list shows, ms', figure(first), ''],
    ['Return visit, ms', spread(online.map(({ shownAt }) => shownAt)), '1,000'],
    ['Of that, CPU time of the page, ms', spread(online.map(({ cpu }) => cpu)), ''],
    ['Return visit with the server gone, ms', spread(offline.map(({ shownAt }) => shownAt)), '1,000'],
    ['From a click to its tick painted, ms', spread(ticks), 50],
  ],
);
