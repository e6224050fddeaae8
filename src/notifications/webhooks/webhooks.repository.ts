import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Raw, Repository } from 'typeorm';
import { inIds } from '../../common/database/ids.js';
import type { Range } from '../../common/http/paging.js';
import { Webhook } from './webhook.entity.js';

@Injectable()
export class WebhooksRepository {
  constructor(@InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>) {}

  findPage(userId: number, { after, limit }: Range): Promise<Webhook[]> {
    return this.webhooks.find({ where: { userId, id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  find(userId: number, id: number): Promise<Webhook | null> {
    return this.webhooks.findOneBy({ userId, id });
  }

  async findWithOwner(id: number): Promise<Webhook | undefined> {
    return (await this.webhooks.find({ where: { id }, relations: { user: true } }))[0];
  }

  count(userId: number): Promise<number> {
    return this.webhooks.countBy({ userId });
  }

  async anyExists(): Promise<boolean> {
    return (await this.webhooks.findOne({ select: { id: true }, where: { id: MoreThan(0) } })) !== null;
  }

  findActiveByUsers(userIds: number[]): Promise<Webhook[]> {
    return this.webhooks.findBy({ userId: inIds(userIds), user: { disabled: false }, active: true });
  }

  /** Returns the active webhooks of all the list's members. */
  findActiveByList(listId: number): Promise<Webhook[]> {
    return this.webhooks.findBy({
      userId: Raw((userId) => `${userId} IN (SELECT "userId" FROM "members" WHERE "listId" = :listId)`, {
        listId,
      }),
      user: { disabled: false },
      active: true,
    });
  }

  insert(webhook: Partial<Webhook>): Promise<Webhook> {
    return this.webhooks.save(webhook);
  }

  async update(id: number, changes: Partial<Omit<Webhook, 'user'>>): Promise<void> {
    await this.webhooks.update(id, changes);
  }

  /** Returns whether anything was deleted. */
  async delete(which: { userId: number; id?: number }): Promise<boolean> {
    return Boolean((await this.webhooks.delete(which)).affected);
  }
}
