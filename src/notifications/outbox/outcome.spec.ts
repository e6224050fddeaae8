import { describe, expect, it, vi } from 'vitest';
import { freezeTime, NOW } from '../../../test/support/samples.js';
import { DAY, fromNow, HOUR, SECOND } from '../../common/time/instant.js';
import type { Delivery } from './delivery.entity.js';
import { getNextState } from './outcome.js';

describe('getNextState', () => {
  freezeTime();

  it('retries first within ten seconds, then ever more slowly, and gives up after a day', () => {
    const pauses: number[] = [];
    for (let tries = 1; ; tries++) {
      const { nextAt } = getNextState({ tries, message: { createdAt: NOW } } as Delivery, {
        status: 'pending',
      });
      if (!nextAt) break;
      pauses.push((Date.parse(nextAt) - Date.now()) / SECOND);
      vi.setSystemTime(nextAt);
    }

    expect(pauses).toEqual([5, 30, 120, 600, 1800, 3600, ...Array(12).fill(7200)]);
  });

  it('waits as long as the receiver asks, up to a day', () => {
    const after = (wait: number) =>
      getNextState({ tries: 1, message: { createdAt: NOW } } as Delivery, { status: 'pending', wait }).nextAt;

    expect([after(HOUR), after(Infinity)]).toEqual([fromNow(HOUR), fromNow(DAY)]);
  });
});
