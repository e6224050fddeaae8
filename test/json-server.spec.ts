import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseSeed } from '../src/protocols/json-server/seed/seed-file.js';
import { SeedService } from '../src/protocols/json-server/seed/seed.service.js';
import { start } from './support/app.js';
import { Client, refusal } from './support/client.js';
import { spawnServer, tickbox } from './support/command.js';
import { newDatabase } from './support/database.js';
import { scratch } from './support/scratch.js';
import { sharedList } from './support/sharing.js';

async function seededWith(seed: object) {
  const started = await start();
  await started.app.get(SeedService).apply(parseSeed(JSON.stringify(seed)), false);
  return started;
}

describe('a seed for json-server 1', () => {
  const seed = {
    tasks: [
      { id: '1', message: 'Wind the clock', done: false, size: 1, owner: { name: 'Ann' } },
      { id: '2', message: 'Oil the gate', done: false, size: 8, owner: { name: 'Bo' } },
      { id: '3', message: 'Clock out', done: true, size: 3 },
    ],
    settings: { theme: 'dark', size: 12 },
  };

  it('has its messages as titles, also in an import, and its object served', async () => {
    const { app, api, signUp } = await seededWith(seed);
    const ann = await signUp('ann');
    await ann.ok('POST', '/import', seed);
    for (const user of [api, ann])
      expect(await user.titles()).toEqual(seed.tasks.map(({ message }) => message));

    expect(await api.read('/compat/Settings')).toEqual(seed.settings);
    expect(await api.ok('PATCH', '/compat/settings', { size: 14 })).toEqual({ theme: 'dark', size: 14 });
    await api.ok('PUT', '/compat/settings', { id: 7 });
    expect(await api.read('/compat/settings')).toEqual({ id: 7 });
    expect((await api.get('/compat/settings/object')).status).toBe(404);
    expect((await ann.get('/compat/settings')).status).toBe(404);

    await app.get(SeedService).apply(parseSeed(JSON.stringify({ ...seed, settings: { size: 9 } })), true);
    expect(await api.read('/compat/settings')).toEqual({ size: 9 });
  });

  it('is filtered by operators and _where, and refuses what it cannot read', async () => {
    const { api } = await seededWith(seed);
    const where = (condition: object) => `_where=${encodeURIComponent(JSON.stringify(condition))}`;
    const expected = {
      'size:gt=2': '23',
      'size:gte=3&size:lt=8': '3',
      'size:lte=1': '1',
      'id:eq=2': '2',
      'done:ne=true': '12',
      'size:in=1,+3': '13',
      'message:contains=CLOCK': '13',
      'message:startsWith=clock': '3',
      'owner.name:endsWith=o': '2',
      'missing:eq=1': '',
      [where({ or: [{ size: { gt: 4 } }, { done: { eq: true } }] })]: '23',
      [where({ owner: { name: { in: ['Ann'] } }, done: false })]: '1',
      [`${where({ size: { gt: 1 } })}&done=false`]: '2',
    };
    for (const [query, ids] of Object.entries(expected)) {
      const records = await api.read(`/compat/tasks?${query}`);
      expect(records.map(({ id }: any) => id).join(''), query).toBe(ids);
    }
    for (const query of ['size:above=2', '_where={', '_where=[]', where({ or: 1 })])
      expect((await api.get(`/compat/tasks?${query}`)).status, query).toBe(400);
  });
});

