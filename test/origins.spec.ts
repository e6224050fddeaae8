import { describe, expect, it } from 'vitest';
import { shareServer, start } from './support/app.js';
import { anInstant, refusal } from './support/client.js';

const startShared = shareServer();

const PAGE = 'http://localhost:5173';

describe('a Todo-Backend client', () => {
  it('passes its preflight, and may read the headers that the API returns', async () => {
    const { api } = await startShared();
    const { status, headers } = await api
      .with({
        origin: PAGE,
        'access-control-request-method': 'PATCH',
        'access-control-request-headers': 'content-type,authorization',
        'access-control-request-private-network': 'true',
      })
      .send('OPTIONS', '/todos/1');

    expect(status).toBe(204);
    expect(headers).toMatchObject({
      'access-control-allow-origin': PAGE,
      'access-control-allow-methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
      'access-control-allow-headers': 'content-type,authorization',
      'access-control-allow-private-network': 'true',
    });
    const missing = await api.with({ origin: PAGE }).get('/todos/1');
    expect(missing.headers['access-control-allow-origin']).toBe(PAGE);
    expect(missing.headers['access-control-expose-headers']).toMatch(/Link, Location.*X-Total-Count/);
  });

  it('labels every request as JSON, follows urls, toggles all at once and clears', async () => {
    const api = (await startShared()).api.with({ origin: PAGE, 'content-type': 'application/json' });
    const todos = await Promise.all(Array.from({ length: 20 }, (_, order) => api.add('Todo', { order })));

    await Promise.all(todos.map((todo) => api.ok('PUT', todo.url, { ...todo, completed: true })));
    expect(await api.read('/todos')).toEqual(
      todos.map((todo) => ({
        ...todo,
        completed: true,
        version: 2,
        updatedAt: anInstant,
        completedAt: anInstant,
      })),
    );
    expect((await api.delete(todos[0].url)).status).toBe(200);
    expect((await api.delete('/todos')).status).toBe(204);
    expect((await api.get('/todos')).text).toBe('[]');
  });
});

describe('the local user', () => {
  it('can be read and changed', async () => {
    const { api } = await start();
    const me = await api.read('/users/me');
    expect(me).toEqual({
      id: 1,
      email: null,
      name: 'Local user',
      role: 'user',
      emailConfirmed: false,
      disabled: false,
      timeZone: 'Pacific/Chatham',
      oidcLinked: false,
      needsConfirmation: false,
      createdAt: anInstant,
    });

    await api.ok('PATCH', '/users/me', { ...me, name: 'Me', timeZone: 'Europe/Berlin' });
    expect(await api.read('/users/me')).toEqual({ ...me, name: 'Me', timeZone: 'Europe/Berlin' });
    expect(refusal(await api.patch('/users/me', { timeZone: 'Mars/Olympus' }))).toEqual([
      400,
      'invalid_input',
      'timeZone',
    ]);
  });

  it('is made once, however many first requests arrive together', async () => {
    const { api } = await startShared();
    const users = await Promise.all(Array.from({ length: 10 }, () => api.read('/users/me')));
    expect(new Set(users.map(({ id }) => id)).size).toBe(1);
  });

  it('is out of reach of other sites, other host names, proxies and bad credentials', async () => {
    const { api } = await startShared();
    const cases: [Record<string, string>, number, string][] = [
      [{ origin: 'https://other.example' }, 403, 'origin_not_allowed'],
      [{ origin: 'http://localhost.other.example' }, 403, 'origin_not_allowed'],
      [{ origin: 'null' }, 403, 'origin_not_allowed'],
      [{ host: 'other.example', origin: 'http://other.example' }, 403, 'host_not_allowed'],
      [{ 'x-forwarded-for': '192.0.2.1' }, 403, 'proxy_not_trusted'],
      [{ forwarded: 'for=192.0.2.1' }, 403, 'proxy_not_trusted'],
      [{ authorization: 'Bearer wrong' }, 401, 'invalid_token'],
      [{ authorization: '' }, 401, 'invalid_token'],
    ];
    for (const [headers, ...expected] of cases) {
      const answer = await api.with(headers).post('/todos', { title: 'Intruder' });
      expect(refusal(answer)).toEqual(expected);
      expect(answer.headers['access-control-allow-origin']).toBeUndefined();
    }
    expect(await api.titles()).toEqual([]);
  });

  it('serves the origins that are listed, in any scheme, and no others', async () => {
    const { api } = await start({ corsOrigins: 'https://App.example/, app://' });
    const statuses = ['https://app.example', 'app://bundle', api.url, PAGE].map(
      async (origin) => (await api.with({ origin }).get('/todos')).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 200, 200, 403]);
  });

  it.each([
    { anonymous: 'off' },
    { host: '0.0.0.0' },
    { trustProxy: true },
    { publicUrl: 'https://todo.example' },
  ])('is off with %j', async (options) => {
    const { api } = await start(options);
    expect(refusal(await api.get('/todos'))).toEqual([401, 'credentials_required']);
  });
});

describe("a todo's url", () => {
  it('follows a trusted proxy', async () => {
    const { api } = await start({ trustProxy: true, anonymous: true });
    const proxied = api.with({ 'x-forwarded-proto': 'https', 'x-forwarded-host': 'localhost:8443' });
    expect((await proxied.add('Proxied')).url).toBe('https://localhost:8443/todos/1');
  });

  it('follows the public URL', async () => {
    const { api } = await start({ publicUrl: 'https://todo.example/api/', anonymous: true });
    expect((await api.with({ host: 'todo.example' }).add('Public')).url).toBe(
      'https://todo.example/api/todos/1',
    );
  });
});
