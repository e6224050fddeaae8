import { describe, expect, it, onTestFinished } from 'vitest';
import { startPostgres } from '../../scripts/postgres.js';
import { PASSWORD } from '../support/app.js';
import { refusal } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { newPostgresDatabase } from '../support/database.js';
import { listen } from '../support/events.js';
import { expectReplicasToConverge } from '../support/sync-model.js';

async function twoProcesses() {
  const args = ['--database', await newPostgresDatabase()];
  const [one, two] = await Promise.all([spawnServer(args), spawnServer(args)]);
  return [one.api, two.api] as const;
}

describe('two processes on PostgreSQL', () => {
  it('start together and serve as one', async () => {
    const [one, two] = await twoProcesses();
    const account = { email: 'ann@example.com', password: PASSWORD };
    const registered = await Promise.all([one, two].map((api) => api.post('/auth/register', account)));
    expect(registered.map(({ status }) => status).sort()).toEqual([201, 409]);

    const { accessToken } = await one.ok('POST', '/auth/login', account);
    const todos = await Promise.all(
      Array.from({ length: 40 }, (_, n) => (n % 2 ? one : two).as(accessToken).add('Todo')),
    );
    expect(new Set(todos.map(({ order }) => order)).size).toBe(40);
    await two.as(accessToken).ok('POST', '/auth/logout');
    expect(await one.as(accessToken).status('/todos')).toBe(401);
  });

  it('share idempotency keys', async () => {
    const servers = await twoProcesses();
    await Promise.all(
      [...servers, ...servers].map((api) => api.with({ 'idempotency-key': 'abc' }).add('Once')),
    );
    expect(await servers[0].titles()).toEqual(['Once']);
  });

  it('keep replicas equal to what the routes return', async () => {
    const [one, two] = await twoProcesses();
    const users = ['ann', 'bob', 'cy', 'di'].map(async (name) => {
      const account = { email: `${name}@example.com`, password: PASSWORD };
      await one.ok('POST', '/auth/register', account);
      return Object.assign(one.as((await two.ok('POST', '/auth/login', account)).accessToken), account);
    });
    await expectReplicasToConverge(2, await Promise.all(users), [one, two]);
  });
});

describe('when PostgreSQL goes down', () => {
  it('requests get 503 until it is back', async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const { api, output } = await spawnServer(['--database', postgres.url]);
    onTestFinished(() => expect(output.stderr).toBe(''));
    await api.add('Before');
    await listen(api);

    const inFlight = Array.from({ length: 100 }, () => api.post('/todos', { title: 'During' }));
    await inFlight[0];
    postgres.stop();
    for (const { status } of await Promise.all(inFlight)) expect(status).toBeOneOf([201, 503]);
    for (const answer of [
      await api.get('/health'),
      await api.get('/todos'),
      await api.post('/todos', { title: 'No' }),
    ]) {
      expect(refusal(answer)).toEqual([503, 'database_unavailable']);
    }

    postgres.start();
    const stream = await listen(api);
    await api.add('After');
    await stream.expectTitles('After');
    expect(await api.read('/health')).toEqual({ status: 'ok' });
    expect((await api.titles()).filter((title) => title !== 'During')).toEqual(['Before', 'After']);
  });
});