describe('a record', () => {
  it('changes only what a write names, when its extra has keys that are named like fields', async () => {
    const { api } = await start();
    const extra = { id: 'theirs', title: 'Theirs', notes: 'Theirs', due: '2030-01-01', priority: 'high' };
    const real = { title: 'Real', notes: 'Real', due: '2027-01-01', priority: 'low', extra };
    const todo = await api.ok('POST', '/todos', real);

    const record = await api.ok('PATCH', '/compat/todos/1', { completed: true });
    expect(await api.read(todo.url)).toMatchObject({ ...real, completed: true });

    await api.ok('PUT', '/compat/todos/1', { ...record, title: 'Renamed' });
    expect(await api.read(todo.url)).toMatchObject({ ...real, title: 'Renamed' });

    expect(await api.ok('PATCH', '/compat/todos/1', { notes: 'New' })).toEqual({
      ...record,
      title: 'Renamed',
      notes: 'New',
    });
    expect(await api.read(todo.url)).toMatchObject({ notes: 'New', due: real.due, priority: real.priority });
  });

  it('does not match the ETag of the deleted todo whose id it has taken', async () => {
    const { api } = await start();
    const deleted = await api.post('/compat/todos', { title: 'Same' });
    await api.ok('DELETE', '/compat/todos/1');
    const created = await api.post('/compat/todos', { title: 'Same' });
    const remove = ({ headers }: typeof created) =>
      api.with({ 'if-match': headers.etag! }).delete('/compat/todos/1');

    expect(created.body).toEqual(deleted.body);
    expect([(await remove(deleted)).status, (await remove(created)).status]).toEqual([412, 200]);
  });

  it('comes back as it was sent, and is a real todo', async () => {
    const { api } = await start();
    const sent = {
      text: ' Pay ',
      done: true,
      userId: 1,
      priority: 'Moyen',
      due: '2027-03-05',
      listId: 9,
      recurrence: 'FREQ=DAILY',
    };
    const created = await api.post('/compat/tasks', sent);

    expect([created.status, created.text]).toEqual([201, JSON.stringify({ ...sent, id: 1 })]);
    const [todo] = await api.read('/todos');
    expect(todo).toMatchObject({
      title: ' Pay ',
      completed: true,
      due: '2027-03-05',
      priority: 'none',
      listId: 1,
      recurrence: null,
    });
    expect(todo.extra).toEqual({ userId: 1, priority: 'Moyen', listId: 9, recurrence: 'FREQ=DAILY' });
  });

  it('shows a change made elsewhere under its own names, and leaves alone what it has no name for', async () => {
    const { api } = await start();
    await api.ok('POST', '/compat/todos', { id: 'a', name: '', checked: false, priority: 'Moyen' });
    await api.read('/compat/todos');
    expect(await api.titles()).toEqual(['Untitled']);

    await api.change({ id: 1 }, { title: 'Named', completed: true, priority: 'low', notes: 'Mine' });
    expect(await api.read('/compat/todos')).toEqual([
      { id: 'a', name: 'Named', checked: true, priority: 'low' },
    ]);

    await api.ok('PUT', '/compat/todos/a', { name: 'Again' });
    expect(await api.read('/todos/1')).toMatchObject({
      title: 'Again',
      completed: false,
      priority: 'none',
      notes: 'Mine',
      extra: {},
    });
  });

  it('stands for a todo made elsewhere, in the names of the latest', async () => {
    const { api } = await start();
    await api.add('First', { extra: { userId: 4 } });
    expect(await api.read('/compat/todos/1')).toEqual({ id: 1, title: 'First', completed: false, userId: 4 });
    await api.read('/compat/todos');
    await api.ok('POST', '/compat/todos', { id: 40, text: 'Second', isDone: true });
    await api.add('Third');

    expect(await api.read('/compat/todos')).toEqual([
      { id: 1, text: 'First', isDone: false, userId: 4 },
      { id: 40, text: 'Second', isDone: true },
      { id: 41, text: 'Third', isDone: false },
    ]);
  });

  it('is ticked by a PUT that holds no title', async () => {
    const { api } = await seededWith({ todos: [{ id: 1, title: 'Kept', completed: false }] });
    expect(await api.ok('PUT', '/compat/todos/1', { completed: true })).toEqual({
      id: 1,
      title: 'Kept',
      completed: true,
    });
  });

  it('goes to the trash, frees its id, and comes back under a free one', async () => {
    const { api } = await seededWith({ todos: [{ id: '1', text: 'Old' }] });
    expect(refusal(await api.post('/compat/todos', { id: 1 }))).toEqual([409, 'duplicate_id']);
    expect(await api.ok('DELETE', '/compat/todos/1', 'any body')).toEqual({});
    expect(await api.ok('POST', '/compat/todos', { text: 'New' })).toEqual({ id: '1', text: 'New' });
    await api.ok('POST', '/todos/1/restore');

    expect(await api.read('/compat/todos')).toEqual([
      { id: '2', text: 'Old' },
      { id: '1', text: 'New' },
    ]);
  });

  it('may come under any content type, or as a form', async () => {
    const { api } = await start();
    const post = (type: string, body: string) =>
      api.with({ 'content-type': type }).ok('POST', '/compat/todos', body);
    for (const type of ['text/plain', 'json', 'application/x-www-form-urlencoded']) {
      expect(await post(type, '{"title":"A"}')).toEqual({ title: 'A', id: expect.any(Number) });
    }
    expect(await post('application/x-www-form-urlencoded', 'text=a+b&tag=1&tag=2')).toEqual({
      text: 'a b',
      tag: ['1', '2'],
      id: 4,
    });
    const form = new FormData();
    form.set('text', 'Part');
    expect(await (await fetch(`${api.url}/compat/todos`, { method: 'POST', body: form })).json()).toEqual({
      text: 'Part',
      id: 5,
    });
  });

  it('holds any field name as plain data, also through the strict API and an export', async () => {
    const { api } = await start();
    const odd = '"__proto__":{"admin":true},"constructor":1,"toString":"x"';
    await api.ok('POST', '/compat/todos', `{"title":"Odd",${odd}}`);
    await api.ok('POST', '/compat/todos', { title: 'Plain' });

    const found = await api.get('/compat/todos?__proto__.admin=true&_sort=toString&constructor_gte=1&q=x');
    expect(found.text).toBe(`[{"title":"Odd",${odd},"id":1}]`);
    expect((await api.put('/todos/1', (await api.get('/todos/1')).text)).text).toContain(`"extra":{${odd}}`);
    const other = (await start()).api;
    await other.ok('POST', '/import', (await api.get('/export')).text);
    expect((await other.get('/todos/1')).text).toContain(`"extra":{${odd}}`);
  });

  it('is refused with its cause, and nothing is stored', async () => {
    const { api } = await start();
    const bodies = [
      '{"title":',
      '[]',
      { id: {} },
      { title: 'Big', data: 'x'.repeat(66_000) },
      `{"a":${'['.repeat(9000)}${']'.repeat(9000)}}`,
    ];
    const refusals = await Promise.all(
      bodies.map(async (body) => refusal(await api.post('/compat/todos', body))),
    );

    expect(refusals).toEqual([
      [400, 'malformed_json', 'body'],
      [400, 'invalid_input', 'body'],
      [400, 'invalid_input', 'id'],
      [400, 'invalid_input', 'extra'],
      [400, 'invalid_input', 'body'],
    ]);
    expect(await api.titles()).toEqual([]);
  });

  it('has a version, and is safe to send twice', async () => {
    const { api } = await start();
    const once = api.with({ 'idempotency-key': 'k' });
    for (let turn = 0; turn < 2; turn++)
      expect(await once.ok('POST', '/compat/todos', { text: 'A' })).toEqual({ text: 'A', id: 1 });
    expect(
      (await api.with({ 'if-match': '"1"' }).patch('/compat/todos/1', { text: 'B' })).headers.etag,
    ).toMatch(/^"2-[\da-f]{12}"$/);
    expect(refusal(await api.with({ 'if-match': '"1"' }).delete('/compat/todos/1'))).toEqual([
      412,
      'version_conflict',
    ]);
  });

  it("follows the access rules, with ids that are each user's own", async () => {
    const { api, ann, bob, listId, signUp } = await sharedList();
    await ann.add('Shared', { listId });
    await ann.ok('POST', '/compat/todos', { title: 'Private' });
    await ann.ok('PATCH', `/lists/${listId}/members/${bob.id}`, { role: 'viewer' });

    expect(await bob.read('/compat/todos')).toEqual([{ id: 1, title: 'Shared', completed: false }]);
    expect([(await bob.patch('/compat/todos/1', {})).status, await bob.status('/compat/todos/2')]).toEqual([
      403, 404,
    ]);
    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    expect([await bob.read('/compat/todos'), await bob.status('/compat/todos/1')]).toEqual([[], 404]);
    expect(await (await signUp('eve')).read('/compat/todos')).toEqual([]);
    expect((await api.with({ origin: 'https://evil.example' }).get('/compat/todos')).status).toBe(403);
  });
});

