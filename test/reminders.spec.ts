import { createPublicKey, verify } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { DAY, fromNow, HOUR, now } from '../src/common/time/instant.js';
import { RemindersRepository } from '../src/notifications/reminders/reminders.repository.js';
import { setClock, shareServer, start } from './support/app.js';
import { anInstant, type Client } from './support/client.js';
import { pushSubscriber, soon, startMailServer, startReceiver } from './support/receivers.js';
import { share, sharedList } from './support/sharing.js';

const startShared = shareServer();

const TITLE = 'Купить <b>牛乳</b>\r\nBcc: eve@example.com 🥛';

describe('a reminder', () => {
  it('arrives whole by ntfy, by push and at a webhook', async () => {
    const { api } = await startShared();
    const [ntfy, push, hook] = [await startReceiver(), await startReceiver(), await startReceiver()];
    const browser = pushSubscriber(push.url);
    const todo = await api.add(TITLE);
    await api.ok('POST', '/channels', { type: 'ntfy', url: `${ntfy.url}topic`, token: 'tk_1' });
    await api.ok('POST', '/channels', { type: 'push', subscription: browser.subscription });
    await api.ok('POST', '/webhooks', { url: hook.url });

    const reminder = await api.ok('POST', `${todo.url}/reminders`, { at: now() });

    const link = `${api.url}/#/todos/${todo.id}`;
    expect(await ntfy.got(1)).toMatchObject([
      {
        path: '/topic',
        text: TITLE,
        headers: { title: 'Reminder', click: link, authorization: 'Bearer tk_1' },
      },
    ]);
    expect(JSON.parse((await hook.got(1))[0]!.text)).toEqual({
      type: 'reminder.due',
      timestamp: anInstant,
      data: todo,
    });
    const [message] = await push.got(1);
    expect(browser.read(message!)).toEqual({ title: 'Reminder', body: TITLE, url: link });
    expect(signerOf(message!.headers.authorization!)).toBe((await api.read('/channels/push-key')).publicKey);
    expect(await api.read(`${todo.url}/reminders`)).toEqual([{ ...reminder, fireAt: null }]);
  });

  it("counts back from the due date in its owner's zone, follows it, and passes to the next occurrence", async () => {
    const { api } = await startShared();
    setClock('2027-03-01T00:00:00Z');
    await api.ok('PATCH', '/users/me', { timeZone: 'Asia/Tokyo' });
    const todo = await api.add('Weekly', { due: '2027-03-08', recurrence: 'FREQ=WEEKLY' });
    const times = async (id: number) =>
      (await api.read(`/todos/${id}/reminders`)).map(({ fireAt }: any) => fireAt);
    await api.ok('POST', `${todo.url}/reminders`, { minutesBefore: 30 });
    await api.ok('POST', `${todo.url}/reminders`, { at: '2027-03-02T00:00:00Z' });
    expect(await times(todo.id)).toEqual(['2027-03-07T23:30:00.000Z', '2027-03-02T00:00:00.000Z']);

    await api.ok('POST', `${todo.url}/postpone`, { due: '2027-03-09T12:00:00Z' });
    expect(await times(todo.id)).toEqual(['2027-03-09T11:30:00.000Z', '2027-03-02T00:00:00.000Z']);

    const { nextId } = await api.change(todo, { completed: true });
    expect(await times(nextId)).toEqual(['2027-03-14T23:30:00.000Z']);
    await api.ok('PATCH', '/users/me', { timeZone: 'UTC' });
    expect(await times(nextId)).toEqual(['2027-03-15T08:30:00.000Z']);
    expect((await api.change(todo, { completed: false })).nextId).toBeNull();
  });

  it('that fell due while the server was down is sent, unless its todo is completed, trashed or out of sight', async () => {
    const [{ ann, bob, listId, stop, database }, ntfy] = [await sharedList(), await startReceiver()];
    await bob.ok('POST', '/channels', { type: 'ntfy', url: ntfy.url });
    const at = fromNow(HOUR);
    const todos = [
      await ann.add('Lost', { listId }),
      await bob.add('Completed'),
      await bob.add('Trashed'),
      await bob.add('Open'),
    ];
    for (const { url } of todos) await bob.ok('POST', `${url}/reminders`, { at });
    expect(await ann.read(`${todos[0].url}/reminders`)).toEqual([]);
    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    await bob.change(todos[1], { completed: true });
    await bob.ok('DELETE', todos[2].url);
    await stop();

    setClock(fromNow(3 * DAY));
    const again = await start({ database });
    await ntfy.got(1);
    await again.stop();

    expect(ntfy.received.map(({ text }) => text)).toEqual(['Open']);
  });
});

