import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { recordChanges } from '../../../test/support/mocks.js';
import { ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { Forbidden, NotFound } from '../../common/http/problem.js';
import { WriteBudget } from '../outline/write-budget.js';
import { OutlineRepository } from '../outline/outline.repository.js';
import { MAX_DEPTH } from '../outline/placement.service.js';
import { SubtreeService } from '../outline/subtree.service.js';
import type { Todo } from '../todo.entity.js';
import { TodosRepository } from '../todos.repository.js';
import { TodosService } from '../todos.service.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { TrashService } from './trash.service.js';

const subtask = aTodo({ id: 2, parentId: 1 });
const trashed = aTodo({ parentId: 20, deletedAt: EARLIER });
const parent = aTodo({ id: 20 });
const restored = { deletedAt: null, trashedWithParent: false };

/** Ann may edit these todos, and Bob may only view them. Todo 2 is below todo 1. */
async function setUp(...stored: Todo[]) {
  const { service, module, mock } = await createUnit(TrashService, TodosService, SubtreeService, WriteBudget);
  const [outline, writer] = [mock(OutlineRepository), mock(TodoWriter)];
  mock(TodosRepository).find.mockImplementation((actor, id, action) =>
    Promise.resolve(actor === bob && action === 'edit' ? undefined : stored.find((todo) => todo.id === id)),
  );
  outline.findLevels.mockResolvedValue([[subtask]]);
  outline.findTrashedWithLiveParent.mockResolvedValue([]);
  outline.findRef.mockImplementation((id) => Promise.resolve(stored.find((todo) => todo.id === id)));
  return { service, module, mock, outline, writer, changed: recordChanges(writer) };
}

describe('TrashService', () => {
  freezeTime();

  it('trashes a todo, and marks its subtasks as gone with it', async () => {
    const { service, changed } = await setUp(aTodo());

    expect(await service.trash(ann, 1)).toEqual(aTodo({ deletedAt: NOW }));
    expect(changed).toEqual({ 1: { deletedAt: NOW }, 2: { deletedAt: NOW, trashedWithParent: true } });
  });

  it.each([
    ['under its parent', parent, MAX_DEPTH - 1, 20],
    ['at the top, if its parent is in the trash', { ...parent, deletedAt: EARLIER }, 1, null],
    ['at the top, if its parent is now too deep', parent, MAX_DEPTH, null],
  ])('restores a todo %s, with the subtasks that went with it', async (_where, above, depth, parentId) => {
    const { service, outline, changed } = await setUp(trashed, above);
    outline.findAncestorIds.mockResolvedValue(Array<number>(depth).fill(20));

    expect(await service.restore(ann, 1)).toEqual(aTodo({ ...restored, parentId }));
    expect(outline.findLevels).toHaveBeenCalledWith([1], { trashedWithParent: true, listId: 3 }, 500);
    expect(changed).toEqual({ 1: { ...restored, parentId }, 2: restored });
  });

  it('changes nothing when restoring a todo that is not in the trash', async () => {
    const { service, outline, changed } = await setUp(aTodo());
    outline.findLevels.mockResolvedValue([]);

    expect(await service.restore(ann, 1)).toEqual(aTodo());
    expect(changed).toEqual({});
  });

  it('restores nothing for a viewer, an unknown id or a stale version', async () => {
    const { service } = await setUp(trashed);

    await expect(service.restore(bob, 1)).rejects.toThrow(Forbidden);
    await expect(service.restore(ann, 404)).rejects.toThrow(NotFound);
    await expect(service.restore(ann, 1, [2])).rejects.toMatchObject({ code: 'version_conflict' });
  });
});