describe('a collection', () => {
  it('is found under its several names, in any case, and below /api', async () => {
    const { api } = await seededWith({
      $schema: 'x',
      Users: [{ name: 'Ann' }],
      myTasks: [{ id: 5, task: 'A' }],
      todos: ['plain'],
    });
    for (const path of ['myTasks', 'MYTASKS/', 'tasks', 'api/items', 'API/v1/Todo']) {
      expect(await api.read(`/compat/${path}`), path).toEqual([{ id: 5, task: 'A' }]);
    }
    expect([await api.read('/compat/users'), await api.read('/compat/todos')]).toEqual([
      [{ name: 'Ann', id: 1 }],
      ['plain'],
    ]);
    expect((await api.get('/compat/posts')).body).toMatchObject({
      status: 404,
      detail: expect.stringContaining('/Users, /myTasks, /todos'),
    });
  });

  it("takes json-server 1's queries", async () => {
    const { api } = await seededWith({
      users: [{ id: 1 }],
      todos: [1, 2, 3, 4, 5].map((n) => ({ n, userId: 1 })),
    });
    const todo = (n: number) => ({ n, id: n, userId: 1 });
    expect(await api.read('/compat/todos?n_gt=1&n_lt=5&_sort=-n&_page=7&_per_page=2')).toEqual({
      first: 1,
      prev: 1,
      next: null,
      last: 2,
      pages: 2,
      items: 3,
      data: [todo(2)],
    });
    expect(await api.read('/compat/todos/1?_embed=user')).toEqual({ ...todo(1), user: { id: 1 } });
  });

  it('is listed whole and in order however long, also after writes by another process', async () => {
    const todos = Array.from({ length: 4500 }, (_, n) => ({
      id: n + 1,
      text: `Todo ${n}`,
      n: (n * 7919) % 100,
    }));
    const { api, database } = await seededWith({ todos });
    expect(await api.read('/compat/todos')).toEqual(todos);
    await (await start({ database })).api.ok('DELETE', '/compat/todos/1');
    expect(await api.read('/compat/todos?_sort=n&_order=desc')).toEqual(
      todos.slice(1).sort((a, b) => b.n - a.n),
    );
  });

  it('matches a pattern in linear time, or refuses it', async () => {
    const { api } = await seededWith({ todos: [{ text: `${'a'.repeat(900)}!` }] });
    const like = (pattern: string) => api.get(`/compat/todos?text_like=${encodeURIComponent(pattern)}`);
    expect((await like('^(a+)+$')).body).toEqual([]);
    for (const pattern of ['(a)\\1', '(?=a)', '(', '(a{99}){9}'])
      expect(refusal(await like(pattern))).toEqual([400, 'invalid_input', 'text_like']);
  });
});

