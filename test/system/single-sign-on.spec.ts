import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import type { Options } from '../../src/common/config/settings.js';
import { OutboxRepository } from '../../src/notifications/outbox/outbox.repository.js';
import { PASSWORD, start } from '../support/app.js';
import { button, enter, expectAccessible, openBrowser, signIn, titlesOn, visit } from '../support/browser.js';
import { refusal } from '../support/client.js';
import { startProvider } from '../support/oidc-provider.js';
import { soon, startMailServer } from '../support/receivers.js';

async function setUp(options: Options = {}) {
  const provider = await startProvider();
  const started = await start({ ...provider.settings, anonymous: false, signup: false, ...options });
  provider.serve(started.api.url);
  const open = await openBrowser();
  /** A new browser, at the provider's page. */
  const atProvider = async (path = '') => {
    const page = await open(started.api.url + path, { timezoneId: 'Asia/Tokyo' });
    await button(page, 'Use single sign-on').click();
    await button(page, 'Allow').waitFor();
    return page;
  };
  return { ...started, provider, open, atProvider };
}

const failureOn = (page: Page) => page.locator('h1:text("Single sign-on failed") + p').textContent();

describe('single sign-on', () => {
  it('admits a team while registration is closed, also after a rotated key, and gives nobody a password by mail', async () => {
    const smtp = await startMailServer();
    const { api, app, signUp, provider, atProvider } = await setUp({ oidcSignup: true, ...smtp.settings });
    const admin = await signUp('root', 'admin');

    for (const path of ['/', '/#/today']) {
      const page = await atProvider(path);
      await enter(page, 'Name', 'ann');
      await page.getByRole('heading', { name: path === '/' ? 'Inbox' : 'Today', exact: true }).waitFor();
      provider.serve(api.url);
    }

    expect((await admin.read('/users')).slice(1)).toMatchObject([
      { email: 'ann@example.com', name: 'ANN', timeZone: 'Asia/Tokyo', role: 'user' },
    ]);
    await api.ok('POST', '/auth/forgot', { email: 'ann@example.com' });
    await soon(async () => expect(await app.get(OutboxRepository).getBacklog()).toEqual({ count: 0 }));
    expect(smtp.mails).toEqual([]);
  });

  it('joins an account only when its owner links it, and until its password is reset', async () => {
    const smtp = await startMailServer();
    const { api, signUp, open, atProvider } = await setUp({ oidcSignup: true, ...smtp.settings });
    const ann = await signUp('ann');
    await ann.add('Hers');
    const signOn = async () => {
      const page = await atProvider();
      await enter(page, 'Name', 'ann');
      return page;
    };
    expect(await failureOn(await signOn())).toContain('has an account already');

    const lured = await open((await ann.ok('POST', '/auth/oidc/link')).url);
    await enter(lured, 'Name', 'bob');
    expect(await failureOn(lured)).toContain('not started in this browser');

    const own = await open(api.url);
    await signIn(own, ann.email);
    for (const name of ['Settings', 'Account']) await button(own, name).click();
    await button(own, 'Link my account').click();
    await button(own, 'Allow').waitFor();
    await enter(own, 'Name', 'ann');
    await own.getByText('Your account is linked.').waitFor();
    await titlesOn(await signOn()).toEqual(['Hers']);

    await api.ok('POST', '/auth/forgot', { email: ann.email });
    await api.ok('POST', '/auth/reset', { token: await smtp.tokenIn(1), password: PASSWORD });
    expect(await failureOn(await signOn())).toContain('has an account already');
  });

  it('shows whether an account is linked, and unlinks it', async () => {
    const { api, signUp, open, atProvider } = await setUp();
    const page = await open(api.url);
    await signIn(page, (await signUp('ann')).email);
    for (const name of ['Settings', 'Account', 'Link my account']) await button(page, name).click();
    await button(page, 'Allow').waitFor();
    await enter(page, 'Name', 'ann');

    for (const name of ['Settings', 'Account']) await button(page, name).click();
    await page.getByText('Linked. Your sign-in').waitFor();
    await expectAccessible(page);
    await button(page, 'Unlink').click();
    await page.getByText('Not linked.').waitFor();

    const later = await atProvider();
    await enter(later, 'Name', 'ann');
    expect(await failureOn(later)).toContain('No account is linked');
  });

  it('says why it refuses, and leaves passwords working while the provider is down', async () => {
    const { api, signUp, provider, open, atProvider } = await setUp();
    const denied = await atProvider();
    await button(denied, 'Deny').click();
    expect(await failureOn(denied)).toContain('refused, with access_denied');
    await expectAccessible(denied);

    const mistaken = await atProvider();
    await mistaken.goto(`${api.url}/auth/oidc/callback?code=any&state=wrong`);
    expect(await failureOn(mistaken)).toContain('not started in this browser');

    const stranger = await atProvider();
    const cookies = await stranger.context().cookies();
    await enter(stranger, 'Name', 'eve');
    expect(await failureOn(stranger)).toContain('sign-up is off');
    await stranger.context().addCookies(cookies);
    await stranger.reload();
    expect(await failureOn(stranger)).toContain('refused, with invalid_grant');

    for (const returnTo of [
      'https://other.example/',
      '//other.example',
      '/\\other.example',
      '.other.example',
    ]) {
      expect(refusal(await api.get(`/auth/oidc?returnTo=${encodeURIComponent(returnTo)}`))).toEqual([
        400,
        'invalid_input',
        'returnTo',
      ]);
    }

    provider.stop();
    const page = await open(api.url);
    await button(page, 'Use single sign-on').click();
    expect(await failureOn(page)).toContain('could not be reached');
    await visit(page, 'Back to Tickbox');
    await signIn(page, (await signUp('ann')).email);
  });
});
