import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { aCalendar, anEntry, stubEntries, parseIcs, vtodo } from '../../../../test/support/ical.js';
import { ann, aTodo, EARLIER, NOW } from '../../../../test/support/samples.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import { EntriesRepository, type Entry } from '../store/entries.repository.js';
import { NamingService } from '../store/naming.service.js';
import { NestingService } from '../store/nesting.service.js';
import { ObjectMover } from './object-mover.js';
import { ObjectReader } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';
import { PutService } from './put.service.js';
import { WritePreconditions } from './write-preconditions.js';

const text = vtodo('u1', 'SUMMARY:Old');

async function setUp(existing: Entry | undefined) {
  const { service, mock } = await createUnit(PutService, ObjectMover);
  mock(WritePreconditions).checkPut.mockResolvedValue(existing);
  mock(ObjectReader).findByName.mockResolvedValue(
    existing && { ...existing, content: { todo: aTodo(), text } },
  );
  mock(ObjectWriter).update.mockResolvedValue(aTodo());
  mock(ObjectWriter).readAndUpdate.mockResolvedValue(aTodo());
  const put = async (sent: string) => service.put(ann, aCalendar(), 'u1.ics', await parseIcs(sent), {});
  return { put, mock };
}

describe('PutService', () => {
  it('edits a todo only if the text differs', async () => {
    const { put, mock } = await setUp(anEntry());

    expect([await put(text), await put(vtodo('u1', 'SUMMARY:New'))]).toEqual([false, false]);
    expect(mock(ObjectWriter).update.mock.calls).toMatchObject([
      [ann, aTodo(), { fields: { title: 'Old' } }, { fields: { title: 'New' } }],
    ]);
  });

  it('brings back the todo with that UID that was deleted last', async () => {
    const { put, mock } = await setUp(undefined);
    stubEntries(mock(EntriesRepository), [
      anEntry({ listId: 4, deletedAt: NOW }),
      anEntry({ id: 2, uid: 'u1', deletedAt: EARLIER }),
    ]);
    mock(TrashService).restore.mockResolvedValue(aTodo());
    mock(TodosService).update.mockResolvedValue(aTodo());
    mock(NamingService).rename.mockResolvedValue();
    mock(NestingService).setParent.mockResolvedValue(aTodo());
    mock(NestingService).attachWaitingSubtasks.mockResolvedValue();

    expect(await put(text)).toBe(true);
    expect(mock(TrashService).restore).toHaveBeenCalledExactlyOnceWith(ann, 1);
    expect(mock(TodosService).update).toHaveBeenCalledExactlyOnceWith(ann, 1, { listId: 3 });
  });
});
