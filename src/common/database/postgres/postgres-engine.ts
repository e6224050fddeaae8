import type { Client } from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import { describeLocation } from '../../config/database-location.js';
import { messageOf, OperatorError } from '../../config/operator-error.js';
import type { Settings } from '../../config/settings.js';
import { SECOND } from '../../time/instant.js';
import { Engine, type Entities, STRICT_WHERE } from '../engine.js';
import { migrateAndCommit, schemaState } from '../migrate.js';
import { MIGRATIONS } from '../migrations/index.js';
import { isBusy } from '../storage-fault.js';
import { markInTransaction } from '../typeorm-internals.js';
import { CHANNEL, CommitListener } from './commit-listener.js';

/** Any number that every process agrees on. */
const WRITE_LOCK = 0x5469636b;

// The last timeout frees the lock if its holder's machine vanishes.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED, READ WRITE;
  SET LOCAL lock_timeout = '1s';
  SET LOCAL idle_in_transaction_session_timeout = '60s';
  SELECT pg_advisory_xact_lock(${WRITE_LOCK})`;

/**
 * Processes take turns to write, through one advisory lock. Every rule that holds on SQLite's single
 * writer then holds here too, and rows commit in the order of their ids.
 */
export class PostgresEngine extends Engine {
  private source?: DataSource;
  private commits?: CommitListener;

  constructor(private readonly settings: Settings) {
    super();
  }

  async open(entities: Entities): Promise<DataSource> {
    const name = describeLocation(this.settings.database);
    try {
      this.source = await this.connect(entities);
      const [setting] = await this.source.query<{ server_encoding: string }[]>('SHOW server_encoding');
      if (setting?.server_encoding !== 'UTF8') throw new Error('its encoding must be UTF8');
      await this.migrate(this.source, name);
      return this.source;
    } catch (error) {
      await this.close();
      throw error instanceof OperatorError
        ? error
        : new OperatorError(`Cannot open ${name}: ${messageOf(error)}`);
    }
  }

  async begin(): Promise<QueryRunner | undefined> {
    const runner = (this.source as DataSource).createQueryRunner();
    try {
      await runner.query(BEGIN);
      return markInTransaction(runner);
    } catch (error) {
      await runner.query('ROLLBACK').catch(() => undefined);
      await runner.release();
      if (isBusy(error)) return undefined;
      throw error;
    }
  }

  async commit(runner: QueryRunner): Promise<void> {
    await runner.query(`NOTIFY ${CHANNEL}; COMMIT`);
  }

  watch(listener: () => void): void {
    this.commits = new CommitListener(this.settings.database, listener);
  }

  async ping(): Promise<void> {
    await this.source?.query('SELECT 1');
  }

  async close(): Promise<void> {
    await this.commits?.close();
    if (this.source?.isInitialized) await this.source.destroy();
  }

  private async connect(entities: Entities): Promise<DataSource> {
    const { default: driver } = await import('pg');
    const types = new driver.TypeOverrides();
    // Counts and sequence numbers would arrive as text.
    types.setTypeParser(driver.types.builtins.INT8, Number);
    return new DataSource({
      type: 'postgres',
      driver,
      applicationName: 'tickbox',
      connectTimeoutMS: 5 * SECOND,
      installExtensions: false,
      extra: {
        connectionString: this.settings.database,
        keepAlive: true,
        types,
        verify: (client: Client, done: (error?: Error) => void) => {
          // Between the pool's listener and TypeORM's, a lost connection would be an uncaught exception.
          client.on('error', () => undefined);
          // Read-only, so that a write outside transactions.run() fails loudly.
          client.query('SET default_transaction_read_only = on; SET jit = off', (error) => done(error));
        },
      },
      entities,
      migrations: MIGRATIONS,
      logger: 'debug',
      ...STRICT_WHERE,
    }).initialize();
  }

  private async migrate(source: DataSource, name: string): Promise<void> {
    const reader = source.createQueryRunner();
    const { pending } = await schemaState(reader, name).finally(() => reader.release());
    if (pending === 0) return;
    let runner: QueryRunner | undefined;
    // Whoever holds the lock is most likely migrating, and will leave nothing to do.
    while (!runner) runner = await this.begin();
    try {
      await runner.query('SET LOCAL lock_timeout = 0');
      await migrateAndCommit(runner, name);
    } finally {
      await runner.release();
    }
  }
}
