import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { ann, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { getIds } from '../../common/database/ids.js';
import { SearchService } from '../querying/search.service.js';
import type { Todo } from '../todo.entity.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { ClearingService } from './clearing.service.js';

async function clear(matching: number[], ...given: Partial<Todo>[]) {
  const { service, mock } = await createUnit(ClearingService);
  const { todos } = outlineOf(mock, ...given);
  mock(SearchService).readIds.mockReturnValue(yielding(matching));
  await service.trashMatching(ann, {});
  return {
    todos,
    writes: mock(TodoWriter)
      .updateAll.mock.calls.map(([, refs]) => getIds(refs))
      .filter((ids) => ids.length > 0),
  };
}

describe('ClearingService', () => {
  freezeTime();

  it('trashes what matches with its subtasks, but not what is in the trash already', async () => {
    const { todos } = await clear(
      [1, 2, 3],
      { id: 1 },
      { id: 2, parentId: 1 },
      { id: 3, deletedAt: EARLIER },
      { id: 4 },
    );

    expect(todos.map(({ deletedAt, trashedWithParent }) => [deletedAt, trashedWithParent])).toEqual([
      [NOW, undefined],
      [NOW, true],
      [EARLIER, undefined],
      [null, undefined],
    ]);
  });

  it('takes many subtasks in steps, and their parent last', async () => {
    const { todos, writes } = await clear([1], { id: 1 }, ...subtasksOf(1, 400));

    expect(todos.filter(({ deletedAt }) => !deletedAt)).toEqual([]);
    expect([writes.length > 2, writes.at(-1)]).toEqual([true, [1]]);
  });

  it('lets a subtask that went in an earlier step come back with its parent', async () => {
    const subtasks = subtasksOf(1, 60);
    const { todos } = await clear([...getIds(subtasks), 1], { id: 1 }, ...subtasks);

    expect(getIds(todos.filter(({ trashedWithParent }) => !trashedWithParent))).toEqual([1]);
  });
});
