import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { outlineOf } from '../../../test/support/outline.js';
import { ann, aTodo, EARLIER, freezeTime } from '../../../test/support/samples.js';
import { getIds } from '../../common/database/ids.js';
import { Transactions } from '../../common/database/transactions.js';
import { TodoExtensions } from '../extensions/todo-extensions.js';
import { WriteBudget } from '../outline/write-budget.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { PurgeService } from '../trash/purge.service.js';
import { RepeatService } from './repeat.service.js';
import { SeriesRepository } from './series.repository.js';

const weekly = { due: '2027-03-01', recurrence: 'FREQ=WEEKLY', seriesStart: '2027-03-01', occurrence: 1 };

/** Todo 1 repeats weekly. New todos get ids from 101. */
async function setUp(first: Partial<Todo>, ...others: Partial<Todo>[]) {
  const { service, mock, module } = await createUnit(
    RepeatService,
    SubtreeService,
    PurgeService,
    WriteBudget,
    TodoExtensions,
  );
  const { todos, whole, copyIds } = outlineOf(mock, { ...weekly, ...first }, ...others);
  const byId = (id: number) => todos.find((todo) => todo.id === id)!;
  mock(TodosRepository).findByIdsUnchecked.mockImplementation(whole);
  mock(TodosRepository).find.mockImplementation((_, id) => Promise.resolve(byId(id)));
  mock(SeriesRepository).findLinks.mockImplementation(whole);
  mock(SeriesRepository).findChain.mockImplementation((id) => whole([id]));
  mock(SeriesRepository).findLiveIds.mockImplementation(async (ids) => getIds(await whole(ids)));
  const run = (action: 'tick' | 'untick') =>
    module.get(Transactions).run(async () => (byId(1).nextId = await service[action](ann, { ...byId(1) })));
  return { run, todos, byId, copyIds, extensions: module.get(TodoExtensions) };
}

describe('RepeatService', () => {
  freezeTime();

  it('follows a todo with an unticked copy, whose dates move on from where the series had it', async () => {
    const { run, byId } = await setUp({
      completed: true,
      start: '2027-02-27',
      due: '2027-03-03',
      seriesDue: '2027-03-01',
    });

    expect(await run('tick')).toBe(101);
    expect(byId(101)).toEqual(
      aTodo({ ...weekly, id: 101, version: 1, start: '2027-03-06', due: '2027-03-08', occurrence: 2 }),
    );
  });

  it.each([
    ['does not repeat', { recurrence: null }],
    ['is the last of its series', { recurrence: 'FREQ=WEEKLY;COUNT=1' }],
  ])('creates and closes nothing after a todo that %s', async (_what, values) => {
    const { run, todos } = await setUp(values, { id: 2, parentId: 1 });

    expect(await run('tick')).toBeNull();
    expect(todos.slice(1)).toEqual([aTodo({ id: 2, parentId: 1 })]);
  });

  it('counts from the time of a completion that happened elsewhere', async () => {
    const { run, byId } = await setUp({ repeatFrom: 'completion', completedAt: '2027-02-25T10:00:00.000Z' });

    await run('tick');

    expect(byId(101).due).toBe('2027-03-04');
  });

  it('passes over the days that an extension leaves out, and says what it has copied', async () => {
    const { run, byId, copyIds, extensions } = await setUp({}, { id: 2, parentId: 1 });
    extensions.register({ findExcludedDays: () => Promise.resolve(['2027-03-08', '2027-03-15']) });

    await run('tick');

    expect(byId(101)).toMatchObject({ due: '2027-03-22', occurrence: 4 });
    expect([...copyIds]).toEqual([
      [1, 101],
      [2, 102],
    ]);
  });

  it('copies subtasks at every level, unticked and moved along, and closes the open ones', async () => {
    const { run, todos } = await setUp(
      {},
      { id: 2, parentId: 1, completed: true, due: '2027-02-27' },
      { id: 3, parentId: 2 },
    );

    await run('tick');

    expect(
      todos
        .map(({ id, parentId, completed, due, closedBy }) => [id, parentId, completed, due, closedBy])
        .slice(1),
    ).toEqual([
      [2, 1, true, '2027-02-27', undefined],
      [3, 2, true, null, 1],
      [101, null, false, '2027-03-08', undefined],
      [102, 101, false, '2027-03-06', undefined],
      [103, 102, false, null, undefined],
    ]);
  });

  it("hands on only the open todo of a subtask's own series, on its own date", async () => {
    const own = { ...weekly, parentId: 1, recurrence: 'FREQ=MONTHLY', due: '2027-04-01', occurrence: 2 };
    const { run, todos, byId } = await setUp(
      {},
      { ...own, id: 2, completed: true, nextId: 3 },
      { ...own, id: 3 },
    );

    await run('tick');

    expect(todos.slice(4)).toMatchObject([{ ...own, id: 102, parentId: 101, completed: false }]);
    expect(byId(3)).toMatchObject({ completed: true, nextId: 102 });
  });

  it('takes back an untouched next, and reopens only what the tick closed', async () => {
    const { run, todos } = await setUp({}, { id: 2, parentId: 1, completed: true }, { id: 3, parentId: 1 });
    await run('tick');

    expect(await run('untick')).toBeNull();
    expect(todos.slice(1).map(({ id, completed }) => [id, completed])).toEqual([
      [2, true],
      [3, false],
    ]);
  });

  it.each<[string, (scene: Awaited<ReturnType<typeof setUp>>) => unknown]>([
    ['changed', ({ byId }) => byId(101).version++],
    ['given a subtask', ({ todos }) => todos.push(aTodo({ id: 50, parentId: 101, version: 1 }))],
    ['commented on', ({ extensions }) => extensions.register({ hasAdditions: () => Promise.resolve(true) })],
  ])('keeps a next that was %s, and makes no third', async (_how, touch) => {
    const scene = await setUp({});
    await scene.run('tick');
    touch(scene);

    expect([await scene.run('untick'), await scene.run('tick')]).toEqual([101, 101]);
  });

  it('makes a new next when the old one is in the trash, which then leads to the new one', async () => {
    const { run, byId } = await setUp({ nextId: 2 }, { ...weekly, id: 2, deletedAt: EARLIER });

    expect([await run('tick'), byId(2).nextId]).toEqual([101, 101]);
  });
});
