import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { FEED_EPOCH } from '../../common/database/installation.js';
import { type Parameters, Statements } from '../../common/database/statements.js';
import { type Instant, now } from '../../common/time/instant.js';
import { LISTS_OF } from '../../lists/access/permissions.js';
import { LogEntry, type Subject } from './log-entry.entity.js';

/** Names the last entry that has been cleared away. */
export const FEED_FLOOR = 'feed floor';

export interface Extent {
  epoch: string;
  floor: number;
  head: number;
}

const COMMENTS_ON_LIVE = '"comments" c JOIN "todos" t ON t."id" = c."todoId" AND t."deletedAt" IS NULL';

/** What `:actorId` may see of each subject, as `s`. "+ 0" makes SQLite walk by id, and so sort nothing. */
const VISIBLE: Record<Subject, string> = {
  list: `"lists" s WHERE s."id" IN ${LISTS_OF.viewer}`,
  todo: `"todos" s WHERE s."deletedAt" IS NULL AND s."listId" + 0 IN ${LISTS_OF.viewer}`,
  comment: `"comments" s JOIN "todos" t ON t."id" = s."todoId" WHERE t."deletedAt" IS NULL AND t."listId" + 0 IN ${LISTS_OF.viewer}`,
};

@Injectable()
export class LogRepository {
  private readonly statements: Statements;

  constructor(@InjectRepository(LogEntry) entries: Repository<LogEntry>) {
    this.statements = new Statements(entries.manager);
  }

  addForUser(userId: number, type: LogEntry['type'], id: number): Promise<void> {
    return this.add(type, 'CAST(:userId AS integer), CAST(:id AS integer)', '', { userId, id });
  }

  addForMembers(listId: number, type: Subject, id: number): Promise<void> {
    return this.add(type, '"userId", CAST(:id AS integer)', 'FROM "members" WHERE "listId" = :listId', {
      listId,
      id,
    });
  }

  addTodos(listId: number, ids: number[]): Promise<void> {
    if (ids.length === 1) return this.addForMembers(listId, 'todo', ids[0] as number);
    const source = 'FROM "members" m, "todos" t WHERE m."listId" = :listId AND t."id" IN (:...ids)';
    return this.add('todo', 'm."userId", t."id"', source, { listId, ids });
  }

  addCommentsOn(listId: number, ids: number[]): Promise<void> {
    const source = 'FROM "members" m, "comments" c WHERE m."listId" = :listId AND c."todoId" IN (:...ids)';
    return this.add('comment', 'm."userId", c."id"', source, { listId, ids });
  }

  addCommentsBy(authorId: number): Promise<void> {
    const source = `FROM ${COMMENTS_ON_LIVE} JOIN "members" m ON m."listId" = t."listId" WHERE c."authorId" = :authorId`;
    return this.add('comment', 'm."userId", c."id"', source, { authorId });
  }

  /** A list and everything in it, for one user. */
  async addWholeList(userId: number, listId: number): Promise<void> {
    await this.addForUser(userId, 'list', listId);
    const [user, parameters] = ['CAST(:userId AS integer)', { userId, listId }];
    await this.add(
      'todo',
      `${user}, "id"`,
      'FROM "todos" WHERE "listId" = :listId AND "deletedAt" IS NULL',
      parameters,
    );
    await this.add(
      'comment',
      `${user}, c."id"`,
      `FROM ${COMMENTS_ON_LIVE} WHERE t."listId" = :listId`,
      parameters,
    );
  }

  async extent(): Promise<Extent> {
    const [row] = await this.statements.rows<{ epoch: string; floor: string | null; head: number | null }>(
      `SELECT (SELECT "value" FROM "installation" WHERE "name" = '${FEED_EPOCH}') AS "epoch",
              (SELECT "value" FROM "installation" WHERE "name" = '${FEED_FLOOR}') AS "floor",
              (SELECT MAX("id") FROM "changes") AS "head"`,
    );
    const floor = Number(row?.floor ?? 0);
    return { epoch: row?.epoch ?? '', floor, head: row?.head ?? floor };
  }

  entries(
    userId: number,
    after: number,
    head: number,
    limit: number,
  ): Promise<Omit<LogEntry, 'userId' | 'at'>[]> {
    return this.statements.rows(
      `SELECT "id", "type", "subjectId" FROM "changes"
       WHERE "userId" = :userId AND "id" > :after AND "id" <= :head ORDER BY "id" LIMIT :limit`,
      { userId, after, head, limit },
    );
  }

  usersWithEntries(after: number): Promise<number[]> {
    return this.statements.values('SELECT DISTINCT "userId" + 0 FROM "changes" WHERE "id" > :after', {
      after,
    });
  }

  visibleIds(actorId: number, subject: Subject, after: number, limit: number): Promise<number[]> {
    const sql = `SELECT s."id" FROM ${VISIBLE[subject]} AND s."id" > :after ORDER BY s."id" LIMIT :limit`;
    return this.statements.values(sql, { actorId, after, limit });
  }

  async lastBefore(cutoff: Instant): Promise<number> {
    return (
      (
        await this.statements.values<number | null>('SELECT MAX("id") FROM "changes" WHERE "at" < :cutoff', {
          cutoff,
        })
      )[0] ?? 0
    );
  }

  async deleteThrough(id: number): Promise<void> {
    await this.statements.run('DELETE FROM "changes" WHERE "id" <= :id', { id });
  }

  private async add(
    type: LogEntry['type'],
    userAndSubject: string,
    source: string,
    parameters: Parameters,
  ): Promise<void> {
    await this.statements.run(
      `INSERT INTO "changes" ("userId", "subjectId", "type", "at") SELECT ${userAndSubject}, '${type}', :at ${source}`,
      { ...parameters, at: now() },
    );
  }
}
