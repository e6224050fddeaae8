import { type ClientOptions, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, it } from 'vitest';
import { setClock, start } from './support/app.js';
import { assistantOn } from './support/assistant.js';
import { anInstant, type Client, refusal } from './support/client.js';
import { MAIN, tickbox } from './support/command.js';
import { newDatabase } from './support/database.js';

const overHttp = ({ url, headers }: Client, options?: ClientOptions) =>
  assistantOn(
    new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }),
    options,
  );
const overStdio = (...args: string[]) =>
  assistantOn(
    new StdioClientTransport({
      command: process.execPath,
      args: [MAIN, 'mcp', ...args],
      env: process.env as never,
    }),
  );

/** The fields of `Schema` in the Gemini API, for each type. Cursor needs no more than that `type` is one word. */
const KEYWORDS: Record<string, string[]> = {
  string: ['enum', 'minLength', 'maxLength'],
  integer: ['minimum', 'maximum'],
  number: ['minimum', 'maximum'],
  boolean: [],
  array: ['items', 'minItems', 'maxItems'],
  object: ['properties', 'required'],
};

function expectPortable({ type, description, ...schema }: any, path: string) {
  expect(Object.keys(KEYWORDS), path).toContain(type);
  expect(KEYWORDS[type], path).toEqual(expect.arrayContaining(Object.keys(schema)));
  for (const choice of schema.enum ?? []) expect(choice, path).toMatch(/./);
  if (type === 'array') expectPortable(schema.items, `${path}[]`);
  if (type !== 'object') return;
  expect(Object.keys(schema.properties), path).not.toEqual([]);
  for (const [name, property] of Object.entries(schema.properties))
    expectPortable(property, `${path}.${name}`);
}

describe('an assistant', () => {
  it.each(['legacy', 'auto'] as const)('works through a day, with %s negotiation', async (mode) => {
    const { api } = await start();
    setClock('2027-03-01T20:00:00Z');
    await api.ok('PATCH', '/users/me', { timeZone: 'Asia/Tokyo' });
    const { call, errors } = await overHttp(api, { versionNegotiation: { mode } });
    const today = { today: '2027-03-02', weekday: 'Tuesday', time: '05:00', timeZone: 'Asia/Tokyo' };

    const { list } = await call('create_list', { name: 'Home' });
    const notes = 'n'.repeat(300);
    await call('create_todo', { title: 'Late', due: '2027-02-27', notes, labels: ['a', 'A'] });
    const { todo } = await call('quick_add', { text: 'Feed the cat every day at 9am #Home' });
    await call('create_todo', { title: 'Later', due: '2027-03-03' });

    const late = { id: 1, title: 'Late', listId: 1, completed: false, due: '2027-02-27', labels: ['a'] };
    const { nextCursor: cursor, ...first } = await call('get_agenda', { limit: 1 });
    expect(first).toEqual({ ...today, todos: [{ ...late, notesPreview: `${'n'.repeat(200)}…` }] });
    expect(await call('get_agenda', { cursor })).toEqual({ ...today, todos: [todo] });
    expect(todo).toMatchObject({
      title: 'Feed the cat',
      listId: list.id,
      dueLocal: '2027-03-02 09:00',
      recurrence: 'FREQ=DAILY',
    });

    await call('postpone_todo', { id: todo.id, due: '2027-03-02T18:00:00+09:00' });
    const { nextId } = (await call('complete_todo', { id: todo.id })).todo;
    expect((await api.read(`/todos/${nextId}`)).due).toBe('2027-03-03T00:00:00.000Z');

    await call('update_todo', { id: 1, due: null, priority: 'high' });
    await call('add_comment', { todoId: 1, body: 'Soon' });
    await call('trash_todo', { id: 1 });
    expect(await call('find_todos', { trashed: true, label: ['a'], count: true })).toMatchObject({
      total: 1,
      todos: [{ id: 1 }],
    });
    await call('restore_todo', { id: 1 });
    expect(await call('get_todo', { id: 1 })).toEqual({
      ...today,
      todo: { ...late, due: undefined, notes, priority: 'high' },
      comments: [{ author: 'Local user', createdAt: anInstant, body: 'Soon' }],
    });
    expect((await call('list_lists')).lists).toEqual(await api.read('/lists'));
    expect(errors).toEqual([]);
  });

  it("gets schemas with all of REST's fields, in under 16 kB, and refusals that say what to do", async () => {
    const { api } = await start();
    const { tools, refused } = await overHttp(api);
    const all = await tools();
    const fieldsOfTool = (name: string) =>
      Object.keys(all.find((tool) => tool.name === name)!.inputSchema.properties!).sort();
    const { paths, components } = await api.read('/openapi.json');

    expect(fieldsOfTool('create_todo')).toEqual(
      Object.keys(components.schemas.CreateTodoDto.properties).sort(),
    );
    expect(fieldsOfTool('find_todos')).toEqual(
      paths['/todos'].get.parameters
        .filter((each: any) => each.in === 'query')
        .map(({ name }: any) => name)
        .sort(),
    );
    expect(Buffer.byteLength(JSON.stringify(all))).toBeLessThan(16_000);
    expect(all.filter(({ annotations }) => annotations!.destructiveHint).map(({ name }) => name)).toEqual([
      'update_todo',
      'postpone_todo',
      'trash_todo',
    ]);
    expect(await refused('create_todo', { title: 'A', due: 'tomorrow', tags: [] })).toMatch(
      /^due must be a day.*; tags is not a known field\. Correct/,
    );
    expect(await refused('complete_todo', { id: 9 })).toMatch(/^There is no such todo\. Look the id up/);
    expect(await api.titles()).toEqual([]);
  });

  it('gets schemas that Cursor and Gemini take', async () => {
    const { tools } = await overHttp((await start()).api);

    for (const { name, inputSchema } of await tools()) expectPortable(inputSchema, name);
  });

  it('clears fields by name or with null, and gives extra as text or as an object', async () => {
    const { api } = await start();
    const { call, refused } = await overHttp(api);
    const dates = { due: '2027-03-02', start: '2027-03-01' };
    const { id } = (await call('create_todo', { title: 'A', ...dates, extra: '{"a":1}' })).todo;
    const read = () => api.read(`/todos/${id}`);

    expect(await refused('update_todo', { id, ...dates, clear: ['due'] })).toMatch(/^due cannot be both/);
    expect(await refused('update_todo', { id, clear: ['title'] })).toMatch(/must be one of due, start/);
    for (const extra of ['{a', '[]'])
      expect(await refused('update_todo', { id, extra })).toMatch(/^extra must be a JSON object/);
    expect(await read()).toMatchObject({ ...dates, extra: { a: 1 }, version: 1 });

    await call('update_todo', { id, clear: ['start'] });
    expect(await read()).toMatchObject({ ...dates, start: null });
    await call('update_todo', { id, due: null, extra: { b: 2 } });
    expect(await read()).toMatchObject({ due: null, extra: { b: 2 } });
  });

  it('cannot be played by another web site, with a key or without', async () => {
    const { api, signUp } = await start();
    for (const caller of [api, await signUp('ann')]) {
      const answer = await caller
        .with({ origin: 'https://other.example' })
        .post('/mcp', { jsonrpc: '2.0', id: 1, method: 'ping' });
      expect(refusal(answer)).toEqual([403, 'origin_not_allowed']);
    }
  });
});

