import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { aList, ann, aTodo, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { ListDeleting, ListEmptying } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { PlacementService } from '../outline/placement.service.js';
import type { Todo } from '../todo.entity.js';
import { ClearingService } from '../trash/clearing.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { ListDeletionListener } from './list-deletion.listener.js';

async function setUp(...given: Partial<Todo>[]) {
  const { module, mock } = await createUnit(ListDeletionListener, ClearingService);
  await module.init();
  mock(ListsService).get.mockResolvedValue(aList());
  mock(ListsService).getInboxId.calledWith(ann.id).mockResolvedValue(2);
  mock(PlacementService).moveToList.mockImplementation((actorId, refs, listId) =>
    mock(TodoWriter).updateAll(actorId, refs, { listId }),
  );
  return { events: module.get(Events), clearing: module.get(ClearingService), ...outlineOf(mock, ...given) };
}

describe('ListDeletionListener', () => {
  freezeTime();

  it("empties a list into the trash of its owner's inbox", async () => {
    const { events, clearing, todos } = await setUp(...subtasksOf(1, 120, { deletedAt: EARLIER }));
    const trashMatching = vi.spyOn(clearing, 'trashMatching').mockResolvedValue();

    await events.publish(new ListEmptying(3, ann));

    expect(trashMatching).toHaveBeenCalledExactlyOnceWith(ann, { listId: 3 });
    expect(new Set(todos.map(({ listId }) => listId))).toEqual(new Set([2]));
  });

  it('does the same with what was added meanwhile, as the list goes', async () => {
    const { events, todos } = await setUp({ id: 1 }, { id: 2, parentId: 1 });

    await events.publish(new ListDeleting(3, ann.id));

    const gone = { listId: 2, deletedAt: NOW };
    expect(todos).toEqual([aTodo(gone), aTodo({ ...gone, id: 2, parentId: 1, trashedWithParent: true })]);
  });
});
