import { describe, expect, it, vi } from 'vitest';
import { Schedule } from '../src/common/events/schedule.js';
import { nowInMs } from '../src/common/time/clock.js';
import { DAY } from '../src/common/time/instant.js';
import { Workers } from '../src/common/workers/workers.js';
import { BacklogRepository } from '../src/sync/log/backlog.repository.js';
import { PlacementService } from '../src/todos/outline/placement.service.js';
import { setClock, shareServer, start } from './support/app.js';
import { type Client, refusal } from './support/client.js';
import { sharedList } from './support/sharing.js';

const startShared = shareServer();

/** One todo with so many subtasks, each with one of its own. */
async function importTree(api: Client, count: number, fields: object = {}, query = '') {
  const below = Array.from({ length: 2 * count }, (_, n) => ({
    id: n + 1,
    title: 'Subtask',
    parentId: n < count ? 0 : n + 1 - count,
  }));
  await api.ok('POST', `/import${query}`, { todos: [{ id: 0, title: 'Top', ...fields }, ...below] });
}
const count = async (api: Client, query = '') =>
  Number((await api.get(`/todos?limit=1&count=true&${query}`)).headers['x-total-count']);

describe('long work', () => {
  it('takes a large tree to the trash and back, whole', async () => {
    const { api } = await startShared();
    await importTree(api, 520);
    await api.ok('DELETE', '/todos/1');
    expect(await count(api)).toBe(0);
    await api.ok('POST', '/todos/1/restore');
    expect([await count(api), await count(api, 'parentId=none')]).toEqual([1041, 1]);
  });

  it('leaves a list whose deletion was interrupted, to be deleted again', async () => {
    const { app, ann, bob, listId } = await sharedList();
    await importTree(ann, 100, {}, `?listId=${listId}`);
    const { cursor } = await bob.read('/changes');
    const placement = app.get(PlacementService);
    vi.spyOn(placement, 'moveToList')
      .mockImplementationOnce(placement.moveToList.bind(placement))
      .mockRejectedValueOnce(new Error('Crash'));

    expect((await ann.delete(`/lists/${listId}`)).status).toBe(500);
    await ann.ok('DELETE', `/lists/${listId}`);

    const { changes } = await bob.read(`/changes?since=${cursor}`);
    expect(new Set(changes.map(({ op, type, id }: any) => op === 'delete' && `${type} ${id}`)).size).toBe(
      202,
    );
    await ann.ok('POST', '/todos/1/restore');
    expect(await count(ann)).toBe(201);
  });

  it('tells a former member of everything, also of what moved away before a crash was mended', async () => {
    const { app, ann, bob, listId } = await sharedList(startShared);
    const [, moved] = [await ann.add('Stays', { listId }), await ann.add('Moves', { listId })];
    const { cursor } = await bob.read('/changes');
    vi.spyOn(app.get(BacklogRepository), 'findRowsInList').mockRejectedValueOnce(new Error('Crash'));
    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    await ann.change(moved, { listId: 1 });

    await app.get(Schedule).runAll();

    const { changes } = await bob.read(`/changes?since=${cursor}`);
    expect(changes.map(({ op, type, id }: any) => `${op} ${type} ${id}`).sort()).toEqual([
      `delete list ${listId}`,
      'delete todo 1',
      'delete todo 2',
    ]);
  });

  it('is refused in a batch that would copy more than 5,000 subtasks, and nothing is kept', async () => {
    const { api } = await startShared();
    await importTree(api, 2501, { due: '2027-01-01', recurrence: 'FREQ=WEEKLY' });
    const operations = [
      { op: 'create', data: { title: 'New' } },
      { op: 'update', id: 1, data: { completed: true } },
    ];

    expect(refusal(await api.post('/todos/batch', { operations }))).toEqual([
      413,
      'too_many_subtasks',
      'operations[1].id',
    ]);
    expect(await count(api)).toBe(5003);
  });

  it('reads an import with an Idempotency-Key before it holds up any write', async () => {
    const { app, api } = await startShared();
    const workers = app.get(Workers);
    const runInChunks = workers.runInChunks.bind(workers);
    vi.spyOn(workers, 'runInChunks').mockImplementationOnce(async function* (...args) {
      yield* runInChunks(...args);
      await api.add('Meanwhile');
    });

    await api.with({ 'idempotency-key': 'k' }).ok('POST', '/import', 'Imported');

    expect(await api.titles()).toEqual(['Meanwhile', 'Imported']);
  });
});

describe('a todo', () => {
  it("that an editor moves away leaves a whole copy in its list's trash", async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const todo = await ann.add('Precious', { listId, notes: 'Mine' });
    const subtask = await ann.add('Part', { parentId: todo.id });
    await ann.ok('POST', `${subtask.url}/comments`, { body: 'Said' });

    await bob.change(todo, { title: 'Taken', listId: (await bob.read('/lists'))[0].id });

    const copy = (await ann.read('/todos?trashed=true'))[0];
    expect(await ann.ok('POST', `${copy.url}/restore`)).toMatchObject({
      title: 'Precious',
      notes: 'Mine',
      listId,
    });
    const [part] = await ann.read(`/todos?parentId=${copy.id}`);
    expect(await ann.read(`${part.url}/comments`)).toMatchObject([{ body: 'Said', author: { id: ann.id } }]);
    await ann.change(copy, { listId: 1 });
    expect(await ann.titles('trashed=true')).toEqual([]);
  });

  it('names no next that is gone for good', async () => {
    const { api } = await startShared();
    const todo = await api.add('Daily', { due: '2027-01-01', recurrence: 'FREQ=DAILY' });
    await api.ok('DELETE', `/todos/${(await api.change(todo, { completed: true })).nextId}`);
    await api.ok('DELETE', '/trash');

    expect(await api.read(todo.url)).toMatchObject({ nextId: null, version: 3 });
  });
});

it("an idle reader's cursor outlives the clearing of others' entries", async () => {
  const { app, api, signUp } = await start();
  const { cursor } = await api.read('/changes');
  await (await signUp('ann')).add('Theirs');
  setClock(nowInMs() + 31 * DAY);
  await app.get(Schedule).runAll();

  expect(await api.read(`/changes?since=${cursor}`)).toEqual({ changes: [], cursor, more: false });
});
