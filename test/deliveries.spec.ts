import { DataSource } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { Schedule } from '../src/common/events/schedule.js';
import { DAY, fromNow, HOUR, now } from '../src/common/time/instant.js';
import { NO_HEALTH } from '../src/notifications/health/health.js';
import { MAX_WAITING } from '../src/notifications/outbox/backlog-limit.service.js';
import { Delivery } from '../src/notifications/outbox/delivery.entity.js';
import { Message } from '../src/notifications/outbox/message.entity.js';
import { type OutboxItem, OutboxRepository } from '../src/notifications/outbox/outbox.repository.js';
import { toWebhookTarget } from '../src/notifications/webhooks/webhook.entity.js';
import { setClock, shareServer, start, type Started } from './support/app.js';
import { anInstant, type Client } from './support/client.js';
import { soon, startMailServer, startReceiver } from './support/receivers.js';

const startShared = shareServer();

const message = { type: 'todo.created', todoId: null, listId: null, body: '{}' };
const failing = (lastError: string) => ({ lastSuccessAt: null, lastFailureAt: anInstant, lastError });
const getWarnings = ({ logs }: Started) => logs.filter(({ level }) => level === 'warn').map(({ msg }) => msg);

const expectHealth = (api: Client, path: string, health: object) =>
  soon(async () => expect((await api.read(path))[0].health).toEqual(health));

/** Stores deliveries that are first due at this time. */
const queue = ({ app }: Started, items: OutboxItem[], at: string) =>
  app.get(Transactions).run(() => app.get(OutboxRepository).insert(items, at));

describe('the outbox', () => {
  it('gives up on what is past the limit for a receiver that is down, and says so', async () => {
    const [server, receiver] = [await startShared(), await startReceiver()];
    const { api, app } = server;
    receiver.answer = (response) => response.writeHead(500).end();
    const webhook = await api.ok('POST', '/webhooks', { url: receiver.url });
    setClock(Date.now());
    await api.add('Refused');
    await expectHealth(api, '/webhooks', failing('The receiver answered 500.'));
    const targets = Array(MAX_WAITING.down + 1).fill(toWebhookTarget(webhook));
    await queue(server, [{ message, targets }], fromNow(HOUR));

    await app.get(Schedule).runAll();

    const lastError = 'Not sent, because 10,000 earlier deliveries were still waiting.';
    expect(await api.read(`/webhooks/${webhook.id}/deliveries?limit=3`)).toMatchObject([
      { status: 'failed', lastError },
      { status: 'failed', lastError },
      { status: 'pending', lastError: null },
    ]);
    expect((await app.get(OutboxRepository).getBacklog()).count).toBe(MAX_WAITING.down);
    await expectHealth(api, '/webhooks', failing(lastError));
    expect(getWarnings(server)).toContain(
      `Could not deliver to webhook ${webhook.id}, and gave up: ${lastError}`,
    );
  });

  it('clears old settled deliveries behind and beside any number that still wait', async () => {
    const server = await startShared();
    const { manager } = server.app.get(DataSource);
    const [waits, done] = [1, 2].map((id) => toWebhookTarget({ id } as never));
    const old = [...Array(1100).fill([waits]), [waits, done], [done]].map((targets) => ({
      message,
      targets,
    }));
    await server.app.get(Transactions).run(async () => {
      await queue(server, old, fromNow(-8 * DAY));
      await queue(server, [{ message, targets: [done!] }], now());
      await manager.update(Delivery, { lane: waits!.lane }, { nextAt: fromNow(HOUR) });
      await manager.update(Delivery, { lane: done!.lane }, { status: 'delivered', nextAt: null });
    });

    await server.app.get(Schedule).runAll();

    expect({
      waiting: await manager.countBy(Delivery, { status: 'pending' }),
      delivered: await manager.countBy(Delivery, { status: 'delivered' }),
      messages: await manager.count(Message),
    }).toEqual({ waiting: 1101, delivered: 1, messages: 1102 });
  });
});

describe('health', () => {
  it.each([
    ['webhook', {}],
    ['channel', { type: 'ntfy', token: 'tk_private' }],
  ])("shows a %s's failures and its recovery, and the log names it without its URL", async (kind, fields) => {
    const [server, receiver] = [await startShared(), await startReceiver()];
    const { api } = server;
    receiver.answer = (response) => response.writeHead(500).end();
    const { id, health } = await api.ok('POST', `/${kind}s`, { ...fields, url: `${receiver.url}private` });
    const send = () => (kind === 'webhook' ? api.add('Todo') : api.ok('POST', `/channels/${id}/test`));
    const lastError = 'The receiver answered 500.';
    expect(health).toEqual(NO_HEALTH);

    setClock(Date.now());
    const lastFailureAt = now();
    for (let sent = 0; sent < 3; sent++) await send();
    await receiver.got(3);
    await soon(async () =>
      expect(await server.app.get(DataSource).manager.countBy(Delivery, { lastError })).toBe(3),
    );
    await expectHealth(api, `/${kind}s`, { lastSuccessAt: null, lastFailureAt, lastError });

    receiver.answer = (response) => response.end();
    setClock(fromNow(HOUR));
    await expectHealth(api, `/${kind}s`, { lastSuccessAt: now(), lastFailureAt, lastError });
    expect(getWarnings(server)).toEqual([
      `Could not deliver to ${kind} ${id}, and will try again: ${lastError}`,
    ]);
    expect(JSON.stringify(server.logs)).not.toContain('private');
  });

  it('is kept when a webhook is written back as it was read, and starts anew with another URL', async () => {
    const [{ api }, receiver] = [await startShared(), await startReceiver()];
    const path = `/webhooks/${(await api.ok('POST', '/webhooks', { url: receiver.url })).id}`;
    await api.add('Todo');
    await expectHealth(api, '/webhooks', { ...NO_HEALTH, lastSuccessAt: anInstant });
    const [webhook] = await api.read('/webhooks');

    expect(await api.ok('PATCH', path, { ...webhook, health: NO_HEALTH })).toEqual(webhook);
    await api.ok('PATCH', path, { url: `${receiver.url}other` });
    expect((await api.read('/webhooks'))[0].health).toEqual(NO_HEALTH);
  });

  // Keep it last: Nest has one logger for a process, and a server that starts takes it over.
  it('covers mail, and repeats no reply that could quote a link', async () => {
    const smtp = await startMailServer();
    const server = await start(smtp.settings);
    const ann = await server.signUp('ann');
    const { id } = await ann.ok('POST', '/channels', { type: 'email' });
    await server.api.ok('POST', '/auth/confirm', { token: await smtp.tokenIn(1) });
    smtp.refuse = ({ text }) => Object.assign(new Error(`Spam: ${text}`), { responseCode: 554 });
    const lastError = 'The mail server answered DATA with 554.';

    await ann.ok('POST', `/channels/${id}/test`);
    await expectHealth(ann, '/channels', failing(lastError));
    await server.api.ok('POST', '/auth/forgot', { email: ann.email });

    await soon(() =>
      expect(getWarnings(server)).toEqual([
        `Could not deliver to channel ${id}, and will try again: ${lastError}`,
        `Could not mail a link, and will try again: ${lastError}`,
      ]),
    );
  });
});
