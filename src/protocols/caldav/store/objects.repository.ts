import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { getIds, inIds } from '../../../common/database/ids.js';
import { insertRows } from '../../../common/database/prepared/bulk-rows.js';
import type { Sized } from '../../../common/http/sized.js';
import { type Instant, now } from '../../../common/time/instant.js';
import { Tombstone } from './tombstone.entity.js';
import type { Entry } from './entries.repository.js';
import { ObjectRow } from './object.entity.js';

@Injectable()
export class ObjectsRepository {
  constructor(
    @InjectRepository(ObjectRow) private readonly rows: Repository<ObjectRow>,
    @InjectRepository(Tombstone) private readonly tombstones: Repository<Tombstone>,
  ) {}

  findByTodoIds(todoIds: number[]): Promise<ObjectRow[]> {
    return this.rows.findBy({ todoId: inIds(todoIds) });
  }

  async findSeriesDays(todoId: number): Promise<Pick<ObjectRow, 'excludedDays' | 'completedDays'>> {
    const [row] = await this.rows.find({
      select: ['todoId', 'excludedDays', 'completedDays'],
      where: { todoId },
    });
    return row ?? { excludedDays: [], completedDays: [] };
  }

  async findClientRule(todoId: number): Promise<string | null> {
    const [row] = await this.rows.find({ select: ['todoId', 'clientRule'], where: { todoId } });
    return row?.clientRule ?? null;
  }

  async findEquivalentEtags(todoIds: number[]): Promise<Map<number, string[]>> {
    const rows = await this.rows.find({
      select: ['todoId', 'equivalentEtags'],
      where: { todoId: inIds(todoIds) },
    });
    return new Map(rows.map(({ todoId, equivalentEtags }) => [todoId, equivalentEtags]));
  }

  /** Of these todos, those that nobody has changed since a client deleted them. */
  async filterDeletedByClient(entries: Entry[]): Promise<Entry[]> {
    if (entries.length === 0) return [];
    const rows = await this.rows.find({
      select: ['todoId', 'deletedVersion'],
      where: { todoId: inIds(getIds(entries)) },
    });
    const versions = new Map(rows.map(({ todoId, deletedVersion }) => [todoId, deletedVersion]));
    return entries.filter(({ id, version }) => versions.get(id) === version);
  }

  /** The length of each text that these todos have. */
  findTextSizes(todoIds: number[]): Promise<Sized[]> {
    return this.rows
      .createQueryBuilder('object')
      .select('object.todoId', 'id')
      .addSelect('octet_length(object.text)', 'bytes')
      .where({ todoId: inIds(todoIds) })
      .andWhere('object.text IS NOT NULL')
      .getRawMany();
  }

  /** Inserts or updates the row. Columns that are not given keep their values. */
  set(todoId: number, values: Partial<ObjectRow>): Promise<void> {
    return this.setAll([{ ...values, todoId }]);
  }

  /** The same for many rows, which must all have the same keys. */
  async setAll(rows: Partial<ObjectRow>[]): Promise<void> {
    const [first] = rows;
    if (!first) return;
    const given = this.rows.metadata.columns
      .filter(({ propertyName, isPrimary }) => !isPrimary && propertyName in first)
      .map(({ databaseName }) => databaseName);
    await this.rows
      .createQueryBuilder()
      .insert()
      .values(rows)
      .orUpdate(given, ['todoId'])
      .updateEntity(false)
      .execute();
  }

  addTombstones(entries: Pick<Entry, 'id' | 'listId' | 'name'>[]): Promise<void> {
    const at = now();
    const rows = entries.map(({ id, listId, name }) => [listId, id, name, at]);
    return insertRows(this.tombstones.manager, 'dav_departures', ['listId', 'todoId', 'name', 'at'], rows);
  }

  findTombstones(listId: number, todoIds: number[]): Promise<Tombstone[]> {
    return this.tombstones.findBy({ listId, todoId: inIds(todoIds) });
  }

  /** Deletes up to `take` tombstones from before that time, and returns how many it deleted. */
  async deleteTombstones(before: Instant, take: number): Promise<number> {
    const old = (await this.tombstones.find({ order: { id: 'ASC' }, take })).filter(({ at }) => at < before);
    if (old.length > 0) await this.tombstones.delete({ id: inIds(getIds(old)) });
    return old.length;
  }
}
