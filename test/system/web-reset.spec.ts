import { describe, it } from 'vitest';
import { PASSWORD } from '../support/app.js';
import { button, enter, eventually, shareBrowser, signIn, titlesOn, visit } from '../support/browser.js';
import { startWorkbench } from '../support/workbench.js';

const { openPage } = shareBrowser();

const home = (title: string, owner?: string) => ({ name: 'Home', owner, todos: [{ title }] });

describe('the web app on the workbench', () => {
  it('starts over in every tab after a reset, and goes on working', async () => {
    const { url, api, dev } = await startWorkbench({ lists: [home('Rent')] });
    const page = await openPage(url);
    await visit(page, 'Home');
    const second = await page.context().newPage();
    await second.goto(page.url());
    await enter(page, 'Add a todo', 'Before');
    await titlesOn(second).toEqual(['Rent', 'Before']);

    await dev('POST', 'reset');
    for (const tab of [page, second]) await titlesOn(tab).toEqual(['Rent']);
    await enter(second, 'Add a todo', 'After');
    for (const tab of [page, second]) await titlesOn(tab).toEqual(['Rent', 'After']);
    await eventually(api.titles).toEqual(['Rent', 'After']);

    await dev('POST', 'reset', { lists: [home('Another')] });
    await eventually(() => page.getByText('After').count()).toBe(0);
    await visit(page, 'Home');
    await titlesOn(page).toEqual(['Another']);
  });

  it('stays signed in through a reset, and reads again what the feed does not carry', async () => {
    const email = 'ann@example.com';
    const {
      url,
      dev,
      signIn: signInByApi,
    } = await startWorkbench({
      users: [{ email, name: 'Ann', password: PASSWORD }],
      lists: [home('Rent', email)],
    });
    const ann = await signInByApi('ann');
    const page = await openPage(url);
    await button(page, 'Settings').click();
    await button(page, 'Sign in to an account').click();
    await signIn(page, email);
    await visit(page, 'Home');
    await enter(page, 'Add a todo', 'Before');
    await titlesOn(page).toEqual(['Rent', 'Before']);
    await button(page, 'Share').click();
    await enter(page, 'E-mail to invite', 'bo@example.com');
    await button(page, 'Withdraw bo@example.com').waitFor();

    await dev('POST', 'reset');

    await button(page, 'Withdraw bo@example.com').waitFor({ state: 'detached' });
    await titlesOn(page).toEqual(['Rent']);
    await page.reload();
    await enter(page, 'Add a todo', 'After');
    await eventually(ann.titles).toEqual(['Rent', 'After']);
  });
});