describe('the strict API', () => {
  it("points to the dialect when it meets json-server's habits, and only then", async () => {
    const { api } = await start();
    const answers = [
      await api.get('/todos?_limit=5'),
      await api.post('/todos', { title: 'A', userId: 1 }),
      await api.delete('/todos/a1b2'),
      await api.get('/tasks'),
      await api.post('/todos', { title: 5 }),
      await api.get('/todos/9'),
    ];
    expect(answers.map(({ body }) => body.detail.includes('/compat'))).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it('reads and writes extra, as GraphQL does', async () => {
    const { api } = await start();
    const todo = await api.add('A', { extra: { a: [1] } });
    expect((await api.change(todo, { title: 'B' })).extra).toEqual({ a: [1] });
    const query = 'mutation { updateTodo(id: 1, input: { extra: { b: { c: 2 } } }) { extra } }';
    expect((await api.ok('POST', '/graphql', { query })).data.updateTodo).toEqual({ extra: { b: { c: 2 } } });
    expect((await api.change(todo, { extra: null })).extra).toEqual({});
    expect(refusal(await api.patch(todo.url, { extra: [] }))).toEqual([400, 'invalid_input', 'extra']);
  });
});

describe('tickbox json-server', () => {
  function fileWith(content: string | Buffer) {
    const file = scratch('db.json');
    writeFileSync(file, content);
    return file;
  }

  it('serves the dialect at the root, follows edits to the file, and never writes it', async () => {
    const content = (text: string) =>
      JSON.stringify({
        tasks: [
          { id: 1, text },
          { id: 2, text: 'Two' },
        ],
        users: [],
      });
    const [file, database] = [
      fileWith(Buffer.from(`\ufeff${content('One')}`, 'utf16le')),
      await newDatabase(),
    ];
    const first = await spawnServer(['-w', file, '--database', database, '-d', '1'], {
      subcommand: 'json-server',
    });
    const url = /dialect is on (\S+)/.exec(first.output.stdout)![1]!;
    const root = new Client(url, {}, false);
    expect(first.output.stdout).toContain(`${url}/tasks\n  ${url}/users\n`);
    expect((await root.post('/tasks/', { text: 'Three' })).headers.location).toBe(`${url}/tasks/3`);
    await root.ok('PATCH', '/tasks/2', { text: 'Changed' });
    expect([
      await root.status('/../lists'),
      await root.with({ host: 'evil.example' }).status('/tasks'),
    ]).toEqual([404, 403]);

    writeFileSync(file, '{"tasks": [');
    await expect.poll(() => first.output.stdout, { timeout: 20_000 }).toContain('was not stored');
    writeFileSync(file, content('Edited'));
    await expect.poll(() => first.api.titles(), { timeout: 20_000 }).toEqual(['Edited', 'Changed', 'Three']);
    first.child.kill();
    expect(await first.exited).toEqual([0, null]);

    expect((await tickbox(['json-server', file, '-p', '0', '--database', database])).code).toBe(0);
    expect(await (await start({ database })).api.titles()).toEqual(['Edited', 'Changed', 'Three']);
    expect(readFileSync(file, 'utf8')).toBe(content('Edited'));
  });

  it.each([
    ['{\n"todos": [\n{"id": 1,}\n]}', /Line 3: this is not valid JSON/],
    ['{"todos": [\n{"id": 1},\n{"id": "1"}]}', /Line 3: the id "1" is also on line 2/],
    ['[{"id": 1}]', /must be an object of arrays/],
    [
      `{"users": [{}],\n"todos": [{},\n{"big": "${'x'.repeat(70_000)}"}]}`,
      /Line 3: extra must be at most 64 KiB/,
    ],
  ])('refuses a broken seed with its line and cause, and stores nothing (%#)', async (content, cause) => {
    const database = await newDatabase();
    const result = await tickbox(['json-server', fileWith(content), '-p', '0', '--database', database]);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
    const { api } = await start({ database });
    expect([await api.titles(), await api.status('/compat/users')]).toEqual([[], 404]);
  });

  it.each([
    [['--routes', 'routes.json'], '--routes'],
    [['-m', 'a.js', 'b.js'], '--middlewares'],
    [['--ro'], '--read-only'],
    [['db.js'], 'db.js is a script'],
  ])('refuses %j by name', async (args, name) => {
    expect(await tickbox(['json-server', '-p', '0', ...args])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(name),
    });
  });
});

describe('a refused origin', () => {
  const preflight = (api: Client, origin: string) =>
    api.with({ origin, 'access-control-request-method': 'POST' }).send('OPTIONS', '/todos');

  it('is told the flag that would allow it, which is logged once', async () => {
    const { api, logs } = await start();
    for (let turn = 0; turn < 2; turn++) {
      const answer = await preflight(api, 'http://192.168.1.5:5173');
      expect(refusal(answer)).toEqual([403, 'origin_not_allowed']);
      expect(answer.body.detail).toContain('--cors-origins http://192.168.1.5:5173');
    }
    expect(logs.filter(({ level }) => level === 'warn').map(({ msg }) => msg)).toEqual([
      expect.stringContaining('--cors-origins http://192.168.1.5:5173'),
    ]);
    expect((await preflight(api, 'null')).body.detail).toContain('Serve the page from localhost');
    await expect(start({ corsOrigins: 'null' })).rejects.toThrow('sandboxed frame');
  });

  it('is not one under localhost, nor an app scheme that is listed', async () => {
    const statuses = (api: Client, ...origins: string[]) =>
      Promise.all(origins.map(async (origin) => (await preflight(api, origin)).status));
    const { api } = await start();
    expect(
      await statuses(
        api,
        'http://my.app.localhost:5173',
        'https://tauri.localhost',
        'http://a.localhost.example',
        'http://notlocalhost',
      ),
    ).toEqual([204, 204, 403, 403]);
    expect(await api.with({ host: 'api.localhost:3000' }).status('/todos')).toBe(200);
    const apps = (await start({ corsOrigins: 'capacitor://localhost,tauri://' })).api;
    expect(await statuses(apps, 'capacitor://localhost', 'tauri://localhost', 'ionic://localhost')).toEqual([
      204, 204, 403,
    ]);
  });
});
