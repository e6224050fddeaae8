import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { start } from '../support/app.js';
import { SCENARIO, startWorkbench } from '../support/workbench.js';

let bench: Awaited<ReturnType<typeof startWorkbench>>;
beforeAll(async () => {
  bench = await startWorkbench(SCENARIO, () => undefined);
});
afterEach(() => bench.dev('POST', 'reset'));
afterAll(() => bench.app.close());

const titles = (todos: any[]) => todos.map(({ title }) => title);

describe('a scenario', () => {
  it('seeds users, shared lists and todos, with dates from its own clock', async () => {
    const bo = await bench.signIn('bo');

    expect(await bo.read('/todos')).toMatchObject([
      {
        id: 1,
        title: 'Rent',
        due: '2027-03-04',
        assigneeId: 2,
        version: 1,
        createdAt: '2027-03-01T09:00:00.000Z',
      },
      { id: 2, title: 'Receipt', parentId: 1 },
    ]);
    expect(await bo.read('/todos/1/comments')).toMatchObject([{ body: 'Paid?', author: { name: 'Bo' } }]);
    expect(await bo.read('/lists')).toMatchObject([{ name: 'Inbox' }, { name: 'Home', role: 'editor' }]);
    expect(await bench.api.read('/todos')).toHaveLength(21);
    expect((await bench.dev('GET', 'mail')).body).toEqual([]);
  });

  it.each([
    [{ lists: [{ name: 'A', todos: [{ title: 'B', due: 'soon' }] }] }, 'lists[0].todos[0].due'],
    [
      { lists: [{ name: 'A', todos: [{ title: 'B', subtasks: [{ titel: 'C' }] }] }] },
      'lists[0].todos[0].subtasks[0].titel',
    ],
    [
      { lists: [{ name: 'A', todos: [{ title: 'B', recurrence: 'FREQ=DAILY' }] }] },
      'lists[0].todos[0].recurrence',
    ],
    [{ lists: [{ name: 'A', owner: 'nobody@example.com' }] }, 'lists[0].owner'],
    [{ users: [{ email: 'a@example.com' }, { email: 'A@example.com' }] }, 'users[1]'],
  ])('is refused with the field that is wrong, and changes nothing: %j', async (scenario, field) => {
    await bench.api.add('Kept');

    const answer = await bench.dev('POST', 'reset', { now: '2030-01-01T00:00:00Z', ...scenario });

    expect(answer).toMatchObject({ status: 400, body: { errors: [{ field }] } });
    expect(titles(await bench.api.read('/todos'))).toContain('Kept');
    expect((await bench.dev('GET', 'clock')).body.now).toBe('2027-03-01T09:00:00.000Z');
  });
});

describe('a reset', () => {
  it('brings back the same rows and ids, keeps tokens and keys, and expires cursors', async () => {
    const ann = await bench.signIn('ann');
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'read' });
    const before = await ann.read('/changes');
    const added = await ann.add('New');
    await ann.change({ id: 1 }, { title: 'Changed' });
    await ann.ok('DELETE', '/lists/3');

    expect((await bench.dev('POST', 'reset')).status).toBe(204);

    expect((await bench.api.as(key).read('/changes')).changes).toEqual(before.changes);
    expect((await ann.get(`/changes?since=${before.cursor}`)).status).toBe(410);
    expect(await ann.add('New')).toEqual(added);
  });

  it('takes another scenario once, and a token follows its address', async () => {
    const [ann, bo] = [await bench.signIn('ann'), await bench.signIn('bo')];
    const users = [{ email: 'bo@example.com', password: 'secret' }];

    await bench.dev('POST', 'reset', {
      users,
      lists: [{ name: 'Inbox', owner: 'bo@example.com', todos: [{ title: 'Only' }] }],
    });
    await bench.dev('PUT', 'clock', { now: SCENARIO.now });

    expect(await bo.read('/todos')).toMatchObject([{ title: 'Only', listId: 1 }]);
    expect((await ann.get('/todos')).status).toBe(401);
    await bench.api.ok('POST', '/auth/login', users[0]);
    await bench.dev('POST', 'reset', {});
    expect(titles(await bo.read('/todos'))).toEqual(['Rent', 'Receipt']);
  });

  it('ends open streams, and empties what the dialect keeps in memory', async () => {
    const stream = await fetch(`${bench.url}/events`);
    const readDialect = async () => (await fetch(`${bench.url}/compat/todos?_sort=title`)).json();
    const before = await readDialect();
    await bench.api.change({ id: 3 }, { title: 'Changed' });
    await readDialect();

    await bench.dev('POST', 'reset');

    expect(await stream.text()).toContain(': connected');
    expect(await readDialect()).toEqual(before);
  });
});

