import { StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { describe, expect, it } from 'vitest';
import { Events } from '../src/common/events/events.js';
import { TodosChanged } from '../src/todos/todo.events.js';
import { type Person, shareServer } from './support/app.js';
import { assistantOn } from './support/assistant.js';
import { davOf } from './support/dav.js';
import { vtodo } from './support/ical.js';

const start = shareServer();

const CREATE_TODO: Record<string, (ann: Person) => Promise<unknown>> = {
  api: (ann) => ann.ok('POST', '/todos', { title: 'Milk' }),
  'json-server': (ann) => ann.ok('POST', '/compat/todos', { title: 'Milk' }),
  graphql: (ann) =>
    ann.ok('POST', '/graphql', { query: 'mutation { createTodo(input: {title: "Milk"}) { id } }' }),
  async mcp({ url, headers }) {
    const transport = new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } });
    await (await assistantOn(transport)).call('create_todo', { title: 'Milk' });
  },
  async caldav(ann) {
    const dav = await davOf(ann);
    const [inbox] = await ann.read('/lists');
    await dav.save(`${dav.of(inbox)}milk.ics`, vtodo('milk', 'SUMMARY:Milk'));
  },
};

describe("a write's event", () => {
  it.each(Object.entries(CREATE_TODO))('names the user, and %s as its source', async (source, createTodo) => {
    const { app, signUp } = await start();
    const ann = await signUp('ann');
    const published: TodosChanged[] = [];
    app.get(Events).on(TodosChanged, (event) => published.push(event));

    await createTodo(ann);

    expect(published).toMatchObject([{ source, actorId: ann.id, changes: [{ after: { title: 'Milk' } }] }]);
  });
});
