import { Webhook } from 'standardwebhooks';
import { describe, expect, it, vi } from 'vitest';
import { nowInMs } from '../src/common/time/clock.js';
import { fromNow, MINUTE } from '../src/common/time/instant.js';
import { NameResolver } from '../src/notifications/outbound/name-resolver.js';
import { setClock, shareServer, start } from './support/app.js';
import { anInstant, type Client, refusal } from './support/client.js';
import { pushSubscriber, type Received, soon, startReceiver } from './support/receivers.js';
import { sharedList } from './support/sharing.js';

const startShared = shareServer();

const eventsIn = (received: Received[]) =>
  received
    .map(({ text }) => JSON.parse(text))
    .map(({ type, data }) => `${type} ${data.title ?? data.body}`)
    .sort();

/** Its deliveries, newest first, once the newest is as expected. */
const settled = (api: Client, { id }: { id: number }, newest: object) =>
  soon(async () => {
    const deliveries = await api.read(`/webhooks/${id}/deliveries`);
    expect(deliveries[0]).toMatchObject(newest);
    return deliveries;
  });

describe('a webhook', () => {
  it("hears of each event as REST gives it, signed so that the specification's verifier accepts it", async () => {
    const [{ api }, receiver] = [await startShared(), await startReceiver()];
    const { secret, ...webhook } = await api.ok('POST', '/webhooks', { url: receiver.url });
    expect(await api.read('/webhooks')).toEqual([webhook]);

    await api.ok('POST', '/import', 'Imported');
    const edited = (await api.get('/export?format=csv')).text.replace('Imported', 'Edited');
    expect(await api.ok('POST', '/import?mode=update', edited)).toMatchObject({ updated: 1 });
    const todo = await api.add('牛乳 "1"');
    const [first] = await receiver.got(1);
    expect(new Webhook(secret).verify(first!.text, first!.headers as never)).toEqual({
      type: 'todo.created',
      timestamp: anInstant,
      data: todo,
    });

    await api.change(todo, { title: 'Milk' });
    await api.ok('POST', `${todo.url}/comments`, { body: 'Oat' });
    await api.change(todo, { completed: true });
    await api.ok('DELETE', todo.url);
    await api.ok('DELETE', '/trash');
    expect(await settled(api, webhook, { type: 'todo.deleted', status: 'delivered', tries: 1 })).toHaveLength(
      5,
    );
    expect(eventsIn(await receiver.got(5))).toEqual([
      'comment.created Oat',
      'todo.completed Milk',
      'todo.created 牛乳 "1"',
      'todo.deleted Milk',
      'todo.updated Milk',
    ]);
  });

  it('hears only of its events and its list, and of no write that was undone', async () => {
    const [{ ann, bob, listId }, receiver] = [await sharedList(startShared), await startReceiver()];
    const webhook = await bob.ok('POST', '/webhooks', {
      url: receiver.url,
      events: ['todo.created'],
      listId,
    });

    await bob.add('Elsewhere');
    const operations = [
      { op: 'create', data: { title: 'Undone', listId } },
      { op: 'delete', id: 999 },
    ];
    expect((await ann.post('/todos/batch', { operations })).status).toBe(404);
    await ann.change(await ann.add('Here', { listId }), { completed: true });

    expect(await settled(bob, webhook, { status: 'delivered' })).toHaveLength(1);
    expect(eventsIn(receiver.received)).toEqual(['todo.created Here']);
  });

  it('is tried again under the same id when Retry-After allows, and is turned off by a 410', async () => {
    const [{ api }, receiver] = [await startShared(), await startReceiver()];
    const webhook = await api.ok('POST', '/webhooks', { url: receiver.url });
    receiver.answer = (response) => response.writeHead(503, { 'retry-after': '120' }).end();
    setClock(nowInMs());
    await api.add('Refused');
    const nextAt = fromNow(2 * MINUTE);
    await settled(api, webhook, {
      status: 'pending',
      tries: 1,
      nextAt,
      lastError: 'The receiver answered 503.',
    });

    receiver.answer = (response) => response.writeHead(410).end();
    setClock(nextAt);
    const [{ id }] = await settled(api, webhook, { status: 'failed', tries: 2, nextAt: null });

    expect(receiver.received.map(({ headers }) => headers['webhook-id'])).toEqual([id, id]);
    expect(await api.read('/webhooks')).toMatchObject([
      { active: false, disabledReason: 'The receiver answered 410.' },
    ]);
    expect(await api.ok('PATCH', `/webhooks/${webhook.id}`, { active: true })).toMatchObject({
      active: true,
      disabledReason: null,
    });
  });

  it('hears no more of a list that its owner has lost meanwhile', async () => {
    const [{ ann, bob, listId }, receiver] = [await sharedList(startShared), await startReceiver()];
    const webhook = await bob.ok('POST', '/webhooks', { url: receiver.url });
    receiver.answer = (response) => response.writeHead(500).end();
    await ann.add('Secret', { listId });
    const [{ nextAt }] = await settled(bob, webhook, { lastError: 'The receiver answered 500.' });

    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    setClock(nextAt);

    await settled(bob, webhook, { status: 'cancelled' });
    expect(receiver.received).toHaveLength(1);
  });

  it('is not held up by a receiver that hangs, or one whose answer never ends', async () => {
    const { api } = await startShared();
    const [hanging, endless] = [await startReceiver(), await startReceiver()];
    hanging.answer = () => undefined;
    endless.answer = (response) => response.writeHead(200).write(Buffer.alloc(100_000));
    await api.ok('POST', '/webhooks', { url: hanging.url });
    const webhook = await api.ok('POST', '/webhooks', { url: endless.url });

    const operations = Array(30).fill({ op: 'create', data: { title: 'One of many' } });
    await api.ok('POST', '/todos/batch', { operations });

    await settled(api, webhook, { status: 'delivered' });
    expect([(await endless.got(30)).length, hanging.received.length]).toEqual([30, 8]);
  });

  it('gets each event once from two servers on one database', async () => {
    const [one, receiver] = [await start(), await startReceiver()];
    const other = await start({ database: one.database });
    await one.api.ok('POST', '/webhooks', { url: receiver.url });

    await Promise.all(Array.from({ length: 40 }, (_, index) => [one, other][index % 2]!.api.add(`${index}`)));
    await receiver.got(40);
    await Promise.all([one.stop(), other.stop()]);

    expect([receiver.received.length, new Set(eventsIn(receiver.received)).size]).toEqual([40, 40]);
  });
});

