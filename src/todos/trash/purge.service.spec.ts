import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { aList, ann, aTodo, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { ListsService } from '../../lists/lists.service.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { PurgeService } from './purge.service.js';

describe('PurgeService', () => {
  freezeTime();

  it('empties the trash of the lists that the user may clear, and leaves no reference to what is gone', async () => {
    const { service, mock } = await createUnit(PurgeService);
    const gone = { deletedAt: EARLIER };
    const { todos } = outlineOf(
      mock,
      { id: 1, ...gone },
      ...subtasksOf(1, 120, gone),
      { id: 2, nextId: 1 },
      { id: 3, listId: 4, ...gone },
    );
    mock(ListsService).list.mockResolvedValue([aList(), aList({ id: 4, role: 'editor' })]);
    mock(ListsService).allows.mockResolvedValue(true);

    await service.empty(ann);

    expect(todos).toEqual([aTodo({ id: 2, nextId: null }), aTodo({ id: 3, listId: 4, ...gone })]);
  });

  it('deletes what has been in the trash for 30 days', async () => {
    const { module, mock } = await createUnit(PurgeService);
    const { todos } = outlineOf(mock, { id: 1, deletedAt: EARLIER }, { id: 2, parentId: 1, deletedAt: NOW });
    mock(OutlineRepository)
      .findListsWithTrash.calledWith('2027-01-30T09:00:00.000Z')
      .mockResolvedValue([aList()]);
    await module.init();

    await runScheduledJobs(module);

    expect(todos).toEqual([aTodo({ id: 2, parentId: null, deletedAt: NOW })]);
  });
});
