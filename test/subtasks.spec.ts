import { describe, expect, it } from 'vitest';
import { setClock, shareServer } from './support/app.js';
import { type Client, refusal } from './support/client.js';

const startShared = shareServer();

const BAD_PARENT = [400, 'invalid_input', 'parentId'];

async function chain(api: Client, length: number) {
  const todos: any[] = [];
  while (todos.length < length)
    todos.push(await api.add(`Level ${todos.length}`, { parentId: todos.at(-1)?.id }));
  return todos;
}

describe('subtasks', () => {
  it('form no cycle, even from two moves at once', async () => {
    const { api } = await startShared();
    const [a, b] = [await api.add('A'), await api.add('B')];
    const answers = await Promise.all([
      api.patch(a.url, { parentId: b.id }),
      api.patch(b.url, { parentId: a.id }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 400]);
    expect(refusal(await api.patch(a.url, { parentId: a.id }))).toEqual(BAD_PARENT);
  });

  it('have no parent in another list', async () => {
    const { api } = await startShared();
    const { id: listId } = await api.ok('POST', '/lists', { name: 'Other' });
    const [here, there] = [await api.add('Here'), await api.add('There', { listId })];
    expect(refusal(await api.post('/todos', { title: 'New', listId, parentId: here.id }))).toEqual(
      BAD_PARENT,
    );
    expect(refusal(await api.patch(here.url, { parentId: there.id }))).toEqual(BAD_PARENT);
    expect(await api.change(here, { parentId: there.id, listId })).toMatchObject({
      parentId: there.id,
      listId,
    });
  });

  it('go 10 deep, whether created, moved or restored there', async () => {
    const { api } = await startShared();
    const deep = await chain(api, 11);
    const [parent, child] = await chain(api, 2);
    expect(refusal(await api.post('/todos', { title: 'New', parentId: deep[10].id }))).toEqual(BAD_PARENT);
    expect(refusal(await api.patch(parent.url, { parentId: deep[9].id }))).toEqual(BAD_PARENT);

    await api.ok('DELETE', child.url);
    await api.change(parent, { parentId: deep[9].id });
    expect((await api.ok('POST', `${child.url}/restore`)).parentId).toBeNull();
  });

  it('come back with the parent that took them to the trash, and no others, even within a millisecond', async () => {
    const { api } = await startShared();
    setClock('2027-03-01T00:00:00Z');
    const [top] = await chain(api, 3);
    const earlier = await api.add('Earlier', { parentId: top.id });
    await api.add('Below earlier', { parentId: earlier.id });
    for (const { url } of [earlier, top]) await api.ok('DELETE', url);

    expect(await api.titles()).toEqual([]);
    await api.ok('POST', `${top.url}/restore`);
    expect(await api.titles()).toEqual(['Level 0', 'Level 1', 'Level 2']);
  });

  it('come back at the top level while their parent is in the trash', async () => {
    const { api } = await startShared();
    const [, middle] = await chain(api, 3);
    await api.ok('DELETE', '/todos');
    await api.ok('POST', `${middle.url}/restore`);
    await api.ok('DELETE', '/trash');
    expect(await api.read('/todos')).toMatchObject([
      { title: 'Level 1', parentId: null },
      { parentId: middle.id },
    ]);
  });
});
