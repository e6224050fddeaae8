import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, QueryRunner } from 'typeorm';
import type { Settings } from '../../config/settings.js';
import { SECOND } from '../../time/instant.js';
import { Engine, type Entities, type Session } from '../engine.js';
import { migrateAndCommit, readSchemaState } from '../migrate.js';
import { isBusy } from '../storage-fault.js';
import { markInTransaction } from '../typeorm-internals.js';
import { WriteQueue } from '../write-queue.js';
import { snapshot } from './backup.js';
import { connectSqlite } from './sqlite-driver.js';
import { APPLICATION_ID, assertIntact, ensureWritable, identify, toOperatorError } from './sqlite-file.js';

const CACHE_KIB = 16_000;

/** One connection writes. Another reads, and so never sees a row that is not yet committed. */
export class SqliteEngine extends Engine {
  private file = '';
  private temporaryDirectory?: string;
  private listener?: () => void;
  private poll?: NodeJS.Timeout;
  private writer!: DataSource;
  private reader!: DataSource;

  private readonly queue: WriteQueue;

  constructor(private readonly settings: Settings) {
    super();
    this.queue = new WriteQueue(
      { begin: () => this.begin(), commit: (runner) => this.commit(runner) },
      settings.writeTimeout * SECOND,
    );
  }

  async open(entities: Entities): Promise<DataSource> {
    this.file = this.locate();
    try {
      ensureWritable(this.file);
      await this.openWriter(entities, identify(this.file, 'empty') === 'empty');
      this.reader = await connectSqlite(this.file, this.settings, entities);
      // A write outside transactions.run() lands here, and fails loudly.
      await this.reader.query('PRAGMA query_only = ON');
      return this.reader;
    } catch (error) {
      await this.close();
      throw toOperatorError(error, 'open', this.file);
    }
  }

  write<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.queue.add((runner) => work({ runner }));
  }

  settled(): Promise<void> {
    return this.queue.settled();
  }

  watch(listener: () => void): void {
    this.listener = listener;
    // SQLite cannot announce another process's commit.
    this.poll = setInterval(listener, 500).unref();
  }

  async ping(): Promise<void> {
    await this.reader.query('SELECT 1 FROM "migrations" LIMIT 1');
  }

  async close(): Promise<void> {
    clearInterval(this.poll);
    // The writer goes last, since the last connection folds the write-ahead log back into the file.
    for (const connection of [this.reader, this.writer] as (DataSource | undefined)[]) {
      if (connection?.isInitialized) await connection.destroy();
    }
    if (this.temporaryDirectory) rmSync(this.temporaryDirectory, { recursive: true, force: true });
  }

  /** A second connection to SQLite's own :memory: would be empty, so a temporary file stands in. */
  private locate(): string {
    if (this.settings.database !== ':memory:') return resolve(this.settings.database);
    this.temporaryDirectory = mkdtempSync(join(tmpdir(), 'tickbox-'));
    return join(this.temporaryDirectory, 'db.sqlite');
  }

  private async openWriter(entities: Entities, isNew: boolean): Promise<void> {
    this.writer = await connectSqlite(this.file, this.settings, entities);
    // Before WAL is on, so that it reaches the file's header at once.
    if (isNew) await this.writer.query(`PRAGMA application_id = ${APPLICATION_ID}`);
    await assertIntact(this.writer, this.file, 'quick_check');
    const { pending } = await readSchemaState(this.writer.createQueryRunner(), this.file);
    await this.writer.query('PRAGMA journal_mode = WAL');
    await this.writer.query('PRAGMA synchronous = FULL');
    // Otherwise each commit's savepoints spill into a temporary file of their own.
    await this.writer.query('PRAGMA temp_store = MEMORY');
    await this.writer.query(`PRAGMA cache_size = -${CACHE_KIB}`);
    if (pending > 0) await this.migrate();
    // From here the write queue does the waiting, so that no thread is parked inside SQLite.
    await this.writer.query('PRAGMA busy_timeout = 0');
  }

  private async migrate(): Promise<void> {
    // Rebuilding a table would cascade deletes. The pragma has no effect inside a transaction.
    await this.writer.query('PRAGMA foreign_keys = OFF');
    const runner = await this.beginImmediate();
    // Read again under the lock, since another process may have migrated meanwhile.
    const { applied, pending } = await readSchemaState(runner, this.file);
    if (applied > 0 && pending > 0)
      await snapshot(this.file, `${this.file}.before-migration-${applied + 1}`, this.settings);
    await migrateAndCommit(runner, this.file, async () => {
      const [orphan] = await this.writer.query<{ table: string }[]>('PRAGMA foreign_key_check');
      if (orphan) throw new Error(`a row of ${orphan.table} refers to one that does not exist`);
    });
    await this.writer.query('PRAGMA foreign_keys = ON');
  }

  private async begin(): Promise<QueryRunner | undefined> {
    try {
      return await this.beginImmediate();
    } catch (error) {
      if (!isBusy(error)) throw error;
      await sleep(10);
      return undefined;
    }
  }

  private async commit(runner: QueryRunner): Promise<void> {
    await runner.query('COMMIT');
    this.listener?.();
  }

  /** TypeORM only ever sends a plain BEGIN, which takes the lock too late to wait for it. */
  private async beginImmediate(): Promise<QueryRunner> {
    const runner = this.writer.createQueryRunner();
    await runner.query('BEGIN IMMEDIATE');
    return markInTransaction(runner);
  }
}