describe('the clock', () => {
  it('makes a todo overdue, sends its reminder and expires a token', async () => {
    const ann = await bench.signIn('ann');
    await ann.ok('POST', '/channels', { type: 'email' });
    const [confirmation] = (await bench.dev('GET', 'mail')).body;
    await ann.ok('POST', '/auth/confirm', { token: /#confirm=(\S+)/.exec(confirmation.text)?.[1] });
    await ann.ok('POST', '/todos/1/reminders', { at: '2027-03-04T08:00:00Z' });
    expect(await ann.read('/todos?overdue=true')).toEqual([]);

    await bench.dev('PUT', 'clock', { now: '2027-03-05T00:00:00Z' });

    expect((await ann.get('/todos')).body.code).toBe('token_expired');
    expect(titles(await (await bench.signIn('ann')).read('/todos?overdue=true'))).toEqual(['Rent']);
    expect((await bench.dev('GET', 'mail')).body).toEqual([
      confirmation,
      { to: 'ann@example.com', subject: expect.stringContaining('Rent'), text: expect.any(String) },
    ]);
  });

  it('is its own: another server in the process has the real time, and no /dev', async () => {
    const { api } = await start();
    const earliest = new Date().toISOString();

    const { createdAt } = await api.add('Real');

    expect(createdAt >= earliest && createdAt <= new Date().toISOString()).toBe(true);
    expect((await fetch(`${api.url}/dev/reset`, { method: 'POST' })).status).toBe(404);
    expect((await bench.api.add('Stopped')).createdAt).toBe('2027-03-01T09:00:00.000Z');
  });
});

describe('faults', () => {
  const post = (title: string) =>
    fetch(`${bench.url}/todos`, {
      method: 'POST',
      headers: { origin: 'http://localhost:5173', 'content-type': 'application/json' },
      body: JSON.stringify({ title }),
    });

  it('give an error that a page can read, so many times', async () => {
    await bench.dev('PUT', 'faults', [{ method: 'post', path: '/todos*', status: 503, times: 1 }]);
    await bench.api.read('/todos');

    const refused = await post('A');

    expect(refused.headers.get('access-control-allow-origin')).toBe('http://localhost:5173');
    expect(await refused.json()).toMatchObject({ status: 503, code: 'service_unavailable' });
    expect((await post('B')).status).toBe(201);
  });

  it('hold an answer back, while others go ahead', async () => {
    await bench.dev('PUT', 'faults', [{ delay: 600_000, times: 1 }]);
    const giveUp = new AbortController();
    const slow = fetch(`${bench.url}/todos`, { signal: giveUp.signal });
    await expect.poll(async () => (await bench.dev('GET', 'faults')).body, { timeout: 20_000 }).toEqual([]);

    await bench.api.read('/todos');

    giveUp.abort();
    await expect(slow).rejects.toThrow('aborted');
  });

  it('drop the connection before or after the work', async () => {
    await bench.dev('PUT', 'faults', [
      { drop: 'request', times: 1 },
      { drop: 'response', times: 1 },
    ]);

    await expect(post('Lost')).rejects.toThrow('fetch failed');
    await expect(post('Stored')).rejects.toThrow('fetch failed');

    expect((await bench.dev('GET', 'requests')).body).toMatchObject([{ status: null }, { status: null }]);
    expect(titles(await bench.api.read('/todos?listId=4'))).toEqual(['Stored']);
  });
});

describe('the request log', () => {
  it('has each request with the reason for its refusal, but no secret and no file of the web app', async () => {
    await bench.api.send('POST', '/auth/login', { email: 'ann@example.com', password: 'hunter2' });
    await bench.api.get('/service-worker.js');
    await bench.api.get('/todos?limit=0&token=abc');

    expect((await bench.dev('GET', 'requests')).body).toEqual([
      {
        method: 'POST',
        url: '/auth/login',
        status: 401,
        ms: expect.any(Number),
        body: { email: 'ann@example.com', password: '(hidden)' },
        problem: { status: 401, code: 'invalid_credentials', detail: expect.any(String) },
      },
      expect.objectContaining({ url: '/todos?limit=0&token=(hidden)', status: 400, body: null }),
    ]);
  });
});

describe('the page', () => {
  it('is served with its files, none of which an ordinary server or the service worker has', async () => {
    const page = await fetch(`${bench.url}/dev`);
    const files = (await page.text()).match(/\/dev\/assets\/[^"]+/g)!;
    const getStatuses = (url: string) =>
      Promise.all(['/dev', ...files].map(async (path) => (await fetch(url + path)).status));

    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self'(?!.*unsafe)/);
    expect(new Set(await getStatuses(bench.url))).toEqual(new Set([200]));
    expect(new Set(await getStatuses((await start()).api.url))).toEqual(new Set([404]));
    expect((await bench.dev('GET', 'assets/..%2Findex.html')).status).toBe(404);
    const script = files.find((path) => path.endsWith('.js'))!.slice('/dev/'.length);
    expect((await bench.api.get('/service-worker.js')).text).not.toContain(script);
  });
});

it("takes the reference's scenario and faults", async () => {
  const blocks = readFileSync('docs/workbench.md', 'utf8').matchAll(/```json\n(.*?)```/gs);
  const [scenario, faults] = [...blocks].map(([, text]) => JSON.parse(text!));

  expect((await bench.dev('POST', 'reset', scenario)).status).toBe(204);
  expect((await bench.dev('PUT', 'faults', faults)).status).toBe(204);
});

it.each([{ origin: 'https://example.com' }, { 'x-forwarded-for': '203.0.113.7' }])(
  'refuses %j',
  async (headers) => {
    expect((await bench.dev('POST', 'sign-in', { email: 'ann@example.com' }, headers)).status).toBe(403);
  },
);

it("gives an ordinary server's log the reason for a refusal, with none of the user's text", async () => {
  const { api, logs } = await start();

  await api.send('POST', '/todos', { title: 5, 'my secret': true });

  await vi.waitFor(() =>
    expect(logs.at(-1)).toMatchObject({ status: 400, code: 'invalid_input', fields: ['title', '(unknown)'] }),
  );
  expect(JSON.stringify(logs)).not.toContain('my secret');
});
