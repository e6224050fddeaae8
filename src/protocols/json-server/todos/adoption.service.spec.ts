import { describe, expect, it } from 'vitest';
import { unit } from '../../../../test/support/mocks.js';
import { ann } from '../../../../test/support/samples.js';
import { columnsOf } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import { TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { RecordsRepository } from '../records/records.repository.js';
import { AdoptionService } from './adoption.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

describe('AdoptionService', () => {
  it('names only the todos that have no alias, oldest first, and keeps the layout of one that is back', async () => {
    const { service, mock } = await unit(AdoptionService);
    const todos = mock(TodoRecordsRepository);
    todos.visible.mockResolvedValue([
      { id: 1, alias: null },
      { id: 2, alias: '7' },
      { id: 3, alias: null },
    ]);
    todos.rowsOf.mockResolvedValue([{ todoId: 3, content: 'its layout' } as RecordRow]);
    todos.forget.mockResolvedValue();
    mock(AliasesService).highest.mockResolvedValue(7);
    mock(RecordsRepository).insertAll.mockResolvedValue();

    expect(await service.adopt(ann, { key: TODOS, name: 'todos', textIds: false })).toEqual([1, 2, 3]);
    expect(mock(RecordsRepository).insertAll).toHaveBeenCalledExactlyOnceWith([
      { userId: ann.id, collection: TODOS, todoId: 1, ...columnsOf(8), adopted: true },
      {
        userId: ann.id,
        collection: TODOS,
        todoId: 3,
        ...columnsOf(9),
        content: 'its layout',
        adopted: false,
      },
    ]);
  });
});
