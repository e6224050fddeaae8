import { describe, expect, it } from 'vitest';
import { nowInMs } from '../src/common/time/clock.js';
import { setClock, start } from './support/app.js';
import { refusal } from './support/client.js';

describe("changing one's e-mail address", () => {
  it('is refused after ten attempts, whether or not the next address is free', async () => {
    const { signUp } = await start();
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    setClock(nowInMs());
    const answers = await Promise.all(
      Array.from({ length: 12 }, () => ann.patch('/users/me', { email: bob.email })),
    );
    const free = await ann.patch('/users/me', { email: 'free@example.com' });

    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(409), 429, 429]);
    expect([...refusal(free), free.headers['retry-after']]).toEqual([429, 'too_many_attempts', '900']);
    await ann.ok('PATCH', '/users/me', { email: ann.email, name: 'Anna' });
    await bob.ok('PATCH', '/users/me', { email: 'free@example.com' });
  });
});

describe('--rate-limit', () => {
  it('gives a user one allowance a minute, over all their credentials and all ways in', async () => {
    const { api, signUp } = await start({ rateLimit: 4 });
    const [ann, bob] = [await signUp('ann'), await signUp('bob')];
    const began = nowInMs();
    setClock(began);
    const key = api.as((await ann.ok('POST', '/api-keys', { name: 'Key', scope: 'write' })).key);
    const query = { query: '{ me { name } }' };
    await key.ok('POST', '/graphql', query);
    await ann.read('/compat/todos');
    await key.add('Allowed');

    setClock(began + 20_000);
    const page = ann.with({ origin: 'http://localhost:5173' });
    for (const answer of [
      await page.post('/todos', { title: 'Refused' }),
      await page.post('/todos', '{ not read'),
      await page.post('/graphql', query),
      await page.post('/import', 'Refused'),
      await page.post('/compat/todos', {}),
      await page.get('/events'),
      await page.get('/nowhere'),
    ]) {
      expect(refusal(answer)).toEqual([429, 'rate_limited']);
      expect(answer.headers).toMatchObject({
        'retry-after': '40',
        'access-control-allow-origin': 'http://localhost:5173',
      });
    }
    expect([await bob.status('/todos'), await api.status('/todos')]).toEqual([200, 200]);

    setClock(began + 60_000);
    expect(await ann.titles()).toEqual(['Allowed']);
  });

  it('counts missing and failed credentials against the address, but not preflights', async () => {
    const { api, signUp } = await start({ rateLimit: 3, trustProxy: true });
    const from = (address: string) => api.with({ 'x-forwarded-for': address });
    const home = from('2001:db8::1');
    await home.with({ origin: 'http://localhost:5173' }).ok('OPTIONS', '/todos');

    expect([
      await home.status('/auth/options'),
      await home.as('wrong').status('/todos'),
      await home.as('tbx_wrong').status('/todos'),
      await home.as('tbx_other').status('/todos'),
      await from('2001:db8::2').status('/auth/options'),
      await from('192.0.2.1').status('/auth/options'),
      await home.as((await signUp('ann')).accessToken).status('/todos'),
    ]).toEqual([200, 401, 401, 429, 429, 200, 200]);
  });
});
