import { setImmediate } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { getErrorMessage } from '../../common/config/operator-error.js';
import { Transactions } from '../../common/database/transactions.js';
import { withChangeSource } from '../../common/events/change-source.js';
import { Schedule } from '../../common/events/schedule.js';
import { pushTo } from '../../common/text/grouping.js';
import { fromNow, SECOND } from '../../common/time/instant.js';
import { type DeliveryResult, HealthService } from '../health/health.service.js';
import type { Delivery, TargetKind } from './delivery.entity.js';
import { OutboxRepository } from './outbox.repository.js';
import { type DeliveryState, getNextState, type Outcome, type Sender } from './outcome.js';

/** Every process claims deliveries under this job name, so two cannot claim the same one. */
export const OUTBOX_JOB = { job: 'outbox' };
/** A claim lasts longer than any try. If its process dies, the delivery becomes due again when the lease ends. */
const LEASE = 30 * SECOND;
const MAX_PER_LANE = 8;
const CLAIM_BATCH_SIZE = 200;
/** While the outbox is empty, this many polls are skipped. What this process queues is still sent at once. */
const IDLE_POLLS = 10;

/**
 * Claims the deliveries that are due and hands each to its sender, outside any transaction. A receiver that hangs
 * fills only its own lane, so it delays no other.
 */
@Injectable()
export class DispatchService implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(DispatchService.name);
  private readonly senders = new Map<TargetKind, Sender>();
  /** Each try in flight, with its lane. */
  private readonly inFlight = new Map<Promise<void>, string>();
  /** The results of finished tries. They are saved in the same transaction as the next claim. */
  private results: (DeliveryResult & { id: number })[] = [];
  private loop?: Promise<void>;
  private hasWork = false;
  private isServing = false;
  private isStopped = false;
  private pollsToSkip = 0;

  constructor(
    private readonly outbox: OutboxRepository,
    private readonly health: HealthService,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  /** Scheduled jobs run only in a process that listens, so a one-off command sends nothing. */
  onModuleInit(): void {
    this.schedule.every(SECOND, 'look for deliveries', async () => {
      this.isServing = true;
      if (this.pollsToSkip-- > 0) return;
      if (this.results.length > 0 || (await this.findDue(1)).length > 0) this.wake();
      else if (!(await this.outbox.hasMessages())) this.pollsToSkip = IDLE_POLLS;
    });
  }

  /** Waits for the tries in flight and saves their results, so that nothing is sent twice after a restart. */
  async onModuleDestroy(): Promise<void> {
    this.isStopped = true;
    await this.whenIdle();
  }

  /** Resolves when nothing is being claimed or sent. */
  async whenIdle(): Promise<void> {
    while (this.loop ?? this.inFlight.size > 0) await Promise.all([this.loop, ...this.inFlight.keys()]);
  }

  register(kind: TargetKind, sender: Sender): void {
    this.senders.set(kind, sender);
  }

  wake(): void {
    this.hasWork = true;
    this.pollsToSkip = 0;
    if (!this.isServing) return;
    // A request may start the loop, which would otherwise keep that request's source.
    this.loop ??= withChangeSource('system', () => this.runLoop()).finally(() => (this.loop = undefined));
  }

  private async runLoop(): Promise<void> {
    while (this.hasWork) {
      // Let other tries finish first, so that their results are saved in one transaction.
      await setImmediate();
      this.hasWork = false;
      const results = this.results.splice(0);
      try {
        const claimed = await this.transactions.run(
          () => this.saveResults(results).then(() => this.claim()),
          OUTBOX_JOB,
        );
        for (const delivery of claimed) this.start(delivery);
      } catch (error) {
        this.results.push(...results);
        this.logger.error('Could not claim deliveries', error);
        return;
      }
    }
  }

  private async saveResults(results: typeof this.results): Promise<void> {
    const idsByState = new Map<string, number[]>();
    for (const { id, state } of results) pushTo(idsByState, JSON.stringify(state), id);
    for (const [state, ids] of idsByState)
      await this.outbox.updateState(ids, JSON.parse(state) as DeliveryState);
    await this.health.record(results);
  }

  private async claim(): Promise<Delivery[]> {
    if (this.isStopped) return [];
    const due = await this.findDue(CLAIM_BATCH_SIZE);
    const counts = this.countByLane();
    const ids: number[] = [];
    for (const { id, lane } of due) {
      const count = counts.get(lane) ?? 0;
      if (count < MAX_PER_LANE) ids.push(id);
      counts.set(lane, count + 1);
    }
    // The batch was full, so deliveries of other lanes may be waiting behind it.
    if (due.length === CLAIM_BATCH_SIZE) this.hasWork = true;
    return ids.length === 0 ? [] : this.outbox.lease(ids, fromNow(LEASE));
  }

  private start(delivery: Delivery): void {
    const sender = this.senders.get(delivery.kind) as Sender;
    const attempt: Promise<void> = sender(delivery)
      .catch((error: unknown): Outcome => ({ status: 'pending', error: getErrorMessage(error) }))
      .then((outcome) => {
        const { id, kind, targetId, lane } = delivery;
        const state = getNextState(delivery, outcome);
        this.results.push({
          id,
          target: { kind, targetId, lane },
          state,
          isGone: outcome.status === 'failed',
        });
        this.inFlight.delete(attempt);
        this.wake();
      });
    this.inFlight.set(attempt, delivery.lane);
  }

  private countByLane(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const lane of this.inFlight.values()) counts.set(lane, (counts.get(lane) ?? 0) + 1);
    return counts;
  }

  private findDue(limit: number): Promise<Pick<Delivery, 'id' | 'lane'>[]> {
    const fullLanes = [...this.countByLane()]
      .filter(([, count]) => count >= MAX_PER_LANE)
      .map(([lane]) => lane);
    return this.outbox.findDue(fullLanes, MAX_PER_LANE, limit);
  }
}
