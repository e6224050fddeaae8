import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { Schedule } from '../src/common/events/schedule.js';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY } from '../src/common/time/instant.js';
import { AnswersRepository } from '../src/sync/idempotency/answers.repository.js';
import { MAX_ANSWERS } from '../src/sync/idempotency/idempotency.service.js';
import { setClock, shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';

const startShared = shareServer();

describe('preconditions', () => {
  it('let exactly one of 50 writes with the same If-Match win', async () => {
    const { api } = await startShared();
    const { body: todo, headers } = await api.post('/todos', { title: 'Contested' });
    const careful = api.with({ 'if-match': headers.etag! });
    const answers = await Promise.all(
      Array.from({ length: 50 }, (_, n) => careful.patch(todo.url, { title: `By ${n}` })),
    );

    expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(49).fill(412)]);
    expect(await api.read(todo.url)).toEqual(answers.find(({ status }) => status === 200)!.body);
    for (const answer of [
      await careful.put(todo.url, todo),
      await careful.delete(todo.url),
      await careful.post(`${todo.url}/move`, { after: 9 }),
      await careful.post(`${todo.url}/restore`),
      await api.with({ 'if-match': 'nonsense' }).delete(todo.url),
    ]) {
      expect(refusal(answer)).toEqual([412, 'version_conflict']);
    }
    expect((await api.with({ 'if-match': '"7", W/"2"' }).delete(todo.url)).headers.etag).toBe('"3"');
  });

  it('are not needed for changes to different fields to all persist', async () => {
    const { api } = await startShared();
    const todo = await api.add('Old');
    const changes = [
      { title: 'New' },
      { notes: 'Notes' },
      { priority: 'high' },
      { completed: true },
      { labels: ['a'] },
    ];
    await Promise.all(changes.map((fields) => api.change(todo, fields)));
    expect(await api.read(todo.url)).toMatchObject(Object.assign({ version: 6 }, ...changes));
  });

  it('give 304 to a reader who has the current version', async () => {
    const { api } = await startShared();
    const todo = await api.add('Cached');
    const cached = api.with({ 'if-none-match': '"1"' });
    expect(await cached.get(todo.url)).toMatchObject({ status: 304, text: '', headers: { etag: '"1"' } });
    await api.change(todo, {});
    expect(await cached.status(todo.url)).toBe(200);
  });
});

describe('an Idempotency-Key', () => {
  const key = { 'idempotency-key': 'abc' };

  it('gives duplicates the first answer, at once or after a restart, and belongs to one user and request', async () => {
    const { api, signUp, stop, database } = await start();
    const answers = await Promise.all(
      Array.from({ length: 20 }, () => api.with(key).post('/todos', { title: 'Once', notes: '' })),
    );
    expect(refusal(await api.with(key).post('/todos', { title: 'Other' }))).toEqual([
      422,
      'idempotency_key_reused',
    ]);
    expect((await (await signUp('ann')).with(key).add('Hers')).id).toBe(2);
    await stop();
    const restarted = (await start({ database })).api;
    answers.push(await restarted.with(key).post('/todos', { notes: '', title: 'Once' }));

    expect(
      new Set(
        answers.map(({ status, text, headers }) => [status, text, headers.location, headers.etag].join()),
      ).size,
    ).toBe(1);
    expect(await restarted.titles()).toEqual(['Once']);
  });

  it('commits with its write or not at all', async () => {
    const { api, app } = await startShared();
    vi.spyOn(app.get(AnswersRepository), 'save').mockRejectedValueOnce(new Error('Crash'));
    expect((await api.with(key).post('/todos', { title: 'Once' })).status).toBe(500);
    await api.with(key).add('Once');
    expect(await api.titles()).toEqual(['Once']);
  });

  it("gets 429 while its user's stored answers are at their cap", async () => {
    const { api, app, signUp } = await startShared();
    const { manager } = app.get(DataSource);
    setClock(nowInMs());
    const add = (name: string) =>
      api.with({ 'idempotency-key': name }).post('/todos', { title: `Café ${name}` });
    const first = await add('a');
    await app
      .get(Transactions)
      .run(() => manager.query(`UPDATE answer_tallies SET count = ${MAX_ANSWERS - 1}`));
    const [last, refused] = [await add('b'), await add('c')];

    expect([...refusal(refused), refused.headers['retry-after']]).toEqual([
      429,
      'too_many_idempotency_keys',
      '86400',
    ]);
    expect(await manager.query('SELECT bytes FROM answer_tallies')).toEqual([
      { bytes: Buffer.byteLength(`{"body":${first.text}}{"body":${last.text}}`) },
    ]);
    expect((await add('a')).text).toBe(first.text);
    await (await signUp('ann')).with(key).add('Hers');
    await api.add('No key');
    setClock(nowInMs() + DAY);
    await add('c');
    expect(await api.titles()).toEqual(['Café a', 'Café b', 'No key', 'Café c']);
  });

  it('is forgotten after a day', async () => {
    const { api, app } = await startShared();
    for (const name of ['abc', 'other'])
      await api.with({ 'idempotency-key': name }).ok('POST', '/lists', { name });
    setClock(nowInMs() + DAY + 1);
    await api.with(key).add('Another request');
    await app.get(Schedule).runAll();
    expect(await app.get(DataSource).query('SELECT "key" FROM answers')).toEqual([{ key: 'abc' }]);
  });
});

describe('a batch', () => {
  it('applies its operations in order, by the usual rules', async () => {
    const { api } = await startShared();
    const [daily, old] = [
      await api.add('Daily', { due: '2027-03-01', recurrence: 'FREQ=DAILY' }),
      await api.add('Old'),
    ];
    const { results } = await api.ok('POST', '/todos/batch', {
      operations: [
        { op: 'create', data: { title: 'New', labels: [' a ', 'A'] } },
        { op: 'update', id: daily.id, version: 1, data: { completed: true } },
        { op: 'delete', id: old.id },
      ],
    });
    expect(results).toEqual([
      await api.read('/todos/3'),
      await api.read(daily.url),
      ...(await api.read('/todos?trashed=true')),
    ]);
    expect(results).toMatchObject([{ labels: ['a'] }, { nextId: 4 }, { title: 'Old' }]);
  });

  it('keeps nothing if one fails, and names it', async () => {
    const { api } = await startShared();
    const { id } = await api.add('Original');
    for (const [operation, status, field] of [
      [{ op: 'create', data: { title: 5 } }, 400, 'data.title'],
      [{ op: 'update', id, data: { colour: 'red' } }, 400, 'data.colour'],
      [{ op: 'update', id, data: { parentId: id } }, 400, 'data.parentId'],
      [{ op: 'update', data: {} }, 400, 'id'],
      [{ op: 'create', id, data: {} }, 400, 'id'],
      [{ op: 'merge' }, 400, 'op'],
      [{ op: 'delete', id: 99 }, 404, 'id'],
      [{ op: 'delete', id, version: 1 }, 412, 'version'],
    ]) {
      const answer = await api.post('/todos/batch', {
        operations: [{ op: 'update', id, data: { title: 'Changed' } }, operation],
      });
      expect(refusal(answer)).toEqual([status, expect.any(String), `operations[1].${field as string}`]);
    }
    expect(
      (await api.post('/todos/batch', { operations: Array(501).fill({ op: 'delete', id }) })).body.detail,
    ).toContain('500');
    expect(await api.titles()).toEqual(['Original']);
  });
});
