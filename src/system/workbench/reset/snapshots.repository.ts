import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { InstallationValue } from '../../../common/database/installation.js';
import { insertRows } from '../../../common/database/prepared/bulk-rows.js';

type Row = Record<string, unknown>;

/** The rows of each table that has any, and the last id that each has given out. */
export type Snapshot = Map<string, Row[]>;

/** Rows that belong to a user, who is named by address because another scenario may give them another id. */
export type Credentials = Map<string, (Row & { ownerEmail: string | null })[]>;

const SEQUENCES = 'sqlite_sequence';
const CREDENTIAL_TABLES = ['sign_ins', 'api_keys'];

/** Reads and replaces the whole of the workbench's SQLite database. Call every method inside a transaction. */
@Injectable()
export class SnapshotsRepository {
  constructor(private readonly source: DataSource) {}

  async take(): Promise<Snapshot> {
    const snapshot: Snapshot = new Map();
    for (const table of this.tables) snapshot.set(table, await this.query(`SELECT * FROM "${table}"`));
    return snapshot;
  }

  async clear(): Promise<void> {
    // So that tables can be emptied and filled in any order.
    await this.query('PRAGMA defer_foreign_keys = ON');
    for (const table of this.tables) await this.query(`DELETE FROM "${table}"`);
  }

  /** Into a database that has been cleared. */
  async restore(snapshot: Snapshot): Promise<void> {
    for (const [table, rows] of snapshot) {
      // Inserting into the tables before it has filled this one too.
      if (table === SEQUENCES) await this.query(`DELETE FROM "${table}"`);
      await this.insert(table, rows);
    }
  }

  /** The sign-ins and API keys that users hold now. */
  async findCredentials(): Promise<Credentials> {
    const credentials: Credentials = new Map();
    for (const table of CREDENTIAL_TABLES) {
      const sql = `SELECT held.*, "email" AS "ownerEmail" FROM "${table}" held JOIN "users" ON "users"."id" = "userId"`;
      credentials.set(table, await this.query(sql));
    }
    return credentials;
  }

  /** Gives them back to those of their users who exist now. */
  async restoreCredentials(credentials: Credentials): Promise<void> {
    const users = await this.query<{ id: number; email: string | null }>('SELECT "id", "email" FROM "users"');
    const userIds = new Map(users.map(({ id, email }) => [email, id]));
    for (const [table, rows] of credentials) {
      const kept = rows.map(({ ownerEmail, ...row }) => ({ ...row, userId: userIds.get(ownerEmail) }));
      await this.insert(
        table,
        kept.filter(({ userId }) => userId !== undefined),
      );
    }
  }

  /** All but the installation's own values, which include the secret that signs tokens. */
  private get tables(): string[] {
    const entities = this.source.entityMetadatas.filter(({ target }) => target !== InstallationValue);
    return [...entities.map(({ tableName }) => tableName), SEQUENCES];
  }

  private insert(table: string, rows: Row[]): Promise<void> {
    return insertRows(this.source.manager, table, Object.keys(rows[0] ?? {}), rows.map(Object.values));
  }

  private query<Result = Row>(sql: string): Promise<Result[]> {
    return this.source.manager.query(sql);
  }
}
