import { describe, expect, it, vi } from 'vitest';
import { anInstant } from '../../../test/support/client.js';
import { createUnit } from '../../../test/support/create-unit.js';
import { runScheduledJobs } from '../../../test/support/mocks.js';
import { freezeTime, NOW } from '../../../test/support/samples.js';
import { HealthService } from '../health/health.service.js';
import type { Delivery } from './delivery.entity.js';
import { DispatchService } from './dispatch.service.js';
import { OutboxRepository } from './outbox.repository.js';
import { type Sender, DELIVERED, type Outcome } from './outcome.js';

/** An outbox of deliveries in these lanes, numbered from 1. */
async function setUp(lanes: string[], sender: Sender) {
  const { service, module, mock } = await createUnit(DispatchService);
  const outbox = mock(OutboxRepository);
  let waiting = lanes.map(
    (lane, index) =>
      ({ id: index + 1, lane, kind: 'webhook', tries: 1, message: { createdAt: NOW } }) as Delivery,
  );
  outbox.findDue.mockImplementation((busy) =>
    Promise.resolve(waiting.filter(({ lane }) => !busy.includes(lane))),
  );
  outbox.lease.mockImplementation((ids) => {
    const leased = waiting.filter(({ id }) => ids.includes(id));
    waiting = waiting.filter(({ id }) => !ids.includes(id));
    return Promise.resolve(leased);
  });
  outbox.updateState.mockResolvedValue();
  mock(HealthService).record.mockResolvedValue();
  service.register('webhook', sender);
  service.onModuleInit();
  await runScheduledJobs(module);
  return { service, outbox };
}

describe('DispatchService', () => {
  freezeTime();

  it('stores a throw as a failed try', async () => {
    const { outbox } = await setUp(['a'], () => Promise.reject(new Error('Refused')));

    await vi.waitUntil(() => outbox.updateState.mock.calls.length > 0, { interval: 1 });

    expect(outbox.updateState.mock.calls).toEqual([
      [[1], { status: 'pending', nextAt: anInstant, lastError: 'Refused' }],
    ]);
  });

  it('sends at most eight of a lane at a time, and saves the tries in flight at shutdown', async () => {
    let answer!: (outcome: Outcome) => void;
    const hanging = new Promise<Outcome>((resolve) => (answer = resolve));
    const { service, outbox } = await setUp([...Array(20).fill('hangs'), 'works'], ({ lane }) =>
      lane === 'hangs' ? hanging : Promise.resolve(DELIVERED),
    );
    await vi.waitUntil(() => outbox.updateState.mock.calls.length > 0, { interval: 1 });

    const stopped = service.onModuleDestroy();
    answer(DELIVERED);
    await stopped;

    expect(outbox.updateState.mock.calls.map(([ids]) => ids)).toEqual([[21], [1, 2, 3, 4, 5, 6, 7, 8]]);
  });
});
