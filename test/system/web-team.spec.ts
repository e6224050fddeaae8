import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { PASSWORD, start } from '../support/app.js';
import {
  button,
  enter,
  eventually,
  expectAccessible,
  field,
  row,
  shareBrowser,
  signIn,
  titlesOn,
  visit,
} from '../support/browser.js';
import { startMailServer } from '../support/receivers.js';
import { share } from '../support/sharing.js';

const { openPage } = shareBrowser();
const CLOSED = { anonymous: false, signup: false };
const CONFIRMATION = 'Type the account’s e-mail address to confirm';

const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true }).waitFor();

describe('a team on a closed server', () => {
  it('loses nothing when an admin brings a newcomer in, and later disables and deletes them', async () => {
    const smtp = await startMailServer();
    const { api, signUp } = await start({ ...CLOSED, ...smtp.settings });
    const root = await signUp('root', 'admin');
    await root.ok('POST', '/lists', { name: 'Team' });
    const admin = await openPage(api.url);
    await signIn(admin, root.email);
    await visit(admin, 'Team');
    await button(admin, 'Share').click();
    await enter(admin, 'E-mail to invite', 'nina@example.com');
    await button(admin, 'Withdraw nina@example.com').waitFor();
    await button(admin, 'Close dialog').click();

    const nina = await openPage(`${api.url}/#invite=${await smtp.tokenIn(1)}`);
    await nina.getByText('root invites you to edit Team.').waitFor();
    await expectAccessible(nina);
    await field(nina, 'Name').fill('Nina');
    await enter(nina, 'Password', PASSWORD);
    await heading(nina, 'Team');
    await enter(nina, 'Add a todo', 'Order chairs');
    await titlesOn(admin).toEqual(['Order chairs']);

    await button(nina, 'New list').click();
    await enter(nina, 'Name', 'Launch');
    await heading(nina, 'Launch');
    await enter(nina, 'Add a todo', 'Press release');
    await titlesOn(nina).toEqual(['Press release']);
    await row(nina, 'Press release').click();
    await enter(nina, 'Write a comment', 'The draft is ready');
    await button(nina, 'Share').click();
    await button(nina, 'Create link').click();
    await nina.getByText('They need an account first').waitFor();
    await expectAccessible(nina);
    await admin.goto(await nina.getByLabel('Copy this link').inputValue());
    await button(admin, 'Join the list').click();
    await heading(admin, 'Launch');
    await enter(admin, 'Add a todo', 'Book a room');
    await titlesOn(admin).toEqual(['Press release', 'Book a room']);

    await button(admin, 'Settings').click();
    await button(admin, 'Admin').click();
    await button(admin, 'Edit nina@example.com').click();
    await button(admin, 'Disable account').click();
    await nina.getByText('Your sign-in has ended').waitFor();
    await button(admin, 'Edit nina@example.com').click();
    await button(admin, 'Delete account').click();
    await admin.getByText('1 shared list will be handed over').waitFor();
    await admin.getByText('1 private list will be deleted for good').waitFor();
    await expectAccessible(admin);
    await enter(admin, CONFIRMATION, 'nina@example.com');
    await heading(admin, 'New account');
    await button(admin, 'Close dialog').click();

    expect((await root.read('/users')).map(({ name }: any) => name)).toEqual(['root']);
    await titlesOn(admin).toEqual(['Press release', 'Book a room']);
    await row(admin, 'Press release').click();
    await admin.getByText('The draft is ready').waitFor();
    await button(admin, 'Share').click();
    await field(admin, 'E-mail to invite').waitFor();
    await button(admin, 'Close dialog').click();
    await visit(admin, 'Team');
    await titlesOn(admin).toEqual(['Order chairs']);
  });

  it('keeps a link through a change of account, and tells a leaver what becomes of each list', async () => {
    const { api, signUp } = await start(CLOSED);
    const [ann, bob, cy] = [await signUp('ann'), await signUp('bob'), await signUp('cy')];
    const trip = await ann.ok('POST', '/lists', { name: 'Trip' });
    const { url } = await ann.ok('POST', `/lists/${trip.id}/invitation-links`, { role: 'viewer' });
    const garden = await bob.ok('POST', '/lists', { name: 'Garden' });
    await bob.ok('POST', '/lists', { name: 'Diary' });
    await share(bob, garden, ann);
    await share(bob, garden, cy, 'viewer');

    const page = await openPage(url);
    for (const { email } of [cy, bob]) {
      await page.getByText('No account? Ask whoever runs this server.').waitFor();
      await field(page, 'E-mail').fill(email);
      await enter(page, 'Password', PASSWORD);
      await page.getByText(`You are signed in as ${email}`).waitFor();
      await button(page, email === bob.email ? 'Join the list' : 'Use another account').click();
    }
    await heading(page, 'Trip');
    await page.goto(url);
    await page.getByText('This invitation is unknown, used or expired').waitFor();
    await button(page, 'Continue to Tickbox').click();

    await button(page, 'Settings').click();
    await button(page, 'Account').click();
    await button(page, 'Delete account').click();
    await page.getByText('2 private lists will be deleted for good: Inbox, Diary.').waitFor();
    await page
      .getByText('1 shared list will be handed over, with all todos, comments and trash: Garden.')
      .waitFor();
    await page.getByLabel('New owner').selectOption('cy (cy@example.com)');
    expect(await button(page, 'Delete for good').isDisabled()).toBe(true);
    await enter(page, CONFIRMATION, bob.email);
    await page.getByText('Sign in to see your todos').waitFor();
    await eventually(async () => (await cy.read(`/lists/${garden.id}`)).role).toBe('owner');
    expect(await api.as(bob.accessToken).status('/lists')).toBe(401);
  });
});
