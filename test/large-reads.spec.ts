import { get, type IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { describe, expect, it } from 'vitest';
import { decodeCursor, encodeCursor } from '../src/common/http/paging.js';
import { WINDOW_SIZE } from '../src/todos/querying/todo-window.js';
import { shareServer, start } from './support/app.js';
import { type Client, refusal } from './support/client.js';
import { share, sharedList } from './support/sharing.js';

const startShared = shareServer();

const times = <T>(length: number, make: (n: number) => T) => Array.from({ length }, (_, n) => make(n));
const LONG = 'a'.repeat(49_000);

async function feedOf(client: Client, query = '', since?: string) {
  const pages: any[][] = [];
  for (let more = true; more;) {
    const feed = await client.read(`/changes?${query}${since ? `&since=${since}` : ''}`);
    pages.push(feed.changes);
    ({ more, cursor: since } = feed);
  }
  return pages;
}

describe('collections', () => {
  it('give the same by pages as whole, and refuse a strange cursor', async () => {
    const { ann, bob, list, signUp } = await sharedList(startShared);
    const admin = await signUp('root', 'admin');
    await share(ann, list, admin);
    const todo = await ann.add('A', { labels: ['b', 'Ä', 'C'] });
    for (const name of ['a', 'b', 'c']) {
      await ann.ok('POST', `/todos/${todo.id}/comments`, { body: name });
      await ann.ok('POST', '/api-keys', { name, scope: 'read' });
      const { id } = await ann.ok('POST', '/lists', { name });
      await ann.ok('POST', `/lists/${id}/invitations`, { email: bob.email, role: 'viewer' });
    }
    const own = ['/lists', `/lists/${list.id}/members`, '/api-keys', '/labels', `/todos/${todo.id}/comments`];
    for (const [client, path] of [
      ...own.map((each) => [ann, each] as const),
      [bob, '/invitations'],
      [admin, '/users'],
    ] as const) {
      const whole = await client.read(path);
      expect(whole.length, path).toBeGreaterThan(2);
      expect(await client.read(`${path}?limit=2`), path).toEqual(whole.slice(0, 2));
      expect(await client.walk(`${path}?limit=2`), path).toEqual(whole);
      expect(refusal(await client.get(`${path}?cursor=x`))).toEqual([400, 'invalid_input', 'cursor']);
    }
  });

  it('give all of more than a page, as do the exports and the feed', async () => {
    const { api } = await start();
    const bodies = times(1100, (n) => `"c${n}"`);
    const todos = times(22, (n) => ({
      title: `T${n}`,
      labels: times(50, (m) => `l${n}-${m}`),
      comments: (n === 7 ? bodies : ['one']).map((body) => ({ body })),
    }));
    await api.ok('POST', '/import', { todos });
    const bodiesOf = (comments: any[]) => comments.map(({ body }) => body);

    expect(bodiesOf(await api.read('/todos/8/comments'))).toEqual(bodies);
    expect(new Set((await api.read('/labels')).map(({ name }: any) => name)).size).toBe(1100);
    const comments = (await feedOf(api, 'limit=500')).flat().filter(({ type }) => type === 'comment');
    expect([comments.length, new Set(comments.map(({ id }) => id)).size]).toEqual([1121, 1121]);
    const copy = await start();
    for (const format of ['json', 'csv', 'ics']) {
      const reader = await copy.signUp(format);
      await reader.ok('POST', '/import', (await api.get(`/export?format=${format}`)).text);
      const copied = (await reader.read('/export')).todos.map((todo: any) => bodiesOf(todo.comments));
      expect(copied, format).toEqual(todos.map((todo) => bodiesOf(todo.comments)));
    }
  });

  it('skip no comment after a cursor that names no todo', async () => {
    const { api } = await startShared();
    const [first, second] = [await api.add('A'), await api.add('B')];
    for (const { id } of [second, first]) await api.ok('POST', `/todos/${id}/comments`, { body: 'Hi' });
    const [epoch, entry] = decodeCursor((await api.read('/changes')).cursor) as [string, number];

    const changes = (await feedOf(api, '', encodeCursor([epoch, entry, 2, 1]))).flat();

    expect(changes.map(({ id }) => id)).toEqual([2, 1]);
  });
});

describe('search', () => {
  it("finds light and heavy todos across windows, in any sort, among another user's", async () => {
    const { ann, bob } = await sharedList(startShared);
    const words = times(6, (n) => `aa0${n}`);
    const notesOf = (n: number) => `${n % 1000 ? '' : LONG} ${words.slice(n % 500 ? 1 : 0).join(' ')}`;
    await bob.add(words.join(' '));
    const todos = times(WINDOW_SIZE + 100, (n) => ({ title: `T${n}`, notes: n % 250 ? '' : notesOf(n) }));
    await ann.ok('POST', '/import', { todos });
    const expected = todos.filter((_, n) => n % 500 === 0).map(({ title }) => title);

    for (const q of ['aa00', words.toReversed().join('+')]) {
      const titles = async (sort: string) =>
        (await ann.walk(`/todos?q=${q}&limit=4&sort=${sort}`)).map(({ title }) => title);
      expect([await titles('order'), await titles('-createdAt')]).toEqual([expected, expected.toReversed()]);
      expect((await ann.get(`/todos?q=${q}&limit=1&count=true`)).headers['x-total-count']).toBe(
        String(expected.length),
      );
    }
    await ann.ok('DELETE', `/todos?q=${words.toReversed().join('+')}`);
    expect(await ann.titles('trashed=true&q=aa01')).toEqual(expected);
  });
});

describe('heavy todos', () => {
  async function setUp(count: number) {
    const started = await sharedList(startShared);
    const todos = times(count, (n) => ({ title: `T${n}`, notes: LONG, extra: { text: LONG } }));
    await started.ann.ok('POST', `/import?listId=${started.listId}`, { todos });
    return { ...started, todos };
  }

  it('fill a whole page, cut the feed short, and bound a GraphQL answer', async () => {
    const { bob, todos } = await setUp(40);
    const ask = async (fields: string) =>
      (await bob.post('/graphql', { query: `{ todos { items { ${fields} } } }` })).body;

    const page = await bob.read('/todos');
    expect(page).toMatchObject(todos);
    expect(page.at(-1).url).toBe(`${bob.url}/todos/40`);
    const pages = await feedOf(bob);
    expect(pages.length).toBe(2);
    expect(
      pages
        .flat()
        .slice(2)
        .map(({ data }) => data),
    ).toEqual(page);
    expect((await ask('title notes extra')).data.todos.items).toEqual(todos);
    expect(await ask(times(20, (n) => `n${n}: notes`).join(' '))).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'query_too_costly' } }],
    });
  });

  it('stop coming when access ends, and the answer does not look complete', async () => {
    // More than the sockets' buffers hold.
    const { ann, bob, listId } = await setUp(150);
    const open = (client: Client, path: string) =>
      new Promise<IncomingMessage>((resolve) => get(client.url + path, { headers: client.headers }, resolve));
    const openAll = (client: Client) =>
      Promise.all(['/todos', '/export', '/compat/todos'].map((path) => open(client, path)));
    const key = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'read' });
    const answers = [...(await openAll(bob)), ...(await openAll(ann.as(key.key)))];

    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    await ann.ok('DELETE', `/api-keys/${key.id}`);

    for (const answer of answers) {
      expect(answer.statusCode).toBe(200);
      await expect(finished(answer.resume())).rejects.toThrow('aborted');
    }
  });
});
