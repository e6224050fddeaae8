import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository, type SelectQueryBuilder } from 'typeorm';
import { insertMany } from '../../../common/database/bulk-insert.js';
import { getIds, inIds } from '../../../common/database/ids.js';
import { listsAllowing } from '../../../lists/access/permissions.js';
import { RecordRow } from './record.entity.js';

type Query = SelectQueryBuilder<RecordRow>;

/** A plain record, or one whose todo `:actorId` can see. */
const IS_VISIBLE = `(record."todoId" IS NULL OR EXISTS (SELECT 1 FROM "todos" t WHERE t."id" = record."todoId" AND t."deletedAt" IS NULL AND t."listId" + 0 IN ${listsAllowing('read')}))`;

/** An alias that is taken. */
export interface AliasHolder {
  id: number;
  rank: number;
  isVisible: boolean | number;
}

@Injectable()
export class RecordsRepository {
  constructor(@InjectRepository(RecordRow) private readonly records: Repository<RecordRow>) {}

  find(userId: number, collection: string, alias: string): Promise<RecordRow | null> {
    return this.records.findOneBy({ userId, collection, alias });
  }

  async findHolder(actorId: number, collection: string, alias: string): Promise<AliasHolder | undefined> {
    return this.holders().andWhere('record.alias = :alias', { actorId, collection, alias }).getRawOne();
  }

  /** The holder of the highest alias that is a number. */
  findHighest(actorId: number, collection: string): Promise<AliasHolder | undefined> {
    return this.highestFirst().setParameters({ actorId, collection }).getRawOne();
  }

  findHighestVisible(actorId: number, collection: string): Promise<AliasHolder | undefined> {
    return this.highestFirst().andWhere(IS_VISIBLE, { actorId, collection }).getRawOne();
  }

  async releaseAliases(where: FindOptionsWhere<RecordRow>): Promise<void> {
    await this.records.update(where, { alias: null, rank: null });
  }

  releaseAliasesAbove(userId: number, collection: string, rank: number): Promise<void> {
    return this.releaseAliases({ userId, collection, rank: MoreThan(rank) });
  }

  async findIds(actorId: number, collection: string): Promise<number[]> {
    const query = this.inCollection()
      .select('record.id', 'id')
      .andWhere({ createdElsewhere: false })
      .orderBy('record.id');
    return getIds(await query.setParameters({ actorId, collection }).getRawMany());
  }

  findByIds(userId: number, ids: number[]): Promise<RecordRow[]> {
    return this.records.findBy({ userId, id: inIds(ids) });
  }

  async insert(row: Partial<RecordRow>): Promise<void> {
    await this.records.insert(row);
  }

  async insertAll(rows: Partial<RecordRow>[]): Promise<void> {
    await insertMany(this.records, rows);
  }

  async update(id: number, changes: Partial<RecordRow>): Promise<void> {
    await this.records.update(id, changes);
  }

  async delete(id: number): Promise<void> {
    await this.records.delete(id);
  }

  private inCollection(): Query {
    return this.records
      .createQueryBuilder('record')
      .where('record.userId = :actorId AND record.collection = :collection');
  }

  private holders(): Query {
    return this.inCollection()
      .select('record.id', 'id')
      .addSelect('record.rank', 'rank')
      .addSelect(IS_VISIBLE, 'isVisible');
  }

  private highestFirst(): Query {
    return this.holders().andWhere('record.rank > 0').orderBy('record.rank', 'DESC').limit(1);
  }
}
