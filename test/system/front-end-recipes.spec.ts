import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { type AddressInfo, createServer as createListener } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { createServer as createVite } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, findChromium, openBrowser } from '../support/browser.js';
import { shellIn } from '../support/checkout.js';
import { MAIN } from '../support/command.js';
import { readGuideFile } from '../support/guide.js';
import { scratch } from '../support/scratch.js';
import { startWorkbench } from '../support/workbench.js';

async function findFreePort() {
  const listener = createListener().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

/** A project with these files of docs/front-end.md, and with other ports in place of its 3000 and 5173. */
function createProject(names: string[], ports: Record<string, number | string>) {
  const cwd = scratch();
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text, { mode: 0o755 });
  write('package.json', '{"type":"module"}');
  for (const name of names)
    write(
      name,
      readGuideFile(name).replace(/3000|5173/g, (port) => String(ports[port])),
    );
  return { cwd, write };
}

it("Vite's proxy serves the page, and a phone that calls it by its address on the network", async () => {
  const { url, dev } = await startWorkbench(JSON.parse(readGuideFile('scenario.json')));
  const { cwd, write } = createProject(['vite.config.js'], { 3000: new URL(url).port });
  write('index.html', readGuideFile('index.html').replace("'http://localhost:3000'", "''"));
  const port = await findFreePort();
  const vite = await createVite({ root: cwd, logLevel: 'silent', server: { host: '127.0.0.1', port } });
  onTestFinished(() => vite.close());
  await vite.listen();

  const page = await (await openBrowser())(`http://127.0.0.1:${port}`);
  await eventually(() => page.locator('li').allTextContents()).toEqual(['Pay the rent', 'Fix the tap']);

  // A phone's headers, sent over loopback.
  const host = `192.168.1.20:${port}`;
  const headers = { host, origin: `http://${host}` };
  const [response] = await once(
    get({ host: '127.0.0.1', port, path: '/todos?limit=1', headers }),
    'response',
  );
  expect(await json(response)).toMatchObject([{ title: 'Pay the rent', url: `http://${host}/todos/1` }]);
  expect(response.headers.link).toContain(`<http://${host}/todos?`);

  await dev('PUT', 'faults', [{ drop: 'request' }]);
  expect((await fetch(`http://127.0.0.1:${port}/todos`)).status).toBe(502);
});

it('the Playwright recipe passes, with a reset before each test', { timeout: 300_000 }, async () => {
  const files = ['scenario.json', 'index.html', 'playwright.config.js', 'todos.spec.js'];
  const { cwd, write } = createProject(files, { 3000: await findFreePort(), 5173: await findFreePort() });
  for (const name of ['@playwright/test', 'vite', '.bin/playwright', '.bin/vite']) {
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link);
  }
  write('node_modules/.bin/tickbox', `#!/bin/sh\nexec '${process.execPath}' '${MAIN}' "$@"\n`);
  // In place of the browser that Playwright would download.
  write(
    'here.config.js',
    `import config from './playwright.config.js';
    config.use.launchOptions = { executablePath: ${JSON.stringify(findChromium())} };
    export default { ...config, timeout: 120_000, expect: { timeout: 20_000 } };`,
  );

  expect(await shellIn(cwd)('npx', 'playwright', 'test', '--config', 'here.config.js')).toContain('2 passed');
});
