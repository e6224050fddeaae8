import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann } from '../../../../test/support/samples.js';
import { aliasToColumns } from '../records/alias.js';
import { AliasesService } from '../records/aliases.service.js';
import { TODOS } from '../records/record-store.js';
import type { RecordRow } from '../records/record.entity.js';
import { RecordsRepository } from '../records/records.repository.js';
import { TodoAliasesService } from './todo-aliases.service.js';
import { TodoRecordsRepository } from './todo-records.repository.js';

describe('TodoAliasesService', () => {
  it('gives an alias only to the todos that have none, oldest first, and keeps the layout of one that was restored', async () => {
    const { service, mock } = await createUnit(TodoAliasesService);
    const todos = mock(TodoRecordsRepository);
    todos.findVisible.mockResolvedValue([
      { id: 1, alias: null },
      { id: 2, alias: '7' },
      { id: 3, alias: null },
    ]);
    todos.findByTodoIds.mockResolvedValue([{ todoId: 3, content: 'its layout' } as RecordRow]);
    todos.deleteByTodoIds.mockResolvedValue();
    mock(AliasesService).findHighest.mockResolvedValue(7);
    mock(RecordsRepository).insertAll.mockResolvedValue();

    expect(
      await service.assignMissing(ann, { key: TODOS, name: 'todos', textIds: false }, [1, 2, 3]),
    ).toEqual([1, 2, 3]);
    expect(mock(RecordsRepository).insertAll).toHaveBeenCalledExactlyOnceWith([
      { userId: ann.id, collection: TODOS, todoId: 1, ...aliasToColumns(8), createdElsewhere: true },
      {
        userId: ann.id,
        collection: TODOS,
        todoId: 3,
        ...aliasToColumns(9),
        content: 'its layout',
        createdElsewhere: false,
      },
    ]);
  });
});
