import { describe, expect, it } from 'vitest';
import { recordChanges, unit } from '../../../test/support/mocks.js';
import { ann, aTodo, bob } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { ListDeleting, MemberLeft } from '../../lists/list.events.js';
import { ListsService } from '../../lists/lists.service.js';
import { TrashService } from '../trash/trash.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { ListEffectsService } from './list-effects.service.js';
import { OutlineRepository } from './outline.repository.js';
import { PlacementService } from './placement.service.js';

const nodes = [aTodo({ assigneeId: bob.id })];

async function setUp() {
  const { module, mock } = await unit(ListEffectsService);
  await module.init();
  return { events: module.get(Events), mock };
}

describe('ListEffectsService', () => {
  it('unassigns the todos of a member who leaves the list', async () => {
    const { events, mock } = await setUp();
    mock(OutlineRepository).assignedTo.calledWith(bob.id, 3).mockResolvedValue(nodes);
    const changed = recordChanges(mock(TodoWriter));

    await events.publish(new MemberLeft(3, bob.id, ann.id));

    expect(changed).toEqual({ 1: { assigneeId: null } });
  });

  it("puts the todos of a deleted list in the trash of its owner's inbox", async () => {
    const { events, mock } = await setUp();
    mock(OutlineRepository).inList.calledWith(3).mockResolvedValue(nodes);
    mock(ListsService).inboxId.calledWith(ann.id).mockResolvedValue(2);
    mock(TrashService).trashAll.mockResolvedValue();
    mock(PlacementService).transfer.mockResolvedValue();

    await events.publish(new ListDeleting(3, ann.id));

    expect(mock(TrashService).trashAll).toHaveBeenCalledExactlyOnceWith(ann.id, nodes);
    expect(mock(PlacementService).transfer).toHaveBeenCalledExactlyOnceWith(ann.id, nodes, 2);
  });
});
