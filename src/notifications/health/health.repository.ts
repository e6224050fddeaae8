import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds, inIds } from '../../common/database/ids.js';
import { skipLocked } from '../../common/database/skip-locked.js';
import { Channel } from '../channels/channel.entity.js';
import type { TargetKind } from '../outbox/delivery.entity.js';
import { Webhook } from '../webhooks/webhook.entity.js';
import type { Health } from './health.js';

/** The columns that webhooks and channels have in common. */
type Receiver = Pick<Webhook, 'id' | 'active' | 'disabledReason' | 'health'>;

export interface ReceiverChanges {
  health: Partial<Health>;
  active?: boolean;
  disabledReason?: string | null;
}

@Injectable()
export class HealthRepository {
  /** A mailed link goes to a bare address, which has no row. */
  private readonly tables: Partial<Record<TargetKind, Repository<Receiver>>>;

  constructor(
    @InjectRepository(Webhook) webhook: Repository<Receiver>,
    @InjectRepository(Channel) channel: Repository<Receiver>,
  ) {
    this.tables = { webhook, channel };
  }

  async find(kind: TargetKind, id: number): Promise<Health | undefined> {
    return (await this.tables[kind]?.findOneBy({ id }))?.health;
  }

  /** Skips a row that its owner is changing or deleting right now. The next try brings it up to date. */
  async update(kind: TargetKind, ids: number[], changes: ReceiverChanges): Promise<void> {
    const table = this.tables[kind];
    if (!table) return;
    const free = await table.find({ select: { id: true }, where: { id: inIds(ids) }, ...skipLocked(table) });
    await table.update({ id: inIds(getIds(free)) }, changes);
  }
}
