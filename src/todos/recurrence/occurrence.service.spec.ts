import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { outlineOf } from '../../../test/support/outline.js';
import { ann, aTodo, freezeTime } from '../../../test/support/samples.js';
import { TodoExtensions } from '../extensions/todo-extensions.js';
import { WriteBudget } from '../outline/write-budget.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodosService } from '../todos.service.js';
import { OccurrenceService } from './occurrence.service.js';
import { RepeatService } from './repeat.service.js';

const weekly = { due: '2027-03-08', recurrence: 'FREQ=WEEKLY', seriesStart: '2027-03-01', occurrence: 2 };

async function setUp(first: Partial<Todo>, ...others: Partial<Todo>[]) {
  const { service, mock } = await createUnit(
    OccurrenceService,
    RepeatService,
    SubtreeService,
    WriteBudget,
    TodoExtensions,
  );
  const { todos, whole } = outlineOf(mock, { ...weekly, ...first }, ...others);
  mock(TodosRepository).findByIdsUnchecked.mockImplementation(whole);
  mock(TodosService).getEditable.mockImplementation(() => Promise.resolve({ ...todos[0]! }));
  return { service, todos };
}

describe('OccurrenceService', () => {
  freezeTime();

  it('advances to a later date of the series, and to no other', async () => {
    const { service } = await setUp({});

    for (const due of ['2027-03-01', '2027-03-08', '2027-03-16', '2027-03-15T09:00:00.000Z'])
      expect(await service.advance(ann, 1, due)).toBeUndefined();
    expect(await service.advance(ann, 1, '2027-03-22')).toEqual(
      aTodo({ ...weekly, due: '2027-03-22', occurrence: 4 }),
    );
  });

  it('skips to the next date with its start and its subtasks, but for one that repeats', async () => {
    const { service, todos } = await setUp(
      { start: '2027-03-07' },
      { id: 2, parentId: 1, due: '2027-03-06' },
      { ...weekly, id: 3, parentId: 1 },
    );

    expect(await service.skip(ann, 1)).toEqual(
      aTodo({ ...weekly, due: '2027-03-15', start: '2027-03-14', occurrence: 3 }),
    );
    expect(todos.slice(1).map(({ due }) => due)).toEqual(['2027-03-13', '2027-03-08']);
  });

  it.each([
    ['not_recurring', { recurrence: null }],
    ['completed', { completed: true }],
    ['series_ended', { recurrence: 'FREQ=WEEKLY;COUNT=2' }],
  ])('refuses to skip with %s', async (code, values) => {
    await expect((await setUp(values)).service.skip(ann, 1)).rejects.toMatchObject({ status: 409, code });
  });

  it('remembers the date that the series gave, through any number of postponements', async () => {
    const { service } = await setUp({});
    await service.postpone(ann, 1, { due: '2027-03-09' });

    expect(await service.postpone(ann, 1, { due: '2027-03-10' })).toEqual(
      aTodo({ ...weekly, due: '2027-03-10', seriesDue: '2027-03-08' }),
    );
  });
});
