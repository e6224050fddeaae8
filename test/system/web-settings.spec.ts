import { execSync } from 'node:child_process';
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
  visit,
} from '../support/browser.js';
import { spawnServer } from '../support/command.js';
import { pushSubscriber, startMailServer, startReceiver } from '../support/receivers.js';
import { scratch } from '../support/scratch.js';
import { share } from '../support/sharing.js';

const { openPage, localApp } = shareBrowser();

describe("the web app's settings", () => {
  it('resets a forgotten password, confirms an address, ends a sign-in and hands a list over', async () => {
    const mail = await startMailServer();
    const { api, signUp } = await start({ ...mail.settings, anonymous: false });
    const [{ email }, bob] = [await signUp('ann'), await signUp('bob')];
    const page = await openPage(api.url);
    await button(page, 'Forgot your password?').click();
    await enter(page, 'E-mail', email);
    await page.goto(`${api.url}/#reset=${await mail.tokenIn(1)}`);
    await field(page, 'New password').waitFor();
    await expectAccessible(page);
    await enter(page, 'New password', 'a brand new one');
    await button(page, 'Continue').click();
    await signIn(page, email, 'a brand new one');

    await button(page, 'Settings').click();
    await button(page, 'Reminders').click();
    await button(page, 'Send me e-mail').click();
    const link = await page.context().newPage();
    await link.goto(`${api.url}/#confirm=${await mail.tokenIn(2)}`);
    await link.getByText('Your address is confirmed').waitFor();
    await link.reload();
    await link.getByRole('alert').waitFor();
    await link.close();

    const grant = await api
      .with({ 'user-agent': 'script/1' })
      .ok('POST', '/auth/login', { email, password: 'a brand new one' });
    const ann = Object.assign(api.as(grant.accessToken), { id: grant.user.id, email, ...grant });
    expect(await ann.read('/channels')).toMatchObject([{ type: 'email', confirmed: true }]);
    await share(ann, await ann.ok('POST', '/lists', { name: 'Trip' }), bob);
    await button(page, 'Account').click();
    await button(page, 'End script/1').click();
    await eventually(() => ann.status('/todos')).toBe(401);

    await button(page, 'Close dialog').click();
    await visit(page, 'Trip');
    await button(page, 'Share').click();
    await field(page, 'Role of bob').selectOption('Owner…');
    await button(page, 'Leave list').waitFor();
    expect(await bob.read('/lists')).toMatchObject([{ inbox: true }, { name: 'Trip', role: 'owner' }]);
  });

  it('sends a reminder to this device and to a webhook', async () => {
    const [service, hook] = [await startReceiver(), await startReceiver()];
    const subscriber = pushSubscriber(service.url);
    const { api, page } = await localApp(['Call']);
    await page.context().grantPermissions(['notifications']);
    await eventually(() => page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);
    // The browser's own push service is on the internet. One on loopback stands in for it.
    await page.evaluate(
      `void (PushManager.prototype.subscribe = async () => ({ toJSON: () => (${JSON.stringify(subscriber.subscription)}) }))`,
    );
    await button(page, 'Settings').click();
    await button(page, 'Reminders').click();
    await button(page, 'Notify this device').click();
    await button(page, 'Test This device').waitFor();
    await button(page, 'Webhooks').click();
    await field(page, 'Todo changed').uncheck();
    await enter(page, 'Address', hook.url);
    expect(await page.getByLabel('Copy this secret').inputValue()).toMatch(/^whsec_/);
    await button(page, 'Close dialog').click();

    await api.patch('/todos/1', { due: new Date(Date.now() + 60_000).toISOString() });
    await row(page, 'Call').click();
    await field(page, 'Add a reminder').selectOption('10 minutes before');
    expect(JSON.parse((await hook.got(1))[0]!.text)).toMatchObject({ type: 'reminder.due' });

    const devTools = await page.context().newCDPSession(page);
    const registered = new Promise<any>((resolve) =>
      devTools.once('ServiceWorker.workerRegistrationUpdated', resolve),
    );
    await devTools.send('ServiceWorker.enable');
    await devTools.send('ServiceWorker.deliverPushMessage', {
      origin: api.url,
      registrationId: (await registered).registrations[0].registrationId,
      data: JSON.stringify(subscriber.read((await service.got(1))[0]!)),
    });
    const shown = `navigator.serviceWorker.ready.then((worker) => worker.getNotifications()).then((all) => all.map(({ title, body, data }) => [title, body, data].join()))`;
    await eventually(() => page.evaluate(shown)).toEqual([expect.stringMatching(/Call.*#\/todos\/1$/)]);

    await button(page, 'Remove reminder 10 minutes before').click();
    await eventually(() => api.read('/todos/1/reminders')).toEqual([]);
    await button(page, 'Settings').click();
    await button(page, 'Webhooks').click();
    await page.getByText('Last delivered').waitFor();
    await button(page, `Open ${hook.url}`).click();
    await page.getByText('delivered', { exact: true }).waitFor();
    await button(page, 'Delete webhook').click();
    await eventually(() => api.read('/webhooks')).toEqual([]);
  });

  it('shows that a channel fails its test', async () => {
    const [{ api, page }, ntfy] = [await localApp([]), await startReceiver()];
    ntfy.answer = (response) => response.writeHead(403).end();
    await api.ok('POST', '/channels', { type: 'ntfy', url: ntfy.url });
    await button(page, 'Settings').click();
    await button(page, 'Reminders').click();

    await button(page, `Test ${ntfy.url}`).click();

    expect(await page.getByText('Failing.').textContent()).toMatch(/: The receiver answered 403\.$/);
  });

  it("lets the admin whom a hosted server's hint makes manage accounts", async () => {
    const flags = ['--anonymous', 'off', '--signup', 'off', '--database', "Ann's todos.db"];
    const { api, output } = await spawnServer(flags, { cwd: scratch() });
    const command = /no admin yet.*\n(.*)/.exec(output.stdout)![1]!;
    execSync(command.replace('EMAIL', 'ann@example.com'), { cwd: scratch(), input: PASSWORD });

    const page = await openPage(api.url);
    await signIn(page, 'ann@example.com');
    await button(page, 'Settings').click();
    await button(page, 'Admin').click();
    await field(page, 'E-mail').fill('bob@example.com');
    await enter(page, 'Password', PASSWORD);
    await button(page, 'Edit bob@example.com').click();
    await page.getByLabel('Role').selectOption('Admin');
    await enter(page, 'New password, if any', 'set by the admin');
    await page.getByText('bob@example.com · Admin').waitFor();
    const { accessToken } = await api.ok('POST', '/auth/login', {
      email: 'bob@example.com',
      password: 'set by the admin',
    });
    await button(page, 'Edit bob@example.com').click();
    await button(page, 'Delete account').click();
    await enter(page, 'Type the account’s e-mail address to confirm', 'bob@example.com');
    await eventually(() => api.as(accessToken).status('/todos')).toBe(401);
  });
});
