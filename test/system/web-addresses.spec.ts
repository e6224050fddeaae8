import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { PASSWORD, start } from '../support/app.js';
import { button, enter, expectAccessible, field, shareBrowser, signIn } from '../support/browser.js';
import { startMailServer } from '../support/receivers.js';

const { openPage } = shareBrowser();

async function openSettings(page: Page, tab: string) {
  for (const name of ['Settings', tab]) await button(page, name).click();
}

describe('the web app', () => {
  it('has a new address confirmed, and asks for the password before it changes one', async () => {
    const smtp = await startMailServer();
    const { api, signUp } = await start({
      ...smtp.settings,
      publicUrl: 'https://todo.example.com',
      signup: true,
    });
    const bob = await signUp('bob');
    const list = await bob.ok('POST', '/lists', { name: 'Trip' });
    const page = await openPage(api.url);
    await button(page, 'New here? Sign up').click();
    await field(page, 'E-mail').fill('ann@example.com');
    await enter(page, 'Password', PASSWORD);
    await page.getByText('Confirm ann@example.com by a mailed link').waitFor();
    await bob.ok('POST', `/lists/${list.id}/invitations`, { email: 'ann@example.com', role: 'editor' });
    await expectAccessible(page);

    await page.goto(`${api.url}/#confirm=${await smtp.tokenFor('ann@example.com', 'confirm')}`);
    await page.getByText('Your address is confirmed.').waitFor();
    await button(page, 'Continue').click();
    await button(page, 'Accept').click();
    await page.getByRole('heading', { name: 'Trip' }).waitFor();
    expect(await button(page, 'Send a link').count()).toBe(0);

    await openSettings(page, 'Account');
    await field(page, 'Your e-mail address').fill('new@example.com');
    await enter(page, 'Your password', 'a wrong password');
    await page.getByText('The current password is wrong.').waitFor();
    await enter(page, 'Your password', PASSWORD);
    await page.getByText('open the link that is mailed to new@example.com').waitFor();
    await button(page, 'Close dialog').click();
    await button(page, 'Send a link').click();
    await page.getByText('A link is on its way.').waitFor();
  });

  it('lets an admin disable an account, which signs it out at once, and enable it again', async () => {
    const { api, signUp } = await start({ anonymous: false });
    const [root, ann] = [await signUp('root', 'admin'), await signUp('ann')];
    const [admin, hers] = [await openPage(api.url), await openPage(api.url)];
    await signIn(admin, root.email);
    await signIn(hers, ann.email);
    await openSettings(admin, 'Admin');

    await button(admin, `Edit ${ann.email}`).click();
    await button(admin, 'Disable account').click();
    await admin.getByText(`${ann.email} · Disabled`).waitFor();
    await hers.getByText('Your sign-in has ended.').waitFor();
    await field(hers, 'E-mail').fill(ann.email);
    await enter(hers, 'Password', PASSWORD);
    await hers.getByText('This account is disabled.').waitFor();

    await button(admin, `Edit ${ann.email}`).click();
    await button(admin, 'Enable account').click();
    await admin.getByText(ann.email, { exact: true }).waitFor();
    await enter(hers, 'Password', PASSWORD);
    await hers.getByText('Your inbox is clear').waitFor();
  });
});
