import { DataSource } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { fromNow, HOUR, now } from '../src/common/time/instant.js';
import { OutboxRepository } from '../src/notifications/outbox/outbox.repository.js';
import { PASSWORD, setClock, start } from './support/app.js';
import { refusal } from './support/client.js';
import { soon, startMailServer, startReceiver } from './support/receivers.js';

const INVALID_LINK = [400, 'invalid_input', 'token'];

async function withMail() {
  const smtp = await startMailServer();
  const started = await start({
    ...smtp.settings,
    publicUrl: 'https://todo.example.com',
    outboundAllow: '127.0.0.1',
  });
  return { ...started, smtp, ann: await started.signUp('ann') };
}

describe('a forgotten password', () => {
  it('is reset once by a mailed link, which ends all that the account had set up', async () => {
    const { api, app, ann, smtp } = await withMail();
    const { url } = await startReceiver();
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'write' });
    await ann.ok('POST', '/webhooks', { url });
    await ann.ok('POST', '/channels', { type: 'ntfy', url });

    for (const email of ['nobody@example.com', 'ANN@example.com']) {
      expect(await api.with({ host: 'elsewhere.example' }).post('/auth/forgot', { email })).toMatchObject({
        status: 202,
        text: '',
      });
    }
    const token = await smtp.tokenIn(1);
    expect(smtp.mails).toMatchObject([
      {
        recipients: [ann.email],
        text: expect.stringContaining(`\nhttps://todo.example.com/#reset=${token}\n`),
      },
    ]);
    for (const table of ['sent_links', 'messages', 'deliveries']) {
      expect(JSON.stringify(await app.get(DataSource).query(`SELECT * FROM ${table}`))).not.toContain(token);
    }

    const password = 'a new password';
    expect(refusal(await api.post('/auth/confirm', { token }))).toEqual(INVALID_LINK);
    await api.ok('POST', '/auth/reset', { token, password });

    expect(refusal(await api.post('/auth/reset', { token, password }))).toEqual(INVALID_LINK);
    expect([await ann.status('/todos'), await api.as(key).status('/todos')]).toEqual([401, 401]);
    const owner = api.as((await api.ok('POST', '/auth/login', { email: ann.email, password })).accessToken);
    expect([await owner.read('/webhooks'), await owner.read('/channels')]).toEqual([[], []]);
  });

  it('gets three links in a row and no more, which an hour or a new address voids', async () => {
    const { api, app, ann, smtp } = await withMail();
    for (let asked = 0; asked < 5; asked++) await api.ok('POST', '/auth/forgot', { email: ann.email });
    await soon(async () => expect(await app.get(OutboxRepository).getBacklog()).toEqual({ count: 0 }));
    expect(smtp.mails).toHaveLength(3);
    const reset = async () =>
      refusal(await api.post('/auth/reset', { token: await smtp.tokenIn(1), password: PASSWORD }));

    setClock(fromNow(HOUR));
    expect(await reset()).toEqual(INVALID_LINK);
    setClock(fromNow(-HOUR));
    await ann.ok('PATCH', '/users/me', { email: 'new@example.com' });
    expect(await reset()).toEqual(INVALID_LINK);
  });
});

describe('an e-mail channel', () => {
  it('is used only once its link has been followed, and again so after a change of address', async () => {
    const { api, ann, smtp } = await withMail();
    const title = 'Купить <b>牛乳</b>\r\nBcc: eve@example.com';
    const todo = await ann.add(title);
    const remind = async () => {
      await ann.ok('POST', `/todos/${todo.id}/reminders`, { at: now() });
      await soon(async () =>
        expect((await ann.read(`/todos/${todo.id}/reminders`)).at(-1).fireAt).toBeNull(),
      );
    };
    expect(await ann.ok('POST', '/channels', { type: 'email' })).toMatchObject({ confirmed: false });
    const stale = await smtp.tokenIn(1);
    await remind();

    await ann.ok('PATCH', '/users/me', { email: 'new@example.com' });
    expect(refusal(await api.post('/auth/confirm', { token: stale }))).toEqual(INVALID_LINK);
    await api.ok('POST', '/auth/confirm', { token: await smtp.tokenFor('new@example.com', 'confirm') });
    await smtp.got(3);
    await remind();

    expect((await smtp.got(4)).map(({ recipients, subject }) => [...recipients, subject]).sort()).toEqual([
      [ann.email, 'Confirm your address for Tickbox'],
      [ann.email, 'Your Tickbox address was changed'],
      ['new@example.com', 'Confirm your address for Tickbox'],
      ['new@example.com', 'Reminder: Купить <b>牛乳</b> Bcc: eve@example.com'],
    ]);
    expect(smtp.mails[3]).toMatchObject({
      html: false,
      text: expect.stringContaining(title.replace('\r', '')),
    });
  });
});
