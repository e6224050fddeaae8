import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { PASSWORD, start } from './app.js';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** Chromium from the PATH, or wherever CHROMIUM says. */
export function findChromium() {
  return process.env.CHROMIUM ?? execFileSync('which', ['chromium']).toString().trim();
}

function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

/** A page in a new profile, which goes when the test ends. A script error or a policy violation fails the test. */
async function openPageIn(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, ...options });
  const faults: string[] = [];
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
  );
  context.on('dialog', (dialog) => void dialog.accept());
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** A browser for one test. Returns a function that opens a page. */
export async function openBrowser() {
  const browser = await launch();
  onTestFinished(() => browser.close());
  return (url: string, options?: BrowserContextOptions) => openPageIn(browser, url, options);
}

/** One browser for all the tests of a file. Call it at the file's top. */
export function shareBrowser() {
  let launching: Promise<Browser> | undefined;
  afterAll(async () => (await launching)?.close());
  const openPage = async (url: string, options?: BrowserContextOptions) =>
    openPageIn(await (launching ??= launch()), url, options);

  /** The local user's inbox, with these todos in it. A server has only one local user, so this starts a new one. */
  async function localApp(titles: string[] = [], options?: BrowserContextOptions) {
    const { api } = await start();
    for (const title of titles) await api.add(title);
    const page = await openPage(api.url, options);
    await page.getByRole('heading', { name: 'Inbox', exact: true }).waitFor();
    return { api, page };
  }

  return { openPage, localApp };
}

/** Serves one page on a localhost port of its own, and gives its URL. */
export async function serveSite(html: string) {
  const site = createServer((_, response) => response.end(html)).listen(0, '127.0.0.1');
  await once(site, 'listening');
  onTestFinished(() => void site.close());
  return `http://localhost:${(site.address() as AddressInfo).port}`;
}

export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 20_000 });
export const titlesOn = (page: Page) =>
  eventually(() => page.locator('.rows .row:not([data-pending=true]) .title').allTextContents());
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const row = (page: Page, title: string) => page.locator('.rows .row', { hasText: title });
export const visit = (page: Page, name: string) => page.getByRole('link', { name }).click();

export async function enter(page: Page, label: string, text: string) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  await field(page, 'E-mail').fill(email);
  await enter(page, 'Password', password);
  await page.locator('nav').waitFor({ state: 'attached' });
}

export async function expectAccessible(page: Page, options: axe.RunOptions = {}) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const run = `axe.run(${JSON.stringify({ ...options, resultTypes: ['violations'] })})`;
  const { violations } = await page.evaluate<axe.AxeResults>(run);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
