import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { EARLIER, freezeTime, NOW } from '../../../test/support/samples.js';
import { getIds } from '../../common/database/ids.js';
import { Installation } from '../../common/database/installation.js';
import type { LogEntry } from './log-entry.entity.js';
import { LogRetentionService } from './log-retention.service.js';
import { LogRepository } from './log.repository.js';

async function setUp() {
  const { module, mock } = await createUnit(LogRetentionService);
  mock(Installation).getEpoch.mockResolvedValue('epoch');
  await module.init();
  return { module, mock, log: mock(LogRepository) };
}

describe('LogRetentionService', () => {
  freezeTime();

  it.each([
    ['entries older than 30 days, up to the first that is not', 100, [1]],
    ['all but the latest two million entries', 2_000_003, [1, 2, 3]],
  ])('clears %s', async (_what, head, cleared) => {
    const { module, log } = await setUp();
    log.findMaxId.mockResolvedValue(head);
    log.findOldest.mockResolvedValue(
      [EARLIER, NOW, EARLIER, NOW].map((at, index) => ({ id: index + 1, at }) as LogEntry),
    );
    log.clear.mockResolvedValue();

    await runScheduledJobs(module);

    expect(log.clear.mock.calls.map(([entries]) => getIds(entries))).toEqual([cleared]);
  });
});
