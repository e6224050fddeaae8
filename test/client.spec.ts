import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { createClient, readAll, readPages, streamChanges, unwrap } from '../packages/client/src/index.js';
import { setClock, shareServer, start } from './support/app.js';
import { spawnServer, tickbox } from './support/command.js';
import { description } from './support/contract.js';

const startShared = shareServer();

describe('the typed client', () => {
  it('calls, throws problems, and streams changes', async () => {
    const { api, signUp } = await startShared();
    const client = createClient({ baseUrl: api.url, token: (await signUp('ann')).accessToken });
    const stream = streamChanges(client);
    await stream.next();
    const todo = await unwrap(client.POST('/todos', { body: { title: 'Typed', labels: ['a', 'b'] } }));

    expect(await unwrap(client.GET('/todos', { params: { query: { label: ['a', 'b'] } } }))).toEqual([todo]);
    expect((await stream.next()).value.changes).toEqual([
      { type: 'todo', id: todo.id, op: 'upsert', data: todo },
    ]);
    await expect(unwrap(client.GET('/todos/{id}', { params: { path: { id: 9 } } }))).rejects.toMatchObject({
      status: 404,
      problem: { code: 'not_found' },
    });
    await stream.return(undefined);
  });

  it('keeps its default address when baseUrl is undefined', async () => {
    const fetch = (request: Request) => Promise.resolve(Response.json({ url: request.url }));

    const { data } = await createClient({ baseUrl: undefined, fetch }).GET('/health');

    expect(data).toEqual({ url: 'http://127.0.0.1:3000/health' });
  });
});

describe("the client's pages", () => {
  it('keep their filters and their path, and are fetched one at a time', async () => {
    const { api, signUp } = await startShared();
    const ann = await signUp('ann');
    const label = 'a&b, <c>';
    for (const title of ['A', 'B', 'C']) await ann.ok('POST', '/todos', { title, labels: [label] });
    const other = await ann.add('Other');
    for (const body of ['One', 'Two']) await ann.ok('POST', `/todos/${other.id}/comments`, { body });
    const send = vi.fn((request: Request) => fetch(request));
    const client = createClient({ baseUrl: api.url, token: ann.accessToken, fetch: send });

    const seen = [];
    for await (const page of readPages(client, '/todos', {
      params: { query: { label: [label], limit: 2 } },
    })) {
      seen.push([send.mock.calls.length, ...page.map(({ title }) => title)]);
    }
    const params = { path: { id: other.id }, query: { limit: 1 } };
    const comments = await readAll(client, '/todos/{id}/comments', { params });

    expect(seen).toEqual([
      [1, 'A', 'B'],
      [2, 'C'],
    ]);
    expect(comments.map(({ body }) => body)).toEqual(['One', 'Two']);
  });

  it("come from the client's own address whatever the link says, and throw a refusal", async () => {
    const link = '<https://inner.example/todos?cursor=next>; rel="next"';
    const send = vi
      .fn<(request: Request) => Promise<Response>>()
      .mockResolvedValueOnce(Response.json([], { headers: { link } }))
      .mockResolvedValueOnce(new Response('Bad gateway', { status: 502 }));

    const reading = readAll(createClient({ baseUrl: 'https://outer.example/api', fetch: send }), '/todos');

    await expect(reading).rejects.toMatchObject({ status: 502 });
    expect(send.mock.lastCall![0].url).toBe('https://outer.example/api/todos?cursor=next');
  });
});

describe('every operation', () => {
  it('has an id of its own, a summary, a success and its errors', () => {
    const operations = Object.values<object>(description.paths).flatMap(Object.values);
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
    for (const { operationId, summary, responses } of operations) {
      expect([summary, Object.keys(responses).join()], operationId).toEqual([
        expect.stringMatching(/\w/),
        expect.stringMatching(/^(20\d|302).*400.*default$/),
      ]);
    }
  });
});

describe('POST /todos/quick', () => {
  it("reads the text in the user's zone, over the defaults it is given", async () => {
    setClock('2027-03-01T20:00:00Z');
    const ann = await (await startShared()).signUp('ann', 'user', 'Asia/Tokyo');
    const list = await ann.ok('POST', '/lists', { name: 'Home' });
    expect(
      await ann.ok('POST', '/todos/quick', {
        text: 'Call tomorrow 9am #home @Phone',
        due: '2027-01-01',
        labels: ['phone'],
        listId: 1,
      }),
    ).toMatchObject({
      title: 'Call',
      due: '2027-03-03T00:00:00.000Z',
      listId: list.id,
      labels: ['phone'],
    });
  });
});

describe('the web app', () => {
  it('is served under a strict policy, and starts with less than 150 kB of gzipped script', async () => {
    const { api } = await start({ anonymous: false });
    const { text, headers } = await api.get('/');
    const files = [...text.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, file]) => file!);
    const scripts = files.filter((name) => name.endsWith('.js'));

    expect(headers['content-security-policy']).toMatch(/^default-src 'self'(?!.*unsafe)/);
    expect(scripts).not.toEqual([]);
    for (const file of [...files, './service-worker.js']) expect(await api.status(file.slice(1))).toBe(200);
    expect(await api.status('/assets/..%2F..%2Fmain.js')).toBe(404);
    expect(
      scripts.reduce((size, name) => size + gzipSync(readFileSync(`dist/web/${name}`)).length, 0),
    ).toBeLessThan(150_000);
  });

  it.each(['br', 'gzip', 'identity'])('sends its script as %s', async (encoding) => {
    const { api } = await start();
    const [, file] = /src="\.\/([^"]+\.js)"/.exec((await api.get('/')).text)!;

    const response = await fetch(`${api.url}/${file}`, { headers: { 'accept-encoding': encoding } });

    expect(response.headers.get('content-encoding') ?? 'identity').toBe(encoding);
    expect(await response.text()).toBe(readFileSync(`dist/web/${file}`, 'utf8'));
  });

  it('has a demo, which never touches a real database', async () => {
    const { api } = await spawnServer(['--demo'], { env: { TICKBOX_DATABASE: '/dev/null/db.sqlite' } });
    expect([(await api.read('/lists')).length, await api.titles('overdue=true')]).toEqual([
      5,
      ['Return the library books'],
    ]);
    expect((await tickbox(['--demo', '--database', 'real.sqlite'])).code).toBe(1);
  });
});
