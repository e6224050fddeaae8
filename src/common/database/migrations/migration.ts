import type { MigrationInterface, QueryRunner } from 'typeorm';

export interface Dialect {
  /** The definition of a generated primary key that is never reused. */
  id: string;
  /** The same, with 64 bits. */
  bigId: string;
  /** The literal for false. */
  no: string;
  /** The literal for true. */
  yes: string;
  /** Goes around a fractional default, so that TypeORM reads it back as it was declared. */
  quote: string;
  /** For a change that has no form common to both engines. */
  postgres: boolean;
}

const ROWID = 'integer PRIMARY KEY AUTOINCREMENT NOT NULL';
const SQLITE = { id: ROWID, bigId: ROWID, no: '0', yes: '1', quote: '', postgres: false };
const POSTGRES = {
  id: 'SERIAL PRIMARY KEY',
  bigId: 'BIGSERIAL PRIMARY KEY',
  no: 'false',
  yes: 'true',
  quote: "'",
  postgres: true,
};

/** TypeORM orders migrations by the timestamp that ends their class name. */
export abstract class Migration implements MigrationInterface {
  protected abstract statements(dialect: Dialect): string[];

  async up(runner: QueryRunner): Promise<void> {
    const dialect = runner.connection.options.type === 'postgres' ? POSTGRES : SQLITE;
    // On one line, because TypeORM reads SQLite's constraints back with patterns that stop at a line break.
    for (const sql of this.statements(dialect)) await runner.query(sql.replace(/\s*\n\s*/g, ' '));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. To go back, restore a backup.'));
  }
}
