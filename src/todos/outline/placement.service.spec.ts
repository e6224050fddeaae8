import { describe, expect, it } from 'vitest';
import { anInstant } from '../../../test/support/client.js';
import { createUnit } from '../../../test/support/create-unit.js';
import { recordChanges } from '../../../test/support/mocks.js';
import { ann, aTodo, bob, EARLIER } from '../../../test/support/samples.js';
import { forbiddenError } from '../../lists/access/permissions.js';
import { ListsService } from '../../lists/lists.service.js';
import { TodosRepository } from '../todos.repository.js';
import { TodoWriter } from '../writing/todo-writer.js';
import { MAX_AFFECTED_ROWS } from './write-budget.js';
import { OutlineRepository } from './outline.repository.js';
import { MAX_DEPTH, PlacementService } from './placement.service.js';
import { SubtreeService } from './subtree.service.js';

const [INBOX, SHARED, OWN, VIEWED] = [2, 3, 4, 5];
const PARENT = 20;
const TRASHED = 21;
const lineageOf = (length: number) => Array.from({ length }, (_, index) => 100 + index);

/** Ann is in every list, and Bob in the shared one alone. */
async function setUp() {
  const { service, mock } = await createUnit(PlacementService);
  const [lists, outline] = [mock(ListsService), mock(OutlineRepository)];
  const stored = [aTodo({ id: PARENT, listId: SHARED }), aTodo({ id: TRASHED, deletedAt: EARLIER })];
  mock(TodosRepository).find.mockImplementation((_actor, id) =>
    Promise.resolve(stored.find((todo) => todo.id === id)),
  );
  lists.getInboxId.mockResolvedValue(INBOX);
  lists.assertCanEdit.mockImplementation((_actor, id) =>
    id === VIEWED ? Promise.reject(forbiddenError('edit')) : Promise.resolve(),
  );
  lists.isMember.mockImplementation((userId, id) => Promise.resolve(userId === ann.id || id === SHARED));
  outline.findAncestorIds.mockResolvedValue([PARENT]);
  outline.findLevels.mockResolvedValue([]);
  mock(SubtreeService).getLevels.mockImplementation((id, which) =>
    outline.findLevels([id], which, MAX_AFFECTED_ROWS),
  );
  lists.allows.mockImplementation((actor) => Promise.resolve(actor === ann));
  return { service, outline, mock, changed: recordChanges(mock(TodoWriter)) };
}

describe('PlacementService', () => {
  it.each([
    ['the inbox by default', {}, INBOX],
    ['the list that it names', { listId: SHARED, assigneeId: bob.id }, SHARED],
    ["its parent's list", { parentId: PARENT }, SHARED],
  ])('puts a new todo in %s', async (_where, draft, listId) => {
    const { service } = await setUp();

    expect(await service.chooseList(ann, draft)).toBe(listId);
  });

  it.each([
    ['a list that the user may only view', { listId: VIEWED }, 'You may view this list'],
    ['an unknown parent', { parentId: 404 }, 'There is no such parent todo'],
    ['a parent in the trash', { parentId: TRASHED }, 'There is no such parent todo'],
    ['a parent in another list', { listId: OWN, parentId: PARENT }, 'must be a todo in the same list'],
    ['an assignee who is no member', { listId: OWN, assigneeId: bob.id }, 'must be a member of the list'],
  ])('gives no todo, new or old, %s', async (_what, values, message) => {
    const { service } = await setUp();

    await expect(service.chooseList(ann, values)).rejects.toThrow(message);
    await expect(service.relocate(ann, aTodo(), values)).rejects.toThrow(message);
  });

  it('leaves a copy in the trash of a list that the mover does not own', async () => {
    const { service, mock } = await setUp();
    mock(SubtreeService).insertCopies.mockResolvedValue(new Map([[1, 50]]));
    mock(SubtreeService).copy.mockResolvedValue();

    await service.relocate(bob, aTodo(), { listId: OWN });

    expect(mock(SubtreeService).insertCopies).toHaveBeenCalledExactlyOnceWith(bob, [
      { ...aTodo({ deletedAt: anInstant, updatedAt: anInstant, updatedBy: bob.id }), copiedFrom: 1 },
    ]);
  });

  it('nests a new todo as deep as the limit, and no deeper', async () => {
    const { service, outline } = await setUp();

    outline.findAncestorIds.mockResolvedValue(lineageOf(MAX_DEPTH));
    expect(await service.chooseList(ann, { parentId: PARENT })).toBe(SHARED);

    outline.findAncestorIds.mockResolvedValue(lineageOf(MAX_DEPTH + 1));
    await expect(service.chooseList(ann, { parentId: PARENT })).rejects.toThrow('more than 10 deep');
  });

  it("counts a moved todo's own subtasks toward that limit", async () => {
    const { service, outline } = await setUp();
    outline.findAncestorIds.mockResolvedValue(lineageOf(MAX_DEPTH));

    expect(await service.relocate(ann, aTodo(), { parentId: PARENT })).toEqual({});

    outline.findLevels.mockResolvedValue([[aTodo({ id: 2 })]]);
    await expect(service.relocate(ann, aTodo(), { parentId: PARENT })).rejects.toThrow('more than 10 deep');
  });

  it('puts no todo under its own subtask', async () => {
    const { service, outline } = await setUp();
    outline.findAncestorIds.mockResolvedValue([PARENT, 1]);

    await expect(service.relocate(ann, aTodo(), { parentId: PARENT })).rejects.toThrow('would make a cycle');
  });

  it('takes subtasks to another list, and leaves behind the parent and assignees who are not there', async () => {
    const { service, outline, changed } = await setUp();
    outline.findLevels.mockResolvedValue([
      [aTodo({ id: 2, assigneeId: ann.id })],
      [aTodo({ id: 3, assigneeId: bob.id })],
    ]);

    const entailed = await service.relocate(ann, aTodo({ parentId: PARENT, assigneeId: bob.id }), {
      listId: OWN,
    });

    expect(entailed).toEqual({ parentId: null, assigneeId: null });
    expect(changed).toEqual({ 2: { listId: OWN, assigneeId: ann.id }, 3: { listId: OWN, assigneeId: null } });
  });
});
