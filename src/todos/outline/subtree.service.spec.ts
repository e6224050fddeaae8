import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { ann, aTodo } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { WriteBudget } from './write-budget.js';
import { SubtreeService } from './subtree.service.js';

async function setUp(...given: Partial<Todo>[]) {
  const { service, mock, module } = await createUnit(SubtreeService, WriteBudget);
  const { todos, whole } = outlineOf(mock, ...given);
  mock(TodosRepository).findByIdsUnchecked.mockImplementation(whole);
  return { service, todos, transactions: module.get(Transactions) };
}

describe('SubtreeService', () => {
  it('copies each level below its copied parent, but for what is left out', async () => {
    const { service, todos, transactions } = await setUp(
      { id: 2, parentId: 1 },
      { id: 3, parentId: 1 },
      { id: 4, parentId: 2 },
      { id: 5, parentId: 3 },
    );

    await transactions.run(async () =>
      service.copy(ann, await service.getLevels(1, 'live'), new Map([[1, 50]]), (subtask) =>
        subtask.id === 3 ? undefined : { ...subtask, listId: 9 },
      ),
    );

    expect(todos.slice(4)).toEqual([
      aTodo({ id: 101, version: 1, parentId: 50, listId: 9 }),
      aTodo({ id: 102, version: 1, parentId: 101, listId: 9 }),
    ]);
  });

  it('takes along 5,000 subtasks in each transaction, and no more', async () => {
    const { service, transactions } = await setUp(...subtasksOf(1, 1000));
    const times = (count: number) =>
      transactions.run(() => Promise.all(Array.from({ length: count }, () => service.getLevels(1, 'live'))));

    await expect(times(6)).rejects.toMatchObject({ status: 413, code: 'too_many_subtasks' });
    expect(await times(5)).toHaveLength(5);
  });
});
