import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, MoreThan, Repository, type SelectQueryBuilder } from 'typeorm';
import { among, idsOf } from '../../../common/database/ids.js';
import { PreparedSql } from '../../../common/database/prepared/prepared-sql.js';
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

/** What each request to the dialect needs is prepared, as it is for a todo. */
@Injectable()
export class RecordsRepository {
  constructor(
    @InjectRepository(RecordRow) private readonly records: Repository<RecordRow>,
    private readonly prepared: PreparedSql,
  ) {}

  async find(actorId: number, collection: string, alias: string): Promise<RecordRow | undefined> {
    const build = (): Query => this.inCollection().andWhere('record.alias = :alias');
    const [row] = await this.prepared.getMany(this.records, 'record: by alias', build, {
      actorId,
      collection,
      alias,
    });
    return row;
  }

  async findHolder(actorId: number, collection: string, alias: string): Promise<AliasHolder | undefined> {
    return this.holders().andWhere('record.alias = :alias', { actorId, collection, alias }).getRawOne();
  }

  /** The holder of the highest alias that is a number. */
  async findHighest(actorId: number, collection: string): Promise<AliasHolder | undefined> {
    const build = (): Query => this.highestFirst();
    const [holder] = await this.prepared.getRawMany<AliasHolder>(this.records, 'record: highest', build, {
      actorId,
      collection,
    });
    return holder;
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
      .andWhere({ adopted: false })
      .orderBy('record.id');
    return idsOf(await query.setParameters({ actorId, collection }).getRawMany());
  }

  findByIds(userId: number, ids: number[]): Promise<RecordRow[]> {
    return this.records.findBy({ userId, id: among(ids) });
  }

  async insert(row: Partial<RecordRow>): Promise<void> {
    await this.prepared.insert(this.records, row);
  }

  async insertAll(rows: Partial<RecordRow>[]): Promise<void> {
    const ids = await this.prepared.reserveIds(this.records, rows.length);
    await this.prepared.insertAll(
      this.records,
      rows.map((row, index) => ({ ...row, id: ids[index] })),
    );
  }

  update(row: RecordRow, changes: Partial<RecordRow>): Promise<void> {
    return this.prepared.update(this.records, row, changes);
  }

  async delete(id: number): Promise<void> {
    await this.records.delete(id);
  }

  private inCollection(): Query {
    return this.records
      .createQueryBuilder('record')
      .select([])
      .where('record.userId = :actorId AND record.collection = :collection');
  }

  private holders(): Query {
    return this.inCollection()
      .addSelect('record.id', 'id')
      .addSelect('record.rank', 'rank')
      .addSelect(IS_VISIBLE, 'isVisible');
  }

  private highestFirst(): Query {
    return this.holders().andWhere('record.rank > 0').orderBy('record.rank', 'DESC').limit(1);
  }
}