describe('tickbox mcp', () => {
  it('writes the protocol alone, and answers all that was asked before its input ended', async () => {
    const hello = {
      protocolVersion: '2025-06-18',
      capabilities: {},
      clientInfo: { name: 'test', version: '1' },
    };
    const input = [
      { id: 1, method: 'initialize', params: hello },
      { method: 'notifications/initialized' },
      { id: 2, method: 'tools/call', params: { name: 'create_todo', arguments: { title: 'Piped' } } },
    ].map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);

    const { code, stdout, stderr } = await tickbox(
      ['mcp', '--database', await newDatabase()],
      input.join(''),
    );

    expect([code, stderr]).toEqual([0, '']);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { id: 1, result: { serverInfo: { name: 'tickbox' } } },
      { id: 2, result: { content: [{ text: expect.stringContaining('"title":"Piped"') }] } },
    ]);
  });
  it('serves a database, and a server with a key that only reads', async () => {
    const { api, database, signUp } = await start({ anonymous: false });
    const ann = await signUp('ann');
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Assistant', scope: 'read' });
    const [direct, remote] = await Promise.all([
      overStdio('--database', database, '--user', ann.email),
      overStdio('--url', api.url, '--token', key),
    ]);

    const { todo } = await direct.call('create_todo', { title: '牛乳' });

    expect((await remote.call('find_todos')).todos).toEqual([todo]);
    expect((await remote.tools()).map(({ name, annotations }) => annotations!.readOnlyHint && name)).toEqual([
      'get_agenda',
      'find_todos',
      'get_todo',
      'list_lists',
    ]);
    expect(await remote.refused('trash_todo', { id: todo.id })).toContain('can only read');
    expect([direct.errors, remote.errors]).toEqual([[], []]);
    expect(await tickbox(['mcp', '--url', api.url, '--token', 'tbx_wrong'])).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('not valid'),
    });
  });
});
