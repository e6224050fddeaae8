import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { anEntry, stubEntries, stubObjects } from '../../../../test/support/ical.js';
import { ann, aTodo } from '../../../../test/support/samples.js';
import { TodoReader } from '../../../todos/querying/todo-reader.service.js';
import { TodosService } from '../../../todos/todos.service.js';
import { EntriesRepository, type Entry } from './entries.repository.js';
import { NamingService } from './naming.service.js';
import { ObjectsRepository } from './objects.repository.js';

async function setUp(...entries: Entry[]) {
  const { service, mock } = await createUnit(NamingService);
  stubEntries(mock(EntriesRepository), entries);
  mock(TodoReader).findSubtasks.mockResolvedValue([aTodo({ id: 9 })]);
  mock(TodosService).touch.mockResolvedValue();
  return { service, mock, rows: stubObjects(mock(ObjectsRepository)) };
}

describe('NamingService', () => {
  it('records the old name, and touches the subtasks only for a new UID', async () => {
    const { service, mock } = await setUp();

    await service.rename(ann, anEntry(), { name: 'new.ics', uid: 'u1' });
    expect(mock(TodosService).touch).not.toHaveBeenCalled();
    await service.rename(ann, anEntry(), { name: 'u1.ics', uid: 'new' });

    expect(mock(ObjectsRepository).addTombstones).toHaveBeenCalledExactlyOnceWith([anEntry()]);
    expect(mock(TodosService).touch).toHaveBeenCalledExactlyOnceWith(ann, [aTodo({ id: 9 })]);
  });

  it('renames the arrivals whose name or UID is taken, and no others', async () => {
    const arrivals = [anEntry({ id: 2, name: 'u1.ics' }), anEntry({ id: 3, uid: 'u1' }), anEntry({ id: 4 })];
    const { service, rows } = await setUp(anEntry(), ...arrivals);

    expect(await service.resolveConflicts(ann, 3, arrivals)).toEqual([arrivals[2]]);
    expect(Object.keys(rows)).toEqual(['2', '3']);
  });

  it('takes an earlier ETag only until the todo changes again', async () => {
    const { service } = await setUp();

    await service.keepEtagsValid(['1-3'], { id: 1, version: 4 });

    expect(await service.findValidEtags({ id: 1, version: 4 })).toEqual(['1-3', '1-4']);
    expect(await service.findValidEtags({ id: 1, version: 5 })).toEqual(['1-5']);
  });
});
