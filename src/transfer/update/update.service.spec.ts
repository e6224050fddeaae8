import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { NewTodosService } from '../import/new-todos.service.js';
import { STALE } from './todo-update.js';
import { ChangesService } from './changes.service.js';
import { ComparisonService } from './comparison.service.js';
import { UpdateService } from './update.service.js';

describe('UpdateService', () => {
  it('skips with a warning an edit whose todo changed while the file was read', async () => {
    const { service, mock } = await createUnit(UpdateService);
    const file = {
      drafts: { todos: [], lists: [] },
      changes: [],
      storedParents: [],
      skipped: 0,
      warnings: [],
    };
    mock(ComparisonService).compare.mockResolvedValue({ ...file, format: 'csv' });
    mock(ChangesService).apply.mockResolvedValue({ updated: 1, staleLines: [3], first: [] });
    mock(ChangesService).findParents.mockResolvedValue();
    mock(NewTodosService).findNew.mockResolvedValue([]);
    mock(NewTodosService).store.mockResolvedValue();

    expect(await service.update(ann, Buffer.alloc(0), { mode: 'update' })).toEqual({
      format: 'csv',
      created: 0,
      updated: 1,
      skipped: 1,
      warnings: [{ line: 3, message: STALE }],
    });
  });
});
