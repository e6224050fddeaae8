import { DataSource } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startProxy } from '../../scripts/proxy.js';
import { getIds } from '../../src/common/database/ids.js';
import { Transactions } from '../../src/common/database/transactions.js';
import { TodosService } from '../../src/todos/todos.service.js';
import { UsersService } from '../../src/users/users.service.js';
import { fromNow, MINUTE } from '../../src/common/time/instant.js';
import { WebhooksRepository } from '../../src/notifications/webhooks/webhooks.repository.js';
import { soon, startReceiver } from '../support/receivers.js';
import { setClock, start } from '../support/app.js';
import { refusal } from '../support/client.js';
import { newPostgresDatabase } from '../support/database.js';
import { listen } from '../support/events.js';
import { share } from '../support/sharing.js';

async function team() {
  const database = await newPostgresDatabase();
  const started = await start({ database });
  const [ann, bob] = [await started.signUp('ann'), await started.signUp('bob')];
  const lists = [
    await ann.ok('POST', '/lists', { name: 'One' }),
    await ann.ok('POST', '/lists', { name: 'Two' }),
  ];
  for (const list of lists) await share(ann, list, bob);
  const other = (await start({ database })).api;
  return { ...started, ann, lists, bob: Object.assign(other.as(bob.accessToken), { id: bob.id }) };
}

describe('writers on PostgreSQL', () => {
  it('wait only for the lists that they touch, and a late commit still reaches the feed', async () => {
    const { app, ann, bob, lists } = await team();
    const actor = await app.get(UsersService).get(ann.id);
    let waiting: Promise<any> | undefined;

    const cursor = await app.get(Transactions).run(async () => {
      await app.get(TodosService).create(actor, { title: 'Slow', listId: lists[0].id });
      waiting = bob.add('Waits', { listId: lists[0].id });
      await bob.add('Passes', { listId: lists[1].id });
      expect(await bob.titles()).toEqual(['Passes']);
      return (await bob.read('/changes')).cursor;
    }, actor);

    expect((await waiting).order).toBe(2);
    expect((await bob.read(`/changes?since=${cursor}`)).changes.map(({ data }: any) => data.title)).toEqual([
      'Slow',
      'Waits',
    ]);
  });

  it("hold up nobody's deliveries with a reminder or a webhook that they have locked", async () => {
    const [{ app, ann, bob }, receiver] = [await team(), await startReceiver()];
    const actor = await app.get(UsersService).get(ann.id);
    const getEvents = () =>
      receiver.received.map(({ text }) => JSON.parse(text)).map(({ type, data }) => `${type} ${data.title}`);
    const due = fromNow(5 * MINUTE);
    const [locked, free] = [await ann.add('Locked', { due }), await bob.add('Free', { due })];
    await ann.ok('POST', `/todos/${locked.id}/reminders`, { minutesBefore: 3 });
    await bob.ok('POST', `/todos/${free.id}/reminders`, { minutesBefore: 2 });
    await ann.ok('POST', '/webhooks', { url: receiver.url, events: ['reminder.due'] });
    const { id } = await bob.ok('POST', '/webhooks', { url: receiver.url });

    await app.get(Transactions).run(async () => {
      // An import that updates todos does this, and commits much later.
      await app.get(TodosService).update(actor, locked.id, { due: fromNow(6 * MINUTE) });
      await app.get(WebhooksRepository).update(id, { listId: null });
      setClock(due);
      await receiver.got(1);
      await soon(async () =>
        expect(await bob.read(`/webhooks/${id}/deliveries`)).toMatchObject([{ status: 'delivered' }]),
      );
      await bob.add('Meanwhile');
      await receiver.got(2);
      expect(getEvents()).toEqual(['reminder.due Free', 'todo.created Meanwhile']);
    }, actor);

    await receiver.got(3);
    expect(getEvents().slice(2)).toEqual(['reminder.due Locked']);
  });

  it('keep every guarantee when two processes race', async () => {
    const { ann, bob, lists } = await team();
    const [one, two] = getIds(lists);
    for (let round = 0; round < 10; round++) {
      const [a, b] = [await ann.add('A', { listId: one }), await ann.add('B', { listId: one })];
      const nested = await Promise.all([
        ann.patch(a.url, { parentId: b.id }),
        bob.patch(`/todos/${b.id}`, { parentId: a.id }),
      ]);
      expect(nested.map(({ status }) => status).sort()).toEqual([200, 400]);

      const daily = await ann.add(`Daily ${round}`, {
        listId: one,
        due: '2027-01-01',
        recurrence: 'FREQ=DAILY',
      });
      const ticked = await Promise.all([ann, bob].map((user) => user.change(daily, { completed: true })));
      expect(ticked[0].nextId).toBe(ticked[1].nextId);

      const [here, there] = [await ann.add('Here', { listId: one }), await ann.add('There', { listId: two })];
      const moved = await Promise.all([
        ann.change(here, { listId: two }),
        bob.change(there, { listId: one }),
      ]);
      expect(moved.map(({ listId }) => listId)).toEqual([two, one]);
    }
  });

  it('store nothing from a member after their removal', async () => {
    const { ann, bob, lists } = await team();
    const writes = Array.from({ length: 30 }, () =>
      bob.post('/todos', { title: 'Late', listId: lists[0].id }),
    );
    await writes[3];
    await ann.ok('DELETE', `/lists/${lists[0].id}/members/${bob.id}`);
    const atRemoval = await ann.titles();

    const accepted = (await Promise.all(writes)).filter(({ status }) => status === 201);
    expect([await ann.titles(), atRemoval.length]).toEqual([atRemoval, accepted.length]);
  });

  it('keep the last admin, when two delete each other', async () => {
    const { signUp, bob } = await team();
    const [first, second] = [await signUp('first', 'admin'), await signUp('second', 'admin')];
    const answers = await Promise.all([
      first.delete(`/users/${second.id}`),
      bob.as(second.accessToken).delete(`/users/${first.id}`),
    ]);
    expect(answers.filter(({ status }) => status === 204)).toHaveLength(1);
  });
});

describe('a database behind a proxy', () => {
  async function proxied() {
    const proxy = await startProxy(await newPostgresDatabase());
    onTestFinished(proxy.stop);
    return { proxy, ...(await start({ database: proxy.url, queryTimeout: 2 })) };
  }

  it('is asked six times for a write', async () => {
    const { proxy, api } = await proxied();
    const todo = await api.add('Warm');
    for (const write of [() => api.add('New'), () => api.change(todo, { title: 'Changed' })]) {
      await write();
      proxy.requests = 0;
      await write();
      expect(proxy.requests).toBe(6);
    }
  });

  it('gives 503 when it goes silent in a write, and then serves writes and events again', async () => {
    const { proxy, api } = await proxied();
    const stream = await listen(api);
    await Promise.all(Array.from({ length: 6 }, () => api.titles()));
    await api.add('Before');
    await stream.expectTitles('Before');

    Object.assign(proxy, { silenceAt: 'INSERT INTO "todos"' });
    expect(refusal(await api.post('/todos', { title: 'Lost' }))).toEqual([503, 'database_unavailable']);

    await api.add('After');
    await stream.expectTitles('Before', 'After');
  });

  it('is waited for as long as it works', async () => {
    const { app } = await proxied();
    const source = app.get(DataSource);
    const busy = `DO $$ BEGIN WHILE clock_timestamp() < statement_timestamp() + interval '3 s' LOOP END LOOP; END $$`;
    await expect(source.query(busy)).resolves.toEqual([]);
  });
});
