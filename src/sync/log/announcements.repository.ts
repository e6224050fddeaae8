import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type ObjectLiteral, Repository, type SelectQueryBuilder } from 'typeorm';
import { idsAs } from '../../common/database/ids.js';
import { LOCK_KINDS } from '../../common/database/postgres/advisory-locks.js';
import { PreparedSql } from '../../common/database/prepared/prepared-sql.js';
import { onPostgres, withIdsWrittenIn } from '../../common/database/prepared/statement.js';
import { Transactions } from '../../common/database/transactions.js';
import { now } from '../../common/time/instant.js';
import { LogEntry } from './log-entry.entity.js';

/** Who is to be told: one user, or a list's members. */
export type Audience = { userId: number } | { listId: number };

interface Announcement {
  /** Names its SQL. */
  kind: string;
  /** Selects a `userId`, a `subjectId` and a `type`, given the audience's id as `:audience`, and `:ids`. */
  build: () => SelectQueryBuilder<ObjectLiteral>;
  audience: number;
  ids: number[];
}

const ONE_USER = '(SELECT CAST(:audience AS integer) AS "userId")';
const MEMBERS = `(SELECT "userId" FROM "members" WHERE "listId" = :audience UNION ALL SELECT "userId" FROM "backlog" WHERE "listId" = :audience)`;
const COMMENTS = '(SELECT "id" AS "subjectId" FROM "comments" WHERE "todoId" IN (:...ids))';

/**
 * Adds to the log. Every write does, so the SQL is prepared, and finds the readers in the same statement.
 *
 * Where writes run side by side, a reader must never see an entry before one of theirs with a lower id. So there
 * the entries wait for the commit, and get their ids under their readers' locks, which are taken last and in order.
 */
@Injectable()
export class AnnouncementsRepository {
  private readonly selects = new Map<string, string>();

  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    private readonly prepared: PreparedSql,
    private readonly transactions: Transactions,
  ) {}

  subjects(audience: Audience, type: LogEntry['type'], ids: number[]): Promise<void> {
    return this.add(audience, type, idsAs('subjectId', onPostgres(this.entries.manager)), ids);
  }

  commentsOn(audience: Audience, todoIds: number[]): Promise<void> {
    return this.add(audience, 'comment', COMMENTS, todoIds);
  }

  /** Writes what waits for the commit now, while its audience is still there. */
  async settle(): Promise<void> {
    const sql = this.transactions.locks && this.takeSql(this.waiting());
    if (sql) await this.entries.query(sql);
  }

  private async add(to: Audience, type: LogEntry['type'], subjects: string, ids: number[]): Promise<void> {
    if (ids.length === 0) return;
    const [readers, audience] = 'userId' in to ? [ONE_USER, to.userId] : [MEMBERS, to.listId];
    const kind = `log: ${type} ${Object.keys(to).join()} ${String(subjects === COMMENTS)}`;
    const build = (): SelectQueryBuilder<ObjectLiteral> =>
      this.entries.manager
        .createQueryBuilder()
        .select(['"userId"', '"subjectId"'])
        .addSelect(`'${type}'`, 'type')
        .from(subjects, 'subjects')
        .addFrom(readers, 'readers');

    if (!this.transactions.locks) {
      const stamped = (): SelectQueryBuilder<ObjectLiteral> => build().addSelect(':at', 'at');
      return this.prepared.insertSelected(
        this.entries,
        kind,
        ['userId', 'subjectId', 'type', 'at'],
        stamped,
        { audience, ids, at: now() },
      );
    }
    const waiting = this.waiting();
    const same = waiting.get(`${kind} ${audience}`) ?? { kind, build, audience, ids: [] };
    for (const id of ids) same.ids.push(id);
    waiting.set(`${kind} ${audience}`, same);
  }

  private waiting(): Map<string, Announcement> {
    return this.transactions.local(this, () => {
      const waiting = new Map<string, Announcement>();
      this.transactions.locks?.last(() => this.takeSql(waiting));
      return waiting;
    });
  }

  /** One statement, so that the readers who are locked are the very ones who get entries. */
  private takeSql(waiting: Map<string, Announcement>): string {
    const selects = [...waiting.values()].map(({ kind, build, audience, ids }) => {
      if (!this.selects.has(kind)) this.selects.set(kind, build().getQuery());
      return withIdsWrittenIn(this.selects.get(kind) as string, { audience, ids });
    });
    waiting.clear();
    if (selects.length === 0) return '';
    return `WITH entries AS MATERIALIZED (${selects.join(' UNION ALL ')}),
      locks AS MATERIALIZED (
        SELECT pg_advisory_xact_lock(${LOCK_KINDS.reader}, "userId") FROM (SELECT DISTINCT "userId" FROM entries ORDER BY 1) ordered
      )
      INSERT INTO "changes" ("userId", "subjectId", "type", "at")
      SELECT "userId", "subjectId", "type", '${now()}' FROM entries WHERE (SELECT COUNT(*) FROM locks) > 0`;
  }
}
