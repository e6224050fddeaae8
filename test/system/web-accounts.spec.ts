import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { freePort } from '../../scripts/postgres.js';
import { MINUTE } from '../../src/common/time/instant.js';
import { PASSWORD, start } from '../support/app.js';
import {
  button,
  enter,
  eventually,
  expectAccessible,
  field,
  row,
  shareBrowser,
  titlesOn,
  visit,
} from '../support/browser.js';

const { openPage } = shareBrowser();

async function signUp(page: Page, name: string) {
  await button(page, 'New here? Sign up').click();
  await field(page, 'E-mail').fill(`${name}@example.com`);
  await enter(page, 'Password', PASSWORD);
  await page.getByText('Your inbox is clear').waitFor();
}

describe('the web app', () => {
  it('lets two users share a list', async () => {
    const { api } = await start({ anonymous: false });
    const [ann, bob] = [await openPage(api.url, { timezoneId: 'Europe/Lisbon' }), await openPage(api.url)];
    await button(ann, 'Sign in').waitFor();
    await expectAccessible(ann);
    await signUp(ann, 'ann');
    await signUp(bob, 'bob');
    const { user } = await api.ok('POST', '/auth/login', { email: 'ann@example.com', password: PASSWORD });
    expect(user.timeZone).toBe('Europe/Lisbon');

    await button(ann, 'New list').click();
    await enter(ann, 'Name', 'Trip');
    await button(ann, 'Share').click();
    await enter(ann, 'E-mail to invite', 'bob@example.com');
    await button(ann, 'Withdraw bob@example.com').waitFor();
    await enter(ann, 'E-mail to invite', 'nobody@example.com');
    await button(ann, 'Withdraw nobody@example.com').click();
    await eventually(() => field(ann, 'Pending invitations').locator('li').count()).toBe(1);
    await button(ann, 'Close dialog').click();
    await visit(bob, 'Today');
    await button(bob, 'Accept').click();
    await bob.getByRole('heading', { name: 'Trip' }).waitFor();
    await enter(bob, 'Add a todo', 'Tickets');

    await row(ann, 'Tickets').click();
    await field(ann, 'Assignee').selectOption('bob');
    await row(bob, 'Tickets').getByText('You').waitFor();
    await visit(bob, 'Assigned to me');
    await titlesOn(bob).toEqual(['Tickets']);
    await visit(bob, 'Trip');
    await row(bob, 'Tickets').click();
    await field(bob, 'Write a comment').fill('Half a thought');
    await button(ann, 'Share').click();
    await field(ann, 'Role of bob').selectOption('Can view');
    await bob.getByText('View only').waitFor();
    await button(ann, 'Remove bob').click();
    await bob.getByText('List not found').waitFor();
    expect(await field(bob, 'Write a comment').inputValue()).toBe('Half a thought');
  });

  it("runs from Vite's own port, through a reload, an expired token, a new key and signing out", async () => {
    const { api } = await start({ anonymous: false });
    const port = await freePort();
    const define = { 'import.meta.env.VITE_TICKBOX_URL': JSON.stringify(api.url) };
    const vite = await createServer({
      root: 'web',
      define,
      logLevel: 'error',
      server: { host: '127.0.0.1', port },
    });
    onTestFinished(() => vite.close());
    await vite.listen();
    const page = await openPage(`http://127.0.0.1:${port}`);
    await signUp(page, 'ann');
    await enter(page, 'Add a todo', 'One');
    await titlesOn(page).toEqual(['One']);
    await page.reload();
    await titlesOn(page).toEqual(['One']);

    const realNow = Date.now;
    const later = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + 16 * MINUTE);
    onTestFinished(() => later.mockRestore());
    await enter(page, 'Add a todo', 'Two');
    await titlesOn(page).toEqual(['One', 'Two']);

    await button(page, 'Settings').click();
    await button(page, 'Apps').click();
    await enter(page, 'Key name', 'Script');
    const script = api.as(await page.getByLabel('Copy this key').inputValue());
    expect(await script.titles()).toEqual(['One', 'Two']);
    await button(page, 'Revoke Script').click();
    await eventually(() => script.status('/todos')).toBe(401);
    await button(page, 'Connect an app').click();
    const [server, user, password] = await Promise.all(
      ['Server', 'User name', 'Password, which'].map((label) => page.getByLabel(label).inputValue()),
    );
    const headers = { authorization: `Basic ${btoa(`${user}:${password}`)}`, depth: '0' };
    expect((await fetch(server!, { method: 'PROPFIND', headers })).status).toBe(207);
    await button(page, 'General').click();
    await button(page, 'Sign out').click();
    await page.getByText('Sign in to see your todos').waitFor();
  });
});
