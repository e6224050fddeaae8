import { describe, expect, it } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { outlineOf } from '../../../test/support/outline.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { Allowance } from '../outline/allowance.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { RepeatService } from './repeat.service.js';

const weekly = { due: '2027-03-01', recurrence: 'FREQ=WEEKLY', seriesStart: '2027-03-01', occurrence: 1 };
const done = aTodo({ ...weekly, completed: true });
const copyOf = ({ id, version, ...fields }: Todo, changes: Partial<Todo>) => ({
  ...fields,
  completed: false,
  ...changes,
});

/** New todos get ids from 101. */
async function setUp(...subtasks: Todo[]) {
  const { service, mock, module } = await unit(RepeatService, SubtreeService, Allowance);
  const { todos, whole } = outlineOf(mock, ...subtasks);
  mock(TodosRepository).whole.mockImplementation(whole);
  const createNext = (todo: Todo) => module.get(Transactions).run(() => service.createNext(ann, todo));
  return {
    createNext,
    inserted: () => todos.slice(subtasks.length).map(({ id, version, ...fields }) => fields),
  };
}

describe('RepeatService', () => {
  it('follows a todo with an unticked copy, due at the next occurrence', async () => {
    const { createNext, inserted } = await setUp();

    expect(await createNext(done)).toBe(101);
    expect(inserted()).toEqual([copyOf(done, { due: '2027-03-08', occurrence: 2 })]);
  });

  it.each([
    ['does not repeat', aTodo({ due: '2027-03-01' })],
    ['is the last of its series', { ...done, recurrence: 'FREQ=WEEKLY;COUNT=1' }],
  ])('creates nothing after a todo that %s', async (_what, todo) => {
    const { createNext, inserted } = await setUp();

    expect(await createNext(todo)).toBeNull();
    expect(inserted()).toEqual([]);
  });

  it('copies subtasks at every level, unticked, and moves their dates by as many days', async () => {
    const child = aTodo({ id: 2, parentId: 1, completed: true, due: '2027-02-27' });
    const grandchild = aTodo({ id: 3, parentId: 2 });
    const { createNext, inserted } = await setUp(child, grandchild);

    await createNext(done);

    expect(inserted().slice(1)).toEqual([
      copyOf(child, { parentId: 101, due: '2027-03-06' }),
      copyOf(grandchild, { parentId: 102 }),
    ]);
  });

  it('copies only the latest of a recurring subtask, and starts its series again', async () => {
    const latest = aTodo({ ...weekly, id: 3, parentId: 1, occurrence: 2, due: '2027-03-08' });
    const { createNext, inserted } = await setUp(aTodo({ ...weekly, id: 2, parentId: 1, nextId: 3 }), latest);

    await createNext(done);

    expect(inserted().slice(1)).toEqual([
      copyOf(latest, { parentId: 101, due: '2027-03-15', seriesStart: '2027-03-15', occurrence: 1 }),
    ]);
  });
});
