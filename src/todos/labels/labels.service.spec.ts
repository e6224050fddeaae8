import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { yielding } from '../../../test/support/mocks.js';
import { ann } from '../../../test/support/samples.js';
import { LabelsRepository } from './labels.repository.js';
import { LabelsService } from './labels.service.js';

describe('LabelsService', () => {
  it('counts labels without regard to case, under their first spelling, sorted by name', async () => {
    const { service, mock } = await createUnit(LabelsService);
    mock(LabelsRepository).readCombinations.mockReturnValue(
      yielding(
        [
          { labels: ['Work', 'errand'], count: 2 },
          { labels: [], count: 9 },
        ],
        [{ labels: ['WORK', 'Äpfel'], count: 3 }],
      ),
    );

    expect((await service.list(ann, {})).items).toEqual([
      { name: 'Äpfel', count: 3 },
      { name: 'errand', count: 2 },
      { name: 'Work', count: 5 },
    ]);
  });
});
