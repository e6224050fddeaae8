import { describe, expect, it } from 'vitest';
import { aCalendar, anEntry, holding, said, vtodo } from '../../../../test/support/ical.js';
import { unit } from '../../../../test/support/mocks.js';
import { ann, aTodo, EARLIER, NOW } from '../../../../test/support/samples.js';
import { ListsService } from '../../../lists/lists.service.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectReader } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';
import { PutService } from './put.service.js';

const text = vtodo('u1', 'SUMMARY:Old');

async function setUp(...entries: Entry[]) {
  const { service, mock } = await unit(PutService);
  const view = { id: 1, name: 'u1.ics', version: 3, content: { todo: aTodo(), text } };
  holding(mock(EntriesRepository), entries);
  mock(ListsService).assertCanEdit.mockResolvedValue();
  mock(NamingService).findAccepted.mockResolvedValue(['1-3']);
  mock(ObjectReader).findByName.mockResolvedValue(view);
  mock(ObjectReader).read.mockResolvedValue(view);
  mock(ObjectWriter).update.mockResolvedValue(aTodo());
  const put = async (name: string, sent: string, conditions = {}) =>
    service.put(ann, aCalendar(), name, await said(sent), conditions);
  return { put, mock };
}

describe('PutService', () => {
  it('edits a todo only if the text differs', async () => {
    const { put, mock } = await setUp(anEntry());

    expect([
      await put('u1.ics', text),
      await put('u1.ics', vtodo('u1', 'SUMMARY:New'), { ifMatch: 'W/"1-3"' }),
    ]).toEqual([false, false]);
    expect(mock(ObjectWriter).update.mock.calls).toMatchObject([
      [ann, aTodo(), { fields: { title: 'Old' } }, { fields: { title: 'New' } }],
    ]);
  });

  it.each([
    ['u1.ics', 'u1', { ifMatch: '"1-2"' }, 412],
    ['u1.ics', 'u1', { ifNoneMatch: '*' }, 412],
    ['u1.ics', 'other', {}, 409],
    ['other.ics', 'u1', {}, 409],
  ])('refuses %s with the UID %s and %j', async (name, uid, conditions, status) => {
    await expect((await setUp(anEntry())).put(name, vtodo(uid), conditions)).rejects.toMatchObject({
      status,
    });
  });

  it('brings back the todo with that UID that was deleted last', async () => {
    const { put, mock } = await setUp(
      anEntry({ listId: 4, deletedAt: NOW }),
      anEntry({ id: 2, uid: 'u1', deletedAt: EARLIER }),
    );
    mock(TrashService).restore.mockResolvedValue(aTodo());
    mock(TodosService).update.mockResolvedValue(aTodo());
    mock(NamingService).rename.mockResolvedValue();
    mock(NestingService).setParent.mockResolvedValue(aTodo());
    mock(NestingService).gather.mockResolvedValue();

    expect(await put('u1.ics', text)).toBe(true);
    expect(mock(TrashService).restore).toHaveBeenCalledExactlyOnceWith(ann, 1);
    expect(mock(TodosService).update).toHaveBeenCalledExactlyOnceWith(ann, 1, { listId: 3 });
  });
});
