import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Not, Repository } from 'typeorm';
import { insertMany } from '../../common/database/bulk-insert.js';
import { inIds } from '../../common/database/ids.js';
import { isPostgres, queryRows } from '../../common/database/prepared/statement.js';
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

  /** Returns up to `perLane` due deliveries of each lane that is not full, the most overdue first. */
  findDue(fullLanes: string[], perLane: number, limit: number): Promise<Pick<Delivery, 'id' | 'lane'>[]> {
    const sql = buildDueSql(isPostgres(this.deliveries.manager));
    return queryRows(this.deliveries, sql, { now: now(), fullLanes, perLane, limit });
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
        .where({ status: 'pending' })
        .getRawOne<{ count: number; first: number | null }>()) ?? {};
    return { count, since: first ? (await this.messages.findOneBy({ id: first }))?.createdAt : undefined };
  }

  /** Returns the receivers for which more than `count` deliveries wait. */
  findBacklogsOver(count: number): Promise<(Target & { count: number })[]> {
    // The inner query reads only the index. A lane is one receiver's, except that all mail shares one.
    return queryRows(
      this.deliveries,
      `SELECT "lane", "kind", "targetId", COUNT(*) AS "count" FROM "deliveries"
      WHERE "status" = 'pending' AND "lane" IN (
        SELECT "lane" FROM "deliveries" WHERE "status" = 'pending' GROUP BY "lane" HAVING COUNT(*) > :count
      )
      GROUP BY "lane", "kind", "targetId" HAVING COUNT(*) > :count`,
      { count },
    );
  }

  /** Counts a receiver's waiting deliveries from the oldest, starting at 1. */
  async findNthWaitingId(target: Target, position: number): Promise<number | undefined> {
    const [found] = await this.deliveries.find({
      select: { id: true },
      where: { ...target, status: 'pending' },
      order: { id: 'ASC' },
      skip: position - 1,
      take: 1,
    });
    return found?.id;
  }

  findWaiting(target: Target, { after, limit }: Range): Promise<Pick<Delivery, 'id'>[]> {
    return this.deliveries.find({
      select: { id: true },
      where: { ...target, status: 'pending', id: MoreThan(after) },
      order: { id: 'ASC' },
      take: limit,
    });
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

  /** Returns a page of messages, oldest first, without their content. */
  findMessages({ after, limit }: Range): Promise<Pick<Message, 'id' | 'createdAt'>[]> {
    return this.messages.find({
      select: { id: true, createdAt: true },
      where: { id: MoreThan(after) },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  /** Deletes these messages' deliveries that are no longer pending, and each message that then has none. */
  async deleteFinished(messageIds: number[]): Promise<void> {
    await this.deliveries.delete({ messageId: inIds(messageIds), status: Not('pending') });
    const waiting = await this.deliveries.find({
      select: { messageId: true },
      where: { messageId: inIds(messageIds) },
    });
    const needed = new Set(waiting.map(({ messageId }) => messageId));
    await this.messages.delete({ id: inIds(messageIds.filter((id) => !needed.has(id))) });
  }
}

/**
 * Jumps through the index from each lane with pending deliveries to the next, and reads only the head of each. So its
 * cost depends on the number of such lanes, and not on how many deliveries wait in them.
 */
function buildDueSql(postgres: boolean): string {
  const nextLane = (after: string): string =>
    `(SELECT "lane" FROM "deliveries" WHERE "status" = 'pending' AND "lane" > ${after} ORDER BY "lane", "nextAt" LIMIT 1)`;
  const head = `FROM "deliveries" WHERE "status" = 'pending' AND "lane" = lanes."name" AND "nextAt" <= :now
    ORDER BY "nextAt" LIMIT :perLane`;
  // SQLite has no LATERAL, and PostgreSQL would scan the table for the other form.
  const due = postgres
    ? `LATERAL (SELECT "id", "lane", "nextAt" ${head}) due`
    : `"deliveries" due ON due."id" IN (SELECT "id" ${head})`;
  return `WITH RECURSIVE lanes ("name") AS (
      SELECT ${nextLane("''")}
      UNION ALL SELECT ${nextLane('lanes."name"')} FROM lanes WHERE "name" IS NOT NULL
    )
    SELECT due."id", due."lane" FROM lanes CROSS JOIN ${due}
    WHERE NOT (lanes."name" IN (:...fullLanes))
    ORDER BY due."nextAt", due."id" LIMIT :limit`;
}