describe("a user's URL", () => {
  it("is refused at once if it is not http, or is plainly the host's own", async () => {
    const [{ api }, { port }] = [await start({ outboundAllow: 'none' }), await startReceiver()];
    for (const origin of [
      'ftp://localhost',
      'http://localhost',
      'http://0x7f.1',
      'http://[::ffff:127.0.0.1]',
    ]) {
      const url = `${origin}:${port}/`;
      expect(refusal(await api.post('/webhooks', { url })), url).toEqual([400, 'invalid_input', 'url']);
      expect(refusal(await api.post('/channels', { type: 'ntfy', url }))).toEqual([
        400,
        'invalid_input',
        'url',
      ]);
      const { subscription } = pushSubscriber(url);
      expect(refusal(await api.post('/channels', { type: 'push', subscription }))).toEqual([
        400,
        'invalid_input',
        'subscription',
      ]);
    }
  });

  it('is judged at each try by the address that its name has then, and is not followed to another', async () => {
    const { api, app } = await start({ outboundAllow: '127.0.0.2' });
    const [allowed, inner] = [await startReceiver('127.0.0.2'), await startReceiver()];
    const resolve = vi.spyOn(app.get(NameResolver), 'resolve').mockResolvedValue(['127.0.0.2']);
    allowed.answer = (response) => response.writeHead(307, { location: inner.url }).end();
    const webhook = await api.ok('POST', '/webhooks', { url: `http://hook.localhost:${allowed.port}/` });
    await api.add('Redirected');
    const [{ nextAt }] = await settled(api, webhook, {
      lastError: expect.stringContaining('redirects are not followed'),
    });

    resolve.mockResolvedValue(['127.0.0.1']);
    setClock(nextAt);

    await settled(api, webhook, { tries: 2, lastError: expect.stringContaining('is not a public address') });
    expect([allowed.received.length, inner.received.length]).toEqual([1, 0]);
  });
});
