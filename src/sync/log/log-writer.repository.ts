import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { idTableSql } from '../../common/database/ids.js';
import { LOCK_KINDS } from '../../common/database/postgres/advisory-locks.js';
import { inlineIds, isPostgres, Statement } from '../../common/database/prepared/statement.js';
import { Transactions } from '../../common/database/transactions.js';
import { type Audience, FeedRegistry, type SyncedType } from '../../common/events/feed-registry.js';
import { now } from '../../common/time/instant.js';
import { LogEntry } from './log-entry.entity.js';

/** Entries that wait for the commit. Their SQL selects a `userId`, a `subjectId` and a `type`. */
interface PendingEntries {
  sql: string;
  audience: number;
  ids: number[];
}

const ONE_USER = '(SELECT CAST(:audience AS integer) AS "userId")';
/** Someone who has just left a list is told of its changes until their backlog is done. */
const MEMBERS = `(SELECT "userId" FROM "members" WHERE "listId" = :audience
  UNION ALL SELECT "userId" FROM "backlog" WHERE "listId" = :audience)`;
const INSERT = 'INSERT INTO "changes" ("userId", "subjectId", "type", "at")';

/**
 * Adds entries to the change log, and finds their readers in the same statement.
 *
 * A reader must never see one of their entries before another with a lower id. On PostgreSQL, where writes run side by
 * side, entries are therefore inserted with the commit, under a lock for each reader. Those locks are taken in id order.
 */
@Injectable()
export class LogWriterRepository {
  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    private readonly registry: FeedRegistry,
    private readonly transactions: Transactions,
  ) {}

  add(audience: Audience, type: string, ids: number[]): Promise<void> {
    return this.insert(audience, type, idTableSql('subjectId', isPostgres(this.entries.manager)), ids);
  }

  /** Adds entries for the children of these rows, and for theirs in turn. */
  async addChildren(audience: Audience, type: SyncedType, ids: number[], parents = ':...ids'): Promise<void> {
    for (const child of this.registry.getChildren(type)) {
      const { tableName } = this.entries.manager.connection.getMetadata(child.entity);
      const children = `SELECT "id" AS "subjectId" FROM "${tableName}" WHERE "${child.parent?.column ?? ''}" IN (${parents})`;
      await this.insert(audience, child.name, `(${children})`, ids);
      await this.addChildren(audience, child, ids, children);
    }
  }

  /** Inserts what waits for the commit now, because rows that it selects from are about to be deleted. */
  async flush(): Promise<void> {
    const sql = this.transactions.locks && takeSql(this.getPending());
    if (sql) await this.entries.query(sql);
  }

  private async insert(to: Audience, type: string, subjects: string, ids: number[]): Promise<void> {
    if (ids.length === 0) return;
    const [readers, audience] = 'userId' in to ? [ONE_USER, to.userId] : [MEMBERS, to.listId];
    const columns = `"userId", "subjectId", '${type}' AS "type"`;
    const from = `FROM ${subjects} subjects, ${readers} readers`;
    if (!this.transactions.locks) {
      const statement = new Statement(this.entries.manager, `${INSERT} SELECT ${columns}, :at ${from}`);
      await statement.run({ audience, ids, at: now() });
      return;
    }
    const sql = `SELECT ${columns} ${from}`;
    const pending = this.getPending();
    const same = pending.get(`${audience} ${sql}`) ?? { sql, audience, ids: [] };
    for (const id of ids) same.ids.push(id);
    pending.set(`${audience} ${sql}`, same);
  }

  private getPending(): Map<string, PendingEntries> {
    return this.transactions.local(this, () => {
      const pending = new Map<string, PendingEntries>();
      this.transactions.locks?.runWithCommit(() => takeSql(pending));
      return pending;
    });
  }
}

/** One statement, so that the readers who are locked are the very ones who get entries. */
function takeSql(pending: Map<string, PendingEntries>): string {
  const selects = [...pending.values()].map(({ sql, audience, ids }) => inlineIds(sql, { audience, ids }));
  pending.clear();
  if (selects.length === 0) return '';
  return `WITH entries AS MATERIALIZED (${selects.join(' UNION ALL ')}),
    locks AS MATERIALIZED (
      SELECT pg_advisory_xact_lock(${LOCK_KINDS.reader}, "userId") FROM (SELECT DISTINCT "userId" FROM entries ORDER BY 1) ordered
    )
    ${INSERT} SELECT "userId", "subjectId", "type", '${now()}' FROM entries WHERE (SELECT COUNT(*) FROM locks) > 0`;
}
