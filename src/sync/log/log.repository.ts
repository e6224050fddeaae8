import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Between, LessThan, LessThanOrEqual, MoreThan, Repository, type SelectQueryBuilder } from 'typeorm';
import { FEED_EPOCH } from '../../common/database/installation.js';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import type { Instant } from '../../common/time/instant.js';
import { FEED_FLOOR, LogEntry } from './log-entry.entity.js';

export interface Extent {
  epoch: string;
  floor: number;
  head: number;
}

/** Reads the log, and clears it. */
@Injectable()
export class LogRepository {
  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    private readonly prepared: PreparedSql,
  ) {}

  /** The id of a user's last entry, or 0. While it stays the same, nothing that they can see has changed. */
  async lastOf(userId: number): Promise<number> {
    // Not MAX, for which PostgreSQL may walk back through everyone's entries.
    const build = (): SelectQueryBuilder<LogEntry> =>
      this.entries
        .createQueryBuilder('entry')
        .select('entry.id', 'id')
        .where('entry.userId BETWEEN :userId AND :userId')
        .orderBy({ 'entry.userId': 'DESC', 'entry.id': 'DESC' })
        .limit(1);
    const [last] = await this.prepared.getRawMany<LogEntry>(this.entries, 'mark: of a user', build, {
      userId,
    });
    return last?.id ?? 0;
  }

  /** In one query, so that the three belong to one moment. */
  async extent(): Promise<Extent> {
    const valueOf = (name: string): string => `(SELECT "value" FROM "installation" WHERE "name" = '${name}')`;
    const row = await this.entries
      .createQueryBuilder('entry')
      .select('MAX(entry.id)', 'head')
      .addSelect(valueOf(FEED_EPOCH), 'epoch')
      .addSelect(valueOf(FEED_FLOOR), 'floor')
      .getRawOne<{ epoch: string; floor: string | null; head: number | null }>();
    const floor = Number(row?.floor ?? 0);
    return { epoch: row?.epoch ?? '', floor, head: row?.head ?? floor };
  }

  between(userId: number, after: number, head: number, limit: number): Promise<LogEntry[]> {
    return this.entries.find({
      where: { userId, id: Between(after + 1, head) },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  async usersWithEntries(after: number): Promise<number[]> {
    // "+ 0" makes SQLite read the latest entries, and not the whole index by user.
    const rows = await this.entries
      .createQueryBuilder('entry')
      .select('DISTINCT entry.userId + 0', 'userId')
      .where({ id: MoreThan(after) })
      .getRawMany<LogEntry>();
    return rows.map(({ userId }) => userId);
  }

  async lastBefore(cutoff: Instant): Promise<number> {
    return (await this.entries.maximum('id', { at: LessThan(cutoff) })) ?? 0;
  }

  async deleteThrough(id: number): Promise<void> {
    await this.entries.delete({ id: LessThanOrEqual(id) });
  }
}
