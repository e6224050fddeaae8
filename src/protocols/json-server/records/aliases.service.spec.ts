import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { ann } from '../../../../test/support/samples.js';
import { AliasesService } from './aliases.service.js';
import { TODOS } from './record-store.js';
import { RecordsRepository } from './records.repository.js';

const todos = { key: TODOS, name: 'todos', textIds: false };

describe('AliasesService', () => {
  it('counts on from the highest, as text where the ids are', async () => {
    const { service, mock } = await createUnit(AliasesService);
    mock(RecordsRepository).findHighest.mockResolvedValue({ id: 1, rank: 4.5, isVisible: true });

    expect([await service.claim(ann, todos), await service.claim(ann, { ...todos, textIds: true })]).toEqual([
      5,
      '5',
    ]);
  });

  it('frees the aliases of deleted records before it gives them out again', async () => {
    const { service, mock } = await createUnit(AliasesService);
    const records = mock(RecordsRepository);
    records.findHighest.mockResolvedValue({ id: 1, rank: 9, isVisible: false });
    records.findHighestVisible.mockResolvedValue({ id: 2, rank: 3, isVisible: true });
    records.releaseAliasesAbove.mockResolvedValue();

    expect(await service.claim(ann, todos)).toBe(4);
    expect(records.releaseAliasesAbove).toHaveBeenCalledExactlyOnceWith(ann.id, TODOS, 3);
  });

  it('refuses an alias that a visible record has', async () => {
    const { service, mock } = await createUnit(AliasesService);
    mock(RecordsRepository).findHolder.mockResolvedValue({ id: 1, rank: 1, isVisible: true });

    await expect(service.claim(ann, todos, 1)).rejects.toMatchObject({ status: 409, code: 'duplicate_id' });
  });
});
