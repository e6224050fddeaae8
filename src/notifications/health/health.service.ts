import { Injectable, Logger } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Transactions } from '../../common/database/transactions.js';
import { pushTo } from '../../common/text/grouping.js';
import { fromNow, MINUTE, now } from '../../common/time/instant.js';
import type { Target, TargetKind } from '../outbox/delivery.entity.js';
import type { DeliveryState } from '../outbox/outcome.js';
import { HealthRepository, type ReceiverChanges } from './health.repository.js';

/** A receiver whose tries fail counts as down once it has taken nothing for this long. */
const DOWN_AFTER = MINUTE;
/** A line is not logged again for this long, since a receiver can refuse hundreds of deliveries in a second. */
const LOG_PAUSE = MINUTE;

export interface DeliveryResult {
  target: Target;
  state: DeliveryState;
  /** The receiver wants nothing more. */
  isGone?: boolean;
}

/** Records how deliveries went on their webhook or channel, logs failures, and turns off a receiver that is gone. */
@Injectable()
export class HealthService {
  private readonly logger = new Logger(HealthService.name);
  private readonly loggedLines = new LRUCache<string, true>({ max: 1000, ttl: LOG_PAUSE });

  constructor(
    private readonly health: HealthRepository,
    private readonly transactions: Transactions,
  ) {}

  /** Call it in a transaction. A cancelled delivery says nothing about its receiver, and is ignored. */
  async record(results: DeliveryResult[]): Promise<void> {
    const at = now();
    const idsByUpdate = new Map<string, number[]>();
    for (const result of results) {
      const { target, state } = result;
      if (state.status === 'cancelled') continue;
      pushTo(idsByUpdate, JSON.stringify([target.kind, toChanges(result, at)]), target.targetId);
      if (state.status !== 'delivered') this.transactions.afterCommit(() => this.logFailure(result));
    }
    for (const [update, ids] of idsByUpdate) {
      const [kind, changes] = JSON.parse(update) as [TargetKind, ReceiverChanges];
      await this.health.update(kind, ids, changes);
    }
  }

  async isDown({ kind, targetId }: Target): Promise<boolean> {
    const health = await this.health.find(kind, targetId);
    const lastSuccessAt = health?.lastSuccessAt ?? '';
    return (health?.lastFailureAt ?? '') > lastSuccessAt && lastSuccessAt < fromNow(-DOWN_AFTER);
  }

  /** The receiver is named by its id, because its URL often holds a secret. */
  private logFailure({ target: { kind, targetId }, state, isGone }: DeliveryResult): void {
    const what = kind === 'link' ? 'mail a link' : `deliver to ${kind} ${targetId}`;
    const next = state.status === 'pending' ? 'will try again' : 'gave up';
    const line = `Could not ${what}, and ${isGone ? 'turned it off' : next}: ${state.lastError ?? ''}`;
    if (this.loggedLines.has(line)) return;
    this.loggedLines.set(line, true);
    this.logger.warn(line);
  }
}

function toChanges({ state: { status, lastError }, isGone }: DeliveryResult, at: string): ReceiverChanges {
  if (status === 'delivered') return { health: { lastSuccessAt: at } };
  const health = { lastFailureAt: at, lastError };
  return isGone ? { health, active: false, disabledReason: lastError } : { health };
}
