import { describe, expect, it } from 'vitest';
import { unit } from '../../../../test/support/mocks.js';
import { ann } from '../../../../test/support/samples.js';
import { CollectionsService } from './collections.service.js';
import { SeedsRepository } from './seeds.repository.js';

describe('CollectionsService', () => {
  it('remembers the collections until it is told of a seed', async () => {
    const { service, mock } = await unit(CollectionsService);
    mock(SeedsRepository)
      .collectionsOf.mockResolvedValueOnce([])
      .mockResolvedValue([{ key: 'users', name: 'Users', textIds: false }]);
    const before = await service.of(ann);
    service.forget(ann);

    expect([before.names, (await service.of(ann)).names]).toEqual([['todos'], ['todos', 'Users']]);
  });
});
