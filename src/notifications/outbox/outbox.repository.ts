import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, LessThan, LessThanOrEqual, MoreThan, Not, Repository } from 'typeorm';
import { insertMany } from '../../common/database/bulk-insert.js';
import { getIds, inIds } from '../../common/database/ids.js';
import type { Range } from '../../common/http/paging.js';
import { type Instant, now } from '../../common/time/instant.js';
import { Delivery, type Target } from './delivery.entity.js';
import { Message, type NewMessage } from './message.entity.js';
import type { DeliveryState } from './outcome.js';

export interface OutboxItem {
  message: NewMessage;
  targets: Target[];
}

export interface OutboxBacklog {
  /** How many deliveries are pending. */
  count: number;
  /** When the oldest of them was queued. */
  since?: Instant;
}

@Injectable()
export class OutboxRepository {
  constructor(
    @InjectRepository(Message) private readonly messages: Repository<Message>,
    @InjectRepository(Delivery) private readonly deliveries: Repository<Delivery>,
  ) {}

  async insert(items: OutboxItem[], at: Instant): Promise<void> {
    const messages = items.map(({ message }) => ({ ...message, createdAt: at }));
    const messageIds = await insertMany(this.messages, messages);
    const deliveries = items.flatMap(({ targets }, index) =>
      targets.map((target) => ({
        ...target,
        messageId: messageIds[index],
        uid: `msg_${randomUUID()}`,
        nextAt: at,
      })),
    );
    await insertMany(this.deliveries, deliveries);
  }

  /** Returns the due deliveries outside these lanes, the most overdue first. */
  findDue(fullLanes: string[], limit: number): Promise<Pick<Delivery, 'id' | 'lane'>[]> {
    return this.deliveries
      .createQueryBuilder('delivery')
      .select('delivery.id', 'id')
      .addSelect('delivery.lane', 'lane')
      .where({ nextAt: LessThanOrEqual(now()), lane: Not(In(fullLanes)) })
      .orderBy('delivery.nextAt')
      .limit(limit)
      .getRawMany();
  }

  async lease(ids: number[], until: Instant): Promise<Delivery[]> {
    await this.deliveries.update({ id: inIds(ids) }, { nextAt: until, tries: () => '"tries" + 1' });
    return this.deliveries.find({
      where: { id: inIds(ids) },
      relations: { message: true },
      order: { id: 'ASC' },
    });
  }

  async updateState(ids: number[], state: DeliveryState): Promise<void> {
    await this.deliveries.update({ id: inIds(ids) }, state);
  }

  /** False if nothing was queued during the week for which messages are kept. */
  hasMessages(): Promise<boolean> {
    return this.messages.exists();
  }

  async getBacklog(): Promise<OutboxBacklog> {
    const { count = 0, first } =
      (await this.deliveries
        .createQueryBuilder('delivery')
        .select('COUNT(*)', 'count')
        .addSelect('MIN(delivery.messageId + 0)', 'first')
        .where({ nextAt: MoreThan('') })
        .getRawOne<{ count: number; first: number | null }>()) ?? {};
    return { count, since: first ? (await this.messages.findOneBy({ id: first }))?.createdAt : undefined };
  }

  /** Returns a page of deliveries, newest first. Their messages are loaded without their bodies. */
  findLatestInLane(lane: string, { after, limit }: Range): Promise<Delivery[]> {
    return this.deliveries
      .createQueryBuilder('delivery')
      .innerJoin('delivery.message', 'message')
      .addSelect(['message.type', 'message.createdAt'])
      .where({ lane, ...(after > 0 && { id: LessThan(after) }) })
      .orderBy('delivery.id', 'DESC')
      .limit(limit)
      .getMany();
  }

  /**
   * Looks at the `take` oldest messages, and deletes those that were created before `before` and have no pending
   * delivery. Returns how many it deleted.
   */
  async deleteFinished(before: Instant, take: number): Promise<number> {
    const oldest = await this.messages.find({
      select: { id: true, createdAt: true },
      order: { id: 'ASC' },
      take,
    });
    const ids = getIds(oldest.filter(({ createdAt }) => createdAt < before));
    const pending = await this.deliveries.findBy({ messageId: inIds(ids), status: 'pending' });
    const waiting = new Set(pending.map(({ messageId }) => messageId));
    const finished = ids.filter((id) => !waiting.has(id));
    await this.messages.delete({ id: inIds(finished) });
    return finished.length;
  }
}
