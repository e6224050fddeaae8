import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { copyOfCheckout } from '../support/checkout.js';
import type { Client } from '../support/client.js';
import { scratch } from '../support/scratch.js';

type Checkout = ReturnType<typeof copyOfCheckout>;

/** Each has a `place`, which no field takes at first. */
const FILES = [
  JSON.stringify([{ title: 'In an array', place: 'Garden' }]),
  JSON.stringify([{ id: 1, title: 'With notes', notes: 'First', listId: 1, place: 'Shed', size: 2 }]),
  JSON.stringify({
    format: 'tickbox',
    version: 1,
    todos: [{ id: 1, title: 'In an export', place: 'Attic' }],
  }),
  JSON.stringify([{ name: 'From another app', done: false, place: 'Cellar' }]),
  'title,place,size\nIn a table,Porch,3\n',
];

/** Makes the changes that the guide shows. Each block names its file, and adds lines after one that is there. */
function applyGuide({ edit }: Checkout) {
  const guide = readFileSync('docs/extending.md', 'utf8');
  const blocks = [...guide.matchAll(/^```diff\n--- (.+)\n (.+\n)((?:\+.*\n)+)```/gm)];
  expect(blocks).toHaveLength(guide.split('```diff').length - 1);
  for (const [, path, line, added] of blocks) {
    edit(path!, (text) => {
      expect(text, `docs/extending.md shows a line that ${path} no longer has`).toContain(line);
      return text.replace(line!, () => line + added!.replace(/^\+/gm, ''));
    });
  }
}

const importFile = (api: Client, file: string, query = '') =>
  api.with({ 'content-type': 'text/plain' }).ok('POST', `/import${query}`, file);

describe('following docs/extending.md', () => {
  it('adds a field, a filter and a column, and leaves earlier data alone', { timeout: 900_000 }, async () => {
    const checkout = copyOfCheckout();
    const database = scratch('db.sqlite');
    const before = await checkout.serve(database);
    for (const file of FILES) expect(await importFile(before.api, file), file).toMatchObject({ created: 1 });
    const record = await before.api.ok('POST', '/compat/todos', { title: 'From an app', place: 'Its own' });
    const records = await before.api.read('/compat/todos');
    await before.stop();

    applyGuide(checkout);
    await checkout.run('npm', 'run', 'migration:generate', '--', 'todo-place');
    await checkout.run('npm', 'run', 'generate');
    const { api } = await checkout.serve(database);

    // What was imported before is not imported again.
    for (const file of FILES) expect(await importFile(api, file), file).toMatchObject({ created: 0 });

    // The json-server app's key is still its own, in what it stored and in what it writes.
    expect(await api.read('/compat/todos')).toEqual(records);
    const path = `/compat/todos/${record.id}`;
    expect(await api.ok('PATCH', path, { place: 'Moved' })).toEqual({ ...record, place: 'Moved' });
    expect(await api.read(`/todos/${record.id}`)).toMatchObject({ title: 'From an app', place: null });
    await api.change(record, { place: 'Kitchen' });
    expect(await api.read(path)).toEqual({ ...record, place: 'Moved' });

    // The field is a field everywhere else.
    expect(await api.titles('place=Kitchen')).toEqual(['From an app']);
    expect(
      await api.ok('POST', '/graphql', { query: '{ todos(place: "Kitchen") { items { place } } }' }),
    ).toEqual({
      data: { todos: { items: [{ place: 'Kitchen' }] } },
    });
    expect((await api.read('/changes')).changes.at(-1).data).toMatchObject({ place: 'Kitchen' });
    const table = (await api.get('/export?format=csv')).text;
    expect(table).toMatch(/,comments,start,place,revision\r\n/);
    await importFile(api, table.replace('Kitchen', 'Hall'), '?mode=update');
    expect(await api.titles('place=Hall')).toEqual(['From an app']);

    const weekly = await api.add('Weekly', { place: 'Gym', due: '2027-03-01', recurrence: 'FREQ=WEEKLY' });
    const { nextId } = await api.change(weekly, { completed: true });
    expect(await api.read(`/todos/${nextId}`)).toMatchObject({ place: 'Gym' });

    for (const format of ['json', 'csv']) {
      const other = await checkout.serve(':memory:');
      await importFile(other.api, (await api.get(`/export?format=${format}`)).text);
      expect(await other.api.titles('place=Hall'), format).toEqual(['From an app']);
      await other.api.ok('DELETE', '/todos?place=Hall');
      expect(await other.api.titles()).toHaveLength(FILES.length + 2);
    }
  });
});
