import { describe, expect, it } from 'vitest';
import { unit } from '../../../test/support/mocks.js';
import { outlineOf, subtasksOf } from '../../../test/support/outline.js';
import { aList, ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { ListDeleting, ListEmptying, MemberLeaving, MemberLeft } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import type { Todo } from '../todo.entity.js';
import { ClearingService } from '../trash/clearing.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { ListEffectsService } from './list-effects.service.js';
import { PlacementService } from './placement.service.js';

async function setUp(...given: Partial<Todo>[]) {
  const { module, mock } = await unit(ListEffectsService);
  await module.init();
  mock(ListsService).get.mockResolvedValue(aList());
  mock(ListsService).inboxId.calledWith(ann.id).mockResolvedValue(2);
  mock(PlacementService).transfer.mockImplementation((actorId, nodes, listId) =>
    mock(TodoWriter).updateAll(actorId, nodes, { listId }),
  );
  return { events: module.get(Events), mock, ...outlineOf(mock, ...given) };
}

describe('ListEffectsService', () => {
  freezeTime();

  it.each([new MemberLeaving(3, bob.id, ann), new MemberLeft(3, bob.id, ann.id)])(
    'unassigns the todos of a member at %o',
    async (event) => {
      const { events, todos } = await setUp(
        { assigneeId: ann.id },
        ...subtasksOf(1, 120, { assigneeId: bob.id }),
      );

      await events.publish(event);

      expect(todos.flatMap(({ assigneeId }) => assigneeId ?? [])).toEqual([ann.id]);
    },
  );

  it("empties a list into the trash of its owner's inbox", async () => {
    const { events, mock, todos } = await setUp(...subtasksOf(1, 120, { deletedAt: EARLIER }));
    mock(ClearingService).trashMatching.mockResolvedValue();

    await events.publish(new ListEmptying(3, ann));

    expect(mock(ClearingService).trashMatching).toHaveBeenCalledExactlyOnceWith(ann, { listId: 3 });
    expect(new Set(todos.map(({ listId }) => listId))).toEqual(new Set([2]));
  });

  it('does the same with what was added meanwhile, as the list goes', async () => {
    const { events, todos } = await setUp({ id: 1 }, { id: 2, parentId: 1 });

    await events.publish(new ListDeleting(3, ann.id));

    const gone = { listId: 2, deletedAt: NOW };
    expect(todos).toEqual([aTodo(gone), aTodo({ ...gone, id: 2, parentId: 1, trashedWithParent: true })]);
  });
});
