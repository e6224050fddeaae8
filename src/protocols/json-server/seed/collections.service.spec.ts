import { describe, expect, it } from 'vitest';
import { unit } from '../../../../test/support/mocks.js';
import { ann } from '../../../../test/support/samples.js';
import { CollectionsService } from './collections.service.js';
import { SeedsRepository } from './seeds.repository.js';

describe('CollectionsService', () => {
  it('remembers the collections until it is told of a seed', async () => {
    const { service, mock } = await unit(CollectionsService);
    mock(SeedsRepository)
      .findCollections.mockResolvedValueOnce([])
      .mockResolvedValue([{ key: 'users', name: 'Users', textIds: false }]);
    const before = await service.findAll(ann);
    service.invalidate(ann);

    expect([before.names, (await service.findAll(ann)).names]).toEqual([['todos'], ['todos', 'Users']]);
  });
});