describe('a push service', () => {
  /** Tests a new push channel against a service that answers so, and gives the subject that it got. */
  async function testPush(api: Client, answer: Awaited<ReturnType<typeof startReceiver>>['answer']) {
    const service = Object.assign(await startReceiver(), { answer });
    const { subscription } = pushSubscriber(service.url);
    const { id } = await api.ok('POST', '/channels', { type: 'push', subscription });
    await api.ok('POST', `/channels/${id}/test`);
    const claims = (await service.got(1))[0]!.headers.authorization!.split('.')[1]!;
    return JSON.parse(Buffer.from(claims, 'base64url').toString()).sub;
  }

  it("gets the sender's address as the contact of a server with no https URL", async () => {
    const { api } = await start((await startMailServer()).settings);

    expect(await testPush(api, (response) => response.writeHead(201).end())).toBe('mailto:todo@example.com');
  });

  it("that refuses the contact, as Apple's does, shows in the channel's health with what to change", async () => {
    const { api } = await startShared();

    const subject = await testPush(api, (response) =>
      response.writeHead(403).end('{"reason":"BadJwtToken"}'),
    );

    await soon(async () =>
      expect((await api.read('/channels'))[0].health.lastError).toBe(
        `The receiver answered 403. Its reason is BadJwtToken. It may not accept ${subject} as this server's contact. ` +
          'Set --public-url or --mail-from to a real address.',
      ),
    );
  });

  it('that no longer knows the subscription turns the channel off', async () => {
    const { api } = await startShared();

    await testPush(api, (response) => response.writeHead(404).end());

    await soon(async () =>
      expect(await api.read('/channels')).toMatchObject([
        { active: false, disabledReason: 'The receiver answered 404.' },
      ]),
    );
  });
});

describe('people are told', () => {
  it('when someone else assigns them a todo or invites them', async () => {
    const [{ ann, bob, listId, stop }, ntfy] = [await sharedList(), await startReceiver()];
    await ann.ok('PATCH', '/users/me', { name: 'Änne' });
    await bob.ok('POST', '/channels', { type: 'ntfy', url: ntfy.url });

    await bob.add('His own doing', { listId, assigneeId: bob.id });
    const todo = await ann.add('Daily', { listId, due: '2027-03-01', recurrence: 'FREQ=DAILY' });
    await ann.change(todo, { assigneeId: bob.id });
    await ntfy.got(1);
    await ann.change(todo, { completed: true });
    await share(ann, await ann.ok('POST', '/lists', { name: 'Trip' }), bob);
    await ntfy.got(2);
    await stop();

    const encoded = (text: string) => `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=`;
    expect(ntfy.received.map(({ headers, text }) => [headers.title, text])).toEqual([
      [encoded('Änne assigned you a todo'), 'Daily'],
      [encoded('Änne invited you to a list'), 'Trip'],
    ]);
  });
});

/** The key that has signed a VAPID header, if it really has. */
function signerOf(authorization: string) {
  const [, signed = '', signature = '', key = ''] = /^vapid t=(.+)\.(.+), k=(.+)$/.exec(authorization) ?? [];
  const [x, y] = [1, 33].map((start) =>
    Buffer.from(key, 'base64url').toString('base64url', start, start + 32),
  );
  const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const isSigned = verify(
    'sha256',
    Buffer.from(signed),
    { key: publicKey, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'base64url'),
  );
  return isSigned && key;
}

it("a viewer's reminders never keep the owner from completing a series", async () => {
  const { app, ann, bob, listId } = await sharedList(startShared);
  await ann.ok('PATCH', `/lists/${listId}/members/${bob.id}`, { role: 'viewer' });
  const todo = await ann.add('Weekly', { listId, due: '2090-01-01', recurrence: 'FREQ=WEEKLY' });
  const subtask = await ann.add('Part', { parentId: todo.id, due: '2090-01-01' });
  await ann.ok('POST', `${subtask.url}/reminders`, { minutesBefore: 60 });
  // By the API, these would take 251 subtasks and a request each.
  const reminders = app.get(RemindersRepository);
  const many = Array.from({ length: 5001 }, () => ({ userId: bob.id, todoId: subtask.id, minutesBefore: 5 }));
  await app.get(Transactions).run(() => reminders.insertAll(many));
  const complete = async (open: { id: number }) => {
    const { nextId } = await ann.change(open, { completed: true });
    const [copy] = await ann.read(`/todos?parentId=${nextId}`);
    return {
      id: nextId,
      counts: [await reminders.count(ann.id, copy.id), await reminders.count(bob.id, copy.id)],
    };
  };

  const next = await complete(todo);
  expect(next.counts).toEqual([1, 5000]);

  await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
  expect((await complete(next)).counts).toEqual([1, 0]);
});
