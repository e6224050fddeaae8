import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { HealthService } from '../health/health.service.js';
import { BacklogLimitService } from './backlog-limit.service.js';
import { OutboxRepository } from './outbox.repository.js';

const target = { kind: 'webhook', targetId: 4, lane: 'webhook 4' } as const;

describe('BacklogLimitService', () => {
  it.each([
    [10_120, 'is down', 120],
    [10_120, 'works', 0],
    [100_070, 'works', 70],
  ])('of %i that wait for a receiver that %s, gives up on the newest %i', async (count, state, excess) => {
    const { service, module, mock } = await createUnit(BacklogLimitService);
    const [outbox, health] = [mock(OutboxRepository), mock(HealthService)];
    const waiting = Array.from({ length: count }, (_, index) => ({ id: index + 1 }));
    outbox.findBacklogsOver.mockResolvedValue([{ ...target, count }]);
    outbox.findNthWaitingId.mockImplementation((_target, position) => Promise.resolve(position));
    outbox.findWaiting.mockImplementation((_target, { after, limit }) =>
      Promise.resolve(waiting.slice(after, after + limit)),
    );
    outbox.updateState.mockResolvedValue();
    health.isDown.mockResolvedValue(state === 'is down');
    health.record.mockResolvedValue();
    service.onModuleInit();

    await runScheduledJobs(module);

    const givenUp = outbox.updateState.mock.calls.flatMap(([ids]) => ids.map((id) => ({ id })));
    expect(givenUp).toEqual(waiting.slice(count - excess));
  });
});
