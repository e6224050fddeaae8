import { describe, expect, it } from 'vitest';
import { start } from './support/app.js';
import type { Client } from './support/client.js';
import { sharedList } from './support/sharing.js';

/** The first answer is not kept, the second is, and the third comes from what was. */
async function readUntilKept(api: Client, path = '/todos') {
  const first = await api.read(path);
  expect([await api.read(path), await api.read(path)]).toEqual([first, first]);
}

describe('a page that has been kept', () => {
  it("shows another process's writes at once", async () => {
    const { api, database } = await start();
    const other = (await start({ database })).api;
    const [one, two] = [await api.add('One'), await api.add('Two')];
    await readUntilKept(api);

    await other.change(one, { title: 'Changed' });
    expect(await api.titles()).toEqual(['Changed', 'Two']);
    await other.add('Three');
    await other.ok('DELETE', `/todos/${two.id}`);
    expect(await api.titles()).toEqual(['Changed', 'Three']);
  });

  it('is lost with its list', async () => {
    const { ann, bob, listId } = await sharedList();
    await ann.add('Shared', { listId });
    await readUntilKept(bob);

    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    expect(await bob.read('/todos')).toEqual([]);
  });

  it('has the URLs of each base', async () => {
    const { signUp } = await start({ trustProxy: true });
    const ann = await signUp('ann');
    const todo = await ann.add('One');
    await readUntilKept(ann);

    const proxied = ann.with({ 'x-forwarded-proto': 'https', 'x-forwarded-host': 'localhost:8443' });
    expect(await proxied.read('/todos')).toEqual([{ ...todo, url: 'https://localhost:8443/todos/1' }]);
    expect(await ann.read('/todos')).toEqual([todo]);
  });
});
