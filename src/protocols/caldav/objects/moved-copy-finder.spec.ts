import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries } from '../../../../test/support/ical.js';
import { ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../../../test/support/samples.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { MAX_COPY_SUBTASKS, MovedCopyFinder } from './moved-copy-finder.js';

async function findCopyId({ entry = {}, todo = {}, hasComments = false, subtasks = 0 }) {
  const { service, mock } = await createUnit(MovedCopyFinder);
  const copy = anEntry({ id: 2, listId: 4, uid: 'u1', createdBy: ann.id, createdAt: NOW, ...entry });
  stubEntries(mock(EntriesRepository), [anEntry(), copy]);
  mock(TodoReader).find.mockResolvedValue(aTodo(todo));
  mock(TodoReader).findSubtasks.mockResolvedValue(Array.from({ length: subtasks }, () => aTodo()));
  mock(TodoExtensions).hasAdditions.mockResolvedValue(hasComments);
  return (await service.find(ann, anEntry()))?.id;
}

describe('MovedCopyFinder', () => {
  freezeTime();

  it('finds a copy that the user has just made', async () => {
    expect(await findCopyId({ subtasks: MAX_COPY_SUBTASKS - 1 })).toBe(2);
  });

  it.each([
    ["is another user's", { entry: { createdBy: bob.id } }],
    ['is old', { entry: { createdAt: EARLIER } }],
    ['has an assignee', { todo: { assigneeId: bob.id } }],
    ['has a comment', { hasComments: true }],
    ['has too many subtasks', { subtasks: MAX_COPY_SUBTASKS }],
  ])('leaves alone a copy that %s', async (_what, copy) => {
    expect(await findCopyId(copy)).toBeUndefined();
  });
});
