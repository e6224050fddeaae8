import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries } from '../../../../test/support/ical.js';
import { ann, aTodo, bob, EARLIER, freezeTime, NOW } from '../../../../test/support/samples.js';
import { TodoExtensions } from '../../../todos/extensions/todo-extensions.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { ObjectsRepository } from '../store/objects.repository.js';
import { MAX_COPY_SUBTASKS, MovedCopyFinder } from './moved-copy-finder.js';

async function findCopyId({ entry = {}, todo = {}, hasComments = false, subtasks = 0 }) {
  const { service, mock } = await createUnit(MovedCopyFinder);
  const copy = anEntry({ id: 2, listId: 4, uid: 'u1', createdBy: ann.id, createdAt: NOW, ...entry });
  stubEntries(mock(EntriesRepository), [anEntry(), copy]);
  mock(TodoReader).find.mockResolvedValue(aTodo(todo));
  mock(TodoReader).findSubtasks.mockResolvedValue(Array.from({ length: subtasks }, () => aTodo()));
  mock(TodoExtensions).hasAdditions.mockResolvedValue(hasComments);
  return (await service.findCopy(ann, anEntry(), null))?.id;
}

/** Of todos that a client deleted from list 4, the one that a PUT into list 3 brings back. */
async function findDeletedId(uid: string, entries: Partial<Entry>[], byClient = true) {
  const { service, mock } = await createUnit(MovedCopyFinder);
  const deleted = entries.map((entry) => anEntry({ listId: 4, deletedAt: NOW, updatedBy: ann.id, ...entry }));
  stubEntries(mock(EntriesRepository), deleted);
  mock(EntriesRepository).findByFingerprintForUpdate.mockResolvedValue(uid === 'new' ? deleted : []);
  mock(ObjectsRepository).filterDeletedByClient.mockImplementation((all) =>
    Promise.resolve(byClient ? all : []),
  );
  return (await service.findDeleted(ann, 3, { uid, fingerprint: 'f' }))?.id;
}

describe('MovedCopyFinder', () => {
  freezeTime();

  it('finds a copy that the user has just made', async () => {
    expect(await findCopyId({ subtasks: MAX_COPY_SUBTASKS - 1 })).toBe(2);
  });

  it.each<[string, string, Partial<Entry>[], boolean, number?]>([
    ['the last with its UID', 'u1', [{ id: 2, uid: 'u1', listId: 3, deletedAt: EARLIER }, {}], true, 1],
    ["one in the list's own trash, whoever put it there", 'u1', [{ listId: 3 }], false, 1],
    ['none that was deleted elsewhere by another way in', 'u1', [{}], false],
    ['none that another user deleted', 'u1', [{ updatedBy: bob.id }], true],
    ['none that was deleted long ago', 'u1', [{ deletedAt: EARLIER }], true],
    ['the only one that looks the same', 'new', [{}], true, 1],
    ['neither of two that look the same', 'new', [{}, { id: 2 }], true],
    ['none that looks the same in the same list', 'new', [{ listId: 3 }], true],
  ])('brings back %s', async (_what, uid, entries, byClient, id) => {
    expect(await findDeletedId(uid, entries, byClient)).toBe(id);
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
