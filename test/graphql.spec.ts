import { DataSource } from 'typeorm';
import { describe, expect, it, vi } from 'vitest';
import { getFields } from '../src/common/mapping/field.js';
import { TodoDto } from '../src/todos/dto/todo.dto.js';
import { TodosService } from '../src/todos/todos.service.js';
import { start } from './support/app.js';
import type { Client } from './support/client.js';

const ask = async (api: Client, query: string, variables?: object) =>
  (await api.post('/graphql', { query, variables })).body;
const codeOf = async (api: Client, query: string, variables?: object) =>
  (await ask(api, query, variables)).errors?.[0].extensions.code;

describe('GraphQL', () => {
  it('gives the todo that REST gives, and keeps, clears and refuses as REST does', async () => {
    const { api } = await start();
    const all = [...getFields(TodoDto).keys()].join(' ');
    const created = await ask(
      api,
      `mutation { createTodo(input: { title: "A", notes: "Keep", due: "2027-03-01T09:00:00+01:00", priority: high, labels: [" a", "A"] }) { ${all} } }`,
    );
    expect(created).toEqual({
      data: {
        createTodo: { ...(await api.read('/todos/1')), due: '2027-03-01T08:00:00.000Z', labels: ['a'] },
      },
    });

    const update =
      'mutation ($input: UpdateTodoInput!, $version: Int) { updateTodo(id: 1, input: $input, version: $version) { notes due } }';
    expect(await ask(api, update, { input: { due: null }, version: 1 })).toEqual({
      data: { updateTodo: { notes: 'Keep', due: null } },
    });
    expect(await codeOf(api, update, { input: {}, version: 1 })).toBe('version_conflict');
    expect((await ask(api, update, { input: { title: null } })).errors).toMatchObject([
      { path: ['updateTodo'], extensions: { code: 'invalid_input', errors: [{ field: 'title' }] } },
    ]);
    for (const query of [
      '{ todo(id: 0) { id } }',
      '{ nothing }',
      '{',
      'mutation { addComment(todoId: 1, body: " ") { id } }',
      '{ ...A } fragment A on Query { ...A }',
      'subscription { me }',
    ]) {
      expect(await codeOf(api, query), query).toBe('invalid_input');
    }
    expect(await codeOf(api.with({ origin: 'https://elsewhere.example' }), '{ me { id } }')).toBe(
      'origin_not_allowed',
    );
  });

  it('filters and pages', async () => {
    const { api } = await start();
    for (const title of ['A', 'B', 'C', 'D']) await api.add(title, { completed: title === 'C' });
    const page = async (cursor: unknown) =>
      (
        await ask(
          api,
          'query ($cursor: String) { list(id: 1) { todos(completed: false, sort: "-order", limit: 2, cursor: $cursor) { items { title } nextCursor totalCount } } }',
          { cursor },
        )
      ).data.list.todos;
    const first = await page(null);
    expect([first, await page(first.nextCursor)]).toEqual([
      { items: [{ title: 'D' }, { title: 'B' }], nextCursor: expect.any(String), totalCount: 3 },
      { items: [{ title: 'A' }], nextCursor: null, totalCount: 3 },
    ]);
  });

  it('takes as many SQL queries for 100 todos as for one', async () => {
    const { api, app } = await start();
    const todos = Array.from({ length: 200 }, (_, n) => ({
      id: n,
      title: 'Todo',
      parentId: n % 2 ? n - 1 : null,
      assignedToMe: true,
      comments: [{ body: 'Hello' }],
    }));
    await api.ok('POST', '/import', { todos });
    const logged = vi.spyOn(app.get(DataSource).logger, 'logQuery');
    const comments = [{ body: 'Hello', author: { name: 'Local user' } }];
    const queriesFor = async (limit: number) => {
      logged.mockClear();
      const { data } = await ask(
        api,
        `{ todos(parentId: "none", limit: ${limit}) { items { list { name } assignee { id } ...C subtasks { ...C } } } } fragment C on Todo { comments { body author { name } } }`,
      );
      expect(data.todos.items).toEqual(
        Array(limit).fill({
          list: { name: 'Inbox' },
          assignee: { id: 1 },
          comments,
          subtasks: [{ comments }],
        }),
      );
      return logged.mock.calls.length;
    };
    expect([await queriesFor(1), await queriesFor(100)]).toEqual([10, 10]);
  });

  it('refuses a query past its depth or cost before it runs, and allows introspection', async () => {
    const { api, app } = await start();
    const list = vi.spyOn(app.get(TodosService), 'list');
    const repeated = (count: number, make: (n: number) => string) =>
      Array.from({ length: count }, (_, n) => make(n)).join(' ');

    expect(await codeOf(api, `{ todos { items { ${'subtasks { '.repeat(8)} id ${'}'.repeat(8)} } } }`)).toBe(
      'query_too_deep',
    );
    for (const query of [
      `{ ${repeated(100, (n) => `a${n}: todos { nextCursor }`)} }`,
      `{ ${repeated(1000, (n) => `a${n}: me { id }`)} }`,
      'query ($n: Int = 1000) { todos(limit: $n) { items { list { todos { items { id } } } } } }',
      `{ todos { items { ...F0 } } } ${repeated(60, (n) => `fragment F${n} on Todo { id ...F${n + 1} ...F${n + 1} }`)}`,
    ]) {
      expect(await codeOf(api, query)).toBe('query_too_costly');
    }
    expect(list).not.toHaveBeenCalled();
    expect(
      await ask(
        api,
        `{ __schema { types { fields { type { ${'ofType { '.repeat(9)} name ${'}'.repeat(9)} } } } } }`,
      ),
    ).toEqual({ data: expect.any(Object) });
  });

  it('does not describe its own fault', async () => {
    const { api, app } = await start();
    vi.spyOn(app.get(TodosService), 'get').mockRejectedValue(new Error('Inner workings'));
    const { text, body } = await api.post('/graphql', { query: '{ todo(id: 1) { id } }' });
    expect([body.errors[0].extensions.code, text.includes('Inner')]).toEqual(['internal_error', false]);
  });
});
