import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { messageOf } from '../../common/config/operator-error.js';
import { Transactions } from '../../common/database/transactions.js';
import { Schedule } from '../../common/events/schedule.js';
import { pushTo } from '../../common/text/grouping.js';
import { fromNow, SECOND } from '../../common/time/instant.js';
import type { Delivery, TargetKind } from './delivery.entity.js';
import { OutboxRepository } from './outbox.repository.js';
import { type Courier, type Outcome, type Settlement, settlementOf } from './outcome.js';

/** Every process claims deliveries as this one job, so no two claim the same. */
export const OUTBOX_JOB = { job: 'outbox' };
/** Longer than any try. A delivery whose process has died is due again after it. */
const LEASE = 30 * SECOND;
const PER_LANE = 8;
const LOOKED_AT = 200;
/** While the outbox is not in use, its table is looked at once in so many seconds. This process's own are sent at once. */
const IDLE_SECONDS = 10;

/** Sends what is due, outside any transaction. A receiver that hangs fills only its own lane. */
@Injectable()
export class DispatchService implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(DispatchService.name);
  private readonly couriers = new Map<TargetKind, Courier>();
  private readonly underWay = new Map<Promise<void>, string>();
  /** Tries that have ended, and are stored with the next claim. */
  private ended: { id: number; settlement: Settlement }[] = [];
  private pumping?: Promise<void>;
  private woken = false;
  private running = false;
  private stopped = false;
  private idle = 0;

  constructor(
    private readonly outbox: OutboxRepository,
    private readonly transactions: Transactions,
    private readonly schedule: Schedule,
  ) {}

  /** Only a process that serves sends. */
  onModuleInit(): void {
    this.schedule.every(SECOND, 'look for deliveries', async () => {
      this.running = true;
      if (this.idle-- > 0) return;
      if (this.ended.length > 0 || (await this.outbox.due(this.busyLanes(), 1)).length > 0) this.wake();
      else if (!(await this.outbox.isInUse())) this.idle = IDLE_SECONDS;
    });
  }

  /** Lets the tries that are under way end, and stores them, so that none is made twice. */
  async onModuleDestroy(): Promise<void> {
    this.stopped = true;
    while (this.pumping ?? this.underWay.size > 0) await Promise.all([this.pumping, ...this.underWay.keys()]);
  }

  register(kind: TargetKind, courier: Courier): void {
    this.couriers.set(kind, courier);
  }

  wake(): void {
    [this.woken, this.idle] = [true, 0];
    if (this.running) this.pumping ??= this.pump().finally(() => (this.pumping = undefined));
  }

  private async pump(): Promise<void> {
    while (this.woken) {
      // Tries that end together are stored together.
      await nextTurn();
      this.woken = false;
      const ended = this.ended.splice(0);
      try {
        const claimed = await this.transactions.run(
          () => this.store(ended).then(() => this.claim()),
          OUTBOX_JOB,
        );
        for (const delivery of claimed) this.start(delivery);
      } catch (error) {
        this.ended.push(...ended);
        this.logger.error('Could not claim deliveries', error);
        return;
      }
    }
  }

  private async store(ended: typeof this.ended): Promise<void> {
    const alike = new Map<string, number[]>();
    for (const { id, settlement } of ended) pushTo(alike, JSON.stringify(settlement), id);
    for (const [settlement, ids] of alike)
      await this.outbox.settle(ids, JSON.parse(settlement) as Settlement);
  }

  private async claim(): Promise<Delivery[]> {
    if (this.stopped) return [];
    const due = await this.outbox.due(this.busyLanes(), LOOKED_AT);
    const load = this.load();
    const ids: number[] = [];
    for (const { id, lane } of due) {
      const count = load.get(lane) ?? 0;
      if (count < PER_LANE) ids.push(id);
      load.set(lane, count + 1);
    }
    // Other lanes' may lie behind these.
    if (due.length === LOOKED_AT) this.woken = true;
    return ids.length === 0 ? [] : this.outbox.lease(ids, fromNow(LEASE));
  }

  private start(delivery: Delivery): void {
    const courier = this.couriers.get(delivery.kind) as Courier;
    const attempt: Promise<void> = courier(delivery)
      .catch((error: unknown): Outcome => ({ status: 'pending', error: messageOf(error) }))
      .then((outcome) => {
        this.ended.push({ id: delivery.id, settlement: settlementOf(delivery, outcome) });
        this.underWay.delete(attempt);
        this.wake();
      });
    this.underWay.set(attempt, delivery.lane);
  }

  private load(): Map<string, number> {
    const load = new Map<string, number>();
    for (const lane of this.underWay.values()) load.set(lane, (load.get(lane) ?? 0) + 1);
    return load;
  }

  private busyLanes(): string[] {
    return [...this.load()].filter(([, count]) => count >= PER_LANE).map(([lane]) => lane);
  }
}
