import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { freezeTime, NOW } from '../../../test/support/samples.js';
import { Transactions } from '../../common/database/transactions.js';
import { fromNow, SECOND } from '../../common/time/instant.js';
import type { DeliveryStatus } from '../outbox/delivery.entity.js';
import { HealthRepository } from './health.repository.js';
import { type DeliveryResult, HealthService } from './health.service.js';

const result = (
  targetId: number,
  status: DeliveryStatus,
  lastError: string | null = null,
): DeliveryResult => ({
  target: { kind: 'webhook', targetId, lane: `webhook ${targetId}` },
  state: { status, nextAt: null, lastError },
});

describe('HealthService', () => {
  freezeTime();

  it('records successes and failures, and turns off only a receiver that is gone', async () => {
    const { service, module, mock } = await createUnit(HealthService);
    const { update } = mock(HealthRepository);
    update.mockResolvedValue();

    await module
      .get(Transactions)
      .run(() =>
        service.record([
          result(1, 'delivered'),
          result(2, 'delivered'),
          result(3, 'cancelled', 'Not needed'),
          result(4, 'failed', 'Refused'),
          { ...result(5, 'failed', 'Gone'), isGone: true },
        ]),
      );

    expect(update.mock.calls).toEqual([
      ['webhook', [1, 2], { health: { lastSuccessAt: NOW } }],
      ['webhook', [4], { health: { lastFailureAt: NOW, lastError: 'Refused' } }],
      [
        'webhook',
        [5],
        { health: { lastFailureAt: NOW, lastError: 'Gone' }, active: false, disabledReason: 'Gone' },
      ],
    ]);
  });

  it.each([
    [null, null, false],
    [null, 1, true],
    [61, 1, true],
    [59, 1, false],
    [61, 62, false],
  ])('with a success %s and a failure %s seconds ago, is down: %s', async (success, failure, isDown) => {
    const { service, mock } = await createUnit(HealthService);
    const ago = (seconds: number | null) => (seconds === null ? null : fromNow(-seconds * SECOND));
    mock(HealthRepository).find.mockResolvedValue({
      lastSuccessAt: ago(success),
      lastFailureAt: ago(failure),
      lastError: null,
    });

    expect(await service.isDown(result(1, 'pending').target)).toBe(isDown);
  });
});
