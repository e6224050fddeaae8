import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../../test/support/mocks.js';
import { freezeTime } from '../../../../test/support/samples.js';
import { DAY, fromNow } from '../../../common/time/instant.js';
import { CleanupService } from './cleanup.service.js';
import { ObjectsRepository } from './objects.repository.js';

describe('CleanupService', () => {
  freezeTime();

  it('keeps tombstones a day longer than the change log', async () => {
    const { mock, module } = await createUnit(CleanupService);
    await module.init();
    mock(ObjectsRepository).deleteTombstones.mockResolvedValue(0);

    await runScheduledJobs(module);

    expect(mock(ObjectsRepository).deleteTombstones).toHaveBeenCalledExactlyOnceWith(fromNow(-31 * DAY), 50);
  });
});
