import { describe, expect, it } from 'vitest';
import { shareServer } from './support/app.js';
import { refusal } from './support/client.js';
import { routesOf } from './support/routes.js';
import { sharedList } from './support/sharing.js';

const startShared = shareServer();

const LONG_AGO = 'Sat, 01 Jan 2000 00:00:00 GMT';
const BODIES: Record<string, object> = {
  'PUT /todos/:id': { title: 'Changed' },
  'POST /todos/:id/move': { after: 2 },
  'POST /todos/:id/postpone': { due: '2027-03-01' },
};

describe('a precondition', () => {
  it('that does not hold is refused on every route, and changes nothing', async () => {
    const { app, signUp } = await startShared();
    const ann = await signUp('ann', 'admin');
    await ann.ok('POST', '/compat/todos', { title: 'Kept' });
    await ann.ok('POST', '/todos/1/comments', { body: 'Kept' });
    const list = await ann.ok('POST', '/lists', { name: 'Kept' });
    const before = await ann.read('/changes');

    for (const { name } of routesOf(app)) {
      const [method = '', pattern = ''] = name.split(' ');
      const path = pattern
        .replace('lists/:id', `lists/${list.id}`)
        .replace('*', 'todos/1')
        .replace(/:\w+/g, '1');
      const conditions: Record<string, string>[] = [
        { 'if-match': '"99"' },
        { 'if-unmodified-since': LONG_AGO },
      ];
      if (method !== 'GET') conditions.push({ 'if-none-match': '*' }, { 'if-none-match': '"7", W/"1"' });
      for (const condition of conditions) {
        const body = method === 'GET' ? undefined : (BODIES[name] ?? {});
        const { status } = await ann.with(condition).send(method, path, body);
        expect(status, `${name} ${JSON.stringify(condition)}`).toBe(412);
      }
    }
    expect(await ann.read('/changes')).toEqual(before);
  });

  it('that holds lets the request through', async () => {
    const { api } = await startShared();
    const todo = await api.with({ 'if-match': '*' }).add('New');
    await api.with({ 'if-none-match': '"7"' }).change(todo, {});
    await api.with({ 'if-match': '"2"', 'if-unmodified-since': LONG_AGO }).change(todo, {});

    expect(await api.with({ 'if-match': '"3"' }).status(todo.url)).toBe(200);
    expect(refusal(await api.with({ 'if-match': '"2"', 'if-none-match': '"7"' }).delete(todo.url))).toEqual([
      412,
      'version_conflict',
    ]);
    const browser = api.with({ 'if-none-match': 'W/"old"', 'if-modified-since': LONG_AGO });
    for (const path of ['/docs', '/todos', '/lists', '/compat/todos', todo.url])
      expect(await browser.status(path), path).toBe(200);
  });

  it('is refused by name where there is no ETag', async () => {
    const { api } = await startShared();
    for (const path of ['/todos', '/compat/todos', '/compat'])
      expect(refusal(await api.with({ 'if-match': '"1"' }).get(path))).toEqual([
        412,
        'precondition_unsupported',
      ]);
  });
});

describe('an ETag', () => {
  it('lets one of several writes to a list or a comment win', async () => {
    const { api } = await startShared();
    const todo = await api.add('Task');
    for (const [collection, own, fields] of [
      ['/lists', '/lists', { name: 'Text' }],
      [`${todo.url}/comments`, '/comments', { body: 'Text' }],
    ] as const) {
      const { body, headers } = await api.post(collection, fields);
      const [path, careful] = [`${own}/${body.id}`, api.with({ 'if-match': headers.etag! })];
      const answers = await Promise.all([1, 2, 3].map(() => careful.patch(path, body)));

      expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
      expect(refusal(await careful.delete(path))).toEqual([412, 'version_conflict']);
      expect((await api.get(path)).headers.etag).toBe(
        answers.find(({ status }) => status === 200)!.headers.etag,
      );
      await api.with({ 'if-match': '"2"' }).ok('DELETE', path);
    }
  });

  it("gives 304 until the reader's role, an author's name, or the todo behind an alias changes", async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    await bob.ok('POST', '/compat/todos', { id: 'a', title: 'First' });
    await ann.ok('POST', `${(await ann.add('Task', { listId })).url}/comments`, { body: 'Hello' });
    const replaceRecord = async () => {
      await bob.ok('DELETE', '/compat/todos/a');
      await bob.ok('POST', '/compat/todos', { id: 'a', title: 'Second' });
    };

    for (const [path, change] of [
      [`/lists/${listId}`, () => ann.ok('PATCH', `/lists/${listId}/members/${bob.id}`, { role: 'viewer' })],
      ['/comments/1', () => ann.ok('PATCH', '/users/me', { name: 'Anna' })],
      ['/compat/todos/a', replaceRecord],
    ] as const) {
      const cached = bob.with({ 'if-none-match': (await bob.get(path)).headers.etag! });
      expect(await cached.get(path), path).toMatchObject({ status: 304, text: '' });
      await change();
      expect(await cached.status(path), path).toBe(200);
    }
  });
});
