import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, type ObjectLiteral, Repository } from 'typeorm';
import { Transactions } from '../../common/database/transactions.js';
import type { SyncedType } from '../../common/events/feed-registry.js';
import type { Range } from '../../common/http/paging.js';
import { Backlog } from './backlog.entity.js';

@Injectable()
export class BacklogRepository {
  constructor(
    @InjectRepository(Backlog) private readonly backlog: Repository<Backlog>,
    private readonly transactions: Transactions,
  ) {}

  add(userId: number, listId: number | null, type: string): Promise<Backlog> {
    return this.backlog.save({ userId, listId, type, after: 0 });
  }

  findAll(): Promise<Backlog[]> {
    return this.backlog.find({ order: { id: 'ASC' } });
  }

  find(id: number): Promise<Backlog | null> {
    return this.backlog.findOneBy({ id });
  }

  /** Without a row to go on from, it is done. */
  async advance(id: number, after: number | undefined): Promise<void> {
    await (after === undefined ? this.backlog.delete(id) : this.backlog.update(id, { after }));
  }

  /** A list's rows of one type, by id. Those in the trash come too, so that the index by list and id serves alone. */
  async findRowsInList(
    { entity, parent }: SyncedType,
    listId: number,
    { after, limit }: Range,
  ): Promise<{ id: number; deletedAt?: string | null }[]> {
    // A write to the list that is under way would still count on this user being told.
    await this.transactions.locks?.lockLists([listId]);
    const rows = this.backlog.manager.getRepository<ObjectLiteral>(entity);
    const query = rows
      .createQueryBuilder('row')
      .select('row.id', 'id')
      .where({ [parent?.column ?? '']: listId, id: MoreThan(after) })
      .orderBy('row.id')
      .limit(limit);
    if (rows.metadata.findColumnWithPropertyName('deletedAt')) query.addSelect('row.deletedAt', 'deletedAt');
    return query.getRawMany();
  }
}
