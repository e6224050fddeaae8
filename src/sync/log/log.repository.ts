import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Between, In, Repository } from 'typeorm';
import { getIds, idTableSql, inIds } from '../../common/database/ids.js';
import { FEED_EPOCH } from '../../common/database/installation.js';
import { isPostgres, queryRows } from '../../common/database/prepared/statement.js';
import { FEED_FLOOR, Floor, LogEntry } from './log-entry.entity.js';

/** One user's log, at one moment. */
export interface LogBounds {
  epoch: string;
  /** Their entries up to this one have been cleared away. */
  floor: number;
  /** Their own last entry, or the floor. Any later one of theirs will have a higher id. */
  last: number;
  /** No cursor has ever stood beyond this. */
  head: number;
}

const installationValue = (name: string): string =>
  `(SELECT "value" FROM "installation" WHERE "name" = '${name}')`;
const floorSql = (user: string): string => `(SELECT "entry" FROM "floors" WHERE "userId" = ${user})`;
/** Not MAX, or "=", for which PostgreSQL may walk back through everyone's entries. */
const lastEntrySql = (user: string): string =>
  `COALESCE((SELECT "id" FROM "changes" WHERE "userId" BETWEEN ${user} AND ${user} ORDER BY "userId" DESC, "id" DESC LIMIT 1), ${floorSql(user)}, 0)`;

/** Reads the log, and clears it. */
@Injectable()
export class LogRepository {
  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    @InjectRepository(Floor) private readonly floors: Repository<Floor>,
  ) {}

  /** Each user's last entry. While it stays the same, nothing that they can see has changed. */
  async findLastEntryIds(userIds: number[]): Promise<Map<number, number>> {
    const readers = idTableSql('id', isPostgres(this.entries.manager));
    const sql = `SELECT reader."id" AS "userId", ${lastEntrySql('reader."id"')} AS "id" FROM ${readers} reader`;
    const marks = await queryRows<LogEntry>(this.entries, sql, { ids: userIds });
    return new Map(marks.map(({ userId, id }) => [userId, id]));
  }

  /** In one query, so that it all belongs to one moment. */
  async findBounds(userId: number): Promise<LogBounds> {
    const row = await this.entries
      .createQueryBuilder('entry')
      .select('MAX(entry.id)', 'head')
      .addSelect(installationValue(FEED_EPOCH), 'epoch')
      .addSelect(installationValue(FEED_FLOOR), 'commonFloor')
      .addSelect(floorSql(':userId'), 'floor')
      .addSelect(lastEntrySql(':userId'), 'last')
      .setParameters({ userId })
      .getRawOne<{
        epoch: string;
        commonFloor: string | null;
        floor: number | null;
        last: number;
        head: number | null;
      }>();
    const floor = Math.max(Number(row?.commonFloor ?? 0), row?.floor ?? 0);
    const last = Math.max(floor, row?.last ?? 0);
    const head = row?.head ?? (await this.floors.maximum('entry')) ?? 0;
    return { epoch: row?.epoch ?? '', floor, last, head: Math.max(last, head) };
  }

  findBetween(
    userId: number,
    after: number,
    last: number,
    limit: number,
    types?: string[],
  ): Promise<LogEntry[]> {
    return this.entries.find({
      where: { userId, id: Between(after + 1, last), ...(types && { type: In(types) }) },
      order: { id: 'ASC' },
      take: limit,
    });
  }

  async findMaxId(): Promise<number> {
    return (await this.entries.maximum('id')) ?? 0;
  }

  findOldest(take: number): Promise<LogEntry[]> {
    return this.entries.find({ order: { id: 'ASC' }, take });
  }

  /** Raises their users' floors too. They must be the oldest, in order. */
  async clear(entries: LogEntry[]): Promise<void> {
    const floors = new Map(entries.map(({ userId, id }) => [userId, { userId, entry: id }]));
    await this.floors.upsert([...floors.values()], ['userId']);
    await this.entries.delete({ id: inIds(getIds(entries)) });
  }
}
