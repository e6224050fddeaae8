import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { fillWithSamples } from '../../src/system/workbench/scenario/demo.js';
import { UsersService } from '../../src/users/users.service.js';
import { PASSWORD, start } from '../support/app.js';
import {
  button,
  expectAccessible,
  field,
  PHONE,
  press,
  row,
  shareBrowser,
  signIn,
} from '../support/browser.js';
import { share } from '../support/sharing.js';

const { openPage } = shareBrowser();

/** A checkbox's target is its label. A link in running text is exempt. */
const SMALL_TARGETS = `[...(document.querySelector('dialog[open]') ?? document).querySelectorAll('button, select, input, textarea, summary, nav a')]
  .map((control) => control.closest('label.check') ?? control)
  .filter((control) => control.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
  .filter((control) => Math.min(control.offsetWidth, control.offsetHeight) < 44)
  .map((control) => control.outerHTML.slice(0, 120))`;

/** With SCREENSHOTS set to a directory, it also saves the screen there in both themes. */
async function check(page: Page, size: string, name: string) {
  await page.getByText('Loading…').waitFor({ state: 'detached' });
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {});
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${size} ${colorScheme} ${name}.png` });
  }
  if (size === 'phone') expect(await page.evaluate(SMALL_TARGETS), name).toEqual([]);
}

it.each(['desktop', 'phone'])('every screen of the web app is accessible on a %s', async (size) => {
  const { app, api, signUp } = await start();
  await fillWithSamples(app);
  const me = { email: 'me@example.com', password: PASSWORD };
  await app.get(UsersService).claim({ ...me, role: 'admin' });
  const grant = await api.ok('POST', '/auth/login', me);
  const mine = Object.assign(api.as(grant.accessToken), { ...me, ...grant });
  await share(mine, { id: 2 }, await signUp('bob'));
  await mine.ok('POST', '/lists/2/invitations', { email: 'cy@example.com', role: 'viewer' });
  await mine.ok('POST', '/webhooks', { url: 'http://127.0.0.1:9/hook', events: ['reminder.due'] });
  await mine.ok('POST', '/api-keys', { name: 'Backup', scope: 'read' });

  const page = await openPage(`${api.url}/#/today`, {
    ...(size === 'phone' && PHONE),
    reducedMotion: 'reduce',
  });
  const look = (name: string) => check(page, size, name);
  const click = async (...names: string[]) => {
    for (const name of names) await button(page, name).click();
  };
  const fromSidebar = (name: string) => (size === 'phone' ? click('Menu', name) : click(name));

  await field(page, 'E-mail').waitFor();
  await look('sign in');
  await signIn(page, me.email);
  await look('today');
  await field(page, 'Add a todo').fill('Pay rent every month !high @b');
  await page.locator('mark').first().waitFor();
  await look('quick add');
  await field(page, 'Add a todo').clear();
  await row(page, 'Finish the launch').click();
  await look('details');
  await field(page, 'Repeat').selectOption('Custom…');
  await field(page, 'Next dates').locator('li').first().waitFor();
  await look('repeat');
  await click('Close dialog', 'Close', 'Select todos');
  await row(page, 'Water the plants').click();
  await look('selection');
  for (const picker of ['Reschedule', 'Move', 'Label']) {
    await click(picker);
    await look(picker.toLowerCase());
    await click('Close dialog');
  }

  await page.goto(`${api.url}/#/list/2`);
  await click('List settings');
  await look('list settings');
  await click('Close dialog');
  await fromSidebar('Settings');
  for (const tab of ['General', 'Reminders', 'Apps', 'Webhooks', 'Account', 'Admin']) {
    await click(tab);
    if (tab === 'Apps') await click('Connect an app');
    await look(`settings ${tab.toLowerCase()}`);
  }
  await click('Close dialog');
  await fromSidebar('Import and export');
  const buffer = Buffer.from('title,due\nRenew the passport,2031-03-04\nBook the dentist,someday');
  await field(page, 'File to import').setInputFiles({ name: 'todos.csv', mimeType: 'text/csv', buffer });
  await field(page, 'The first todos').waitFor();
  await look('import');
  await click('Close dialog');
  if (size === 'phone') await click('Menu');
  else await press(page, '?');
  await look(size === 'phone' ? 'menu' : 'shortcuts');
  await press(page, 'Escape');

  await page.context().setOffline(true);
  await page.getByRole('checkbox').first().click();
  await page.getByText('1 edit will be sent').waitFor();
  await page.locator('.rows [aria-checked=true]').waitFor({ state: 'detached' });
  await look('offline');

  await row(page, 'Pay rent').click();
  await field(page, 'Notes').fill(
    '## Bank\n- Use the **new** [account](https://example.com)\n- Reference `R-12`',
  );
  await field(page, 'Title').focus();
  await page.locator('.markdown a').waitFor();
  await mine.change((await mine.read('/todos?q=Pay+rent&listId=2'))[0], { notes: 'Paid by standing order' });
  await page.context().setOffline(false);
  await button(page, 'Keep both').waitFor();
  await look('conflict');
  await click('Close', 'Review');
  await look('unsaved');
});
