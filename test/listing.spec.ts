import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PRIORITIES } from '../src/shared/priority.js';
import { SORTS } from '../src/todos/querying/todo-sort.js';
import { shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { sharedList } from './support/sharing.js';

const startShared = shareServer();

describe('GET /todos', () => {
  it('filters and sorts', async () => {
    const { api } = await startShared();
    await api.add('a', { order: 3, priority: 'low', completed: true });
    await api.add('b', { order: 1, priority: 'high' });
    await api.add('c', { order: 1, priority: 'medium' });
    await api.add('d', { order: 2, priority: 'high', completed: true });

    const expected = {
      '': 'bcda',
      'sort=-order': 'adcb',
      'sort=priority': 'acbd',
      'sort=-createdAt': 'dcba',
      'completed=false': 'bc',
      'completed=true&priority=high': 'd',
      'priority=none': '',
      'limit=2': 'bc',
    };
    for (const [query, titles] of Object.entries(expected))
      expect((await api.titles(query)).join(''), query).toBe(titles);
  });

  it('counts on request, and links to a next page only when there is one', async () => {
    const { api } = await startShared();
    for (const title of 'abc') await api.add(title);

    const { headers } = await api.get('/todos?limit=2&count=true');
    expect([headers['x-total-count'], headers.link]).toEqual([
      '3',
      expect.stringContaining(`<${api.url}/todos?limit=2`),
    ]);
    const whole = await api.get('/todos?limit=3');
    expect([whole.headers['x-total-count'], whole.headers.link]).toEqual([undefined, undefined]);
  });

  it('refuses a cursor from another sort', async () => {
    const { api } = await startShared();
    for (const title of 'ab') await api.add(title);
    const cursor = /cursor=([\w-]+)/.exec(String((await api.get('/todos?limit=1')).headers.link))![1];
    expect(refusal(await api.get(`/todos?sort=priority&cursor=${cursor}`))).toEqual([
      400,
      'invalid_input',
      'cursor',
    ]);
  });

  it('skips and repeats no unchanged todo while others are written', async () => {
    const { api } = await startShared();
    const fields = fc.record({
      order: fc.constantFrom(-1, 0, 0.5, 1),
      priority: fc.constantFrom(...PRIORITIES),
    });
    const run = fc.asyncProperty(
      fc.array(fields, { minLength: 3, maxLength: 12 }),
      fc.array(fields, { maxLength: 4 }),
      fc.constantFrom(...SORTS),
      fc.integer({ min: 1, max: 4 }),
      async (steady, intruders, sort, limit) => {
        await api.delete('/todos');
        await Promise.all(steady.map((todo) => api.add('steady', todo)));
        const expected = await api.read(`/todos?sort=${sort}`);
        const waiting = [...intruders];
        let last = await api.add('intruder', { order: -1 });

        const seen = await api.walk(`/todos?sort=${sort}&limit=${limit}`, async () => {
          if (waiting.length === 0) return;
          await api.delete(last.url);
          last = await api.add('intruder', waiting.pop());
        });
        expect(seen.filter(({ title }) => title === 'steady')).toEqual(expected);
      },
    );
    await fc.assert(run, { seed: 1, numRuns: 25 });
  });
});

describe('a page that is asked for again', () => {
  it("shows another process's changes, its own base URL, and nothing of a list that was lost", async () => {
    const { ann, bob, listId, database } = await sharedList();
    const elsewhere = (await start({ database })).api.as(ann.accessToken);
    const [one, two] = [await ann.add('One', { listId }), await ann.add('Two', { listId })];
    expect([await bob.read('/todos'), await bob.read('/todos')]).toEqual([
      [one, two],
      [one, two],
    ]);

    await elsewhere.change(one, { title: 'Changed', order: 3 });
    expect(await bob.titles()).toEqual(['Two', 'Changed']);
    const [named] = await bob.with({ host: 'todo.example' }).read('/todos');
    expect(named).toEqual({ ...two, url: `http://todo.example/todos/${two.id}` });

    await elsewhere.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    expect(await bob.read('/todos')).toEqual([]);
  });
});
