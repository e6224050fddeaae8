import { Logger, type OnModuleInit } from '@nestjs/common';
import type { ClientBase, ClientConfig, Pool } from 'pg';
import { DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { describeLocation } from '../../config/database-location.js';
import { readPostgresEnvironment } from '../../config/environment.js';
import { getErrorMessage, OperatorError } from '../../config/operator-error.js';
import type { Settings } from '../../config/settings.js';
import { SECOND } from '../../time/instant.js';
import { Engine, type Entities, type Session, STRICT_WHERE, type WriteOwner } from '../engine.js';
import { migrateAndCommit, readSchemaState } from '../migrate.js';
import { MIGRATIONS } from '../migrations/index.js';
import { markInTransaction } from '../typeorm-internals.js';
import { CommitListener } from './commit-listener.js';
import { chooseConnection } from './first-connection.js';
import { PostgresWrites, WRITE_CONNECTIONS } from './postgres-writes.js';
import { planTls } from './tls.js';
import { Watchdog } from './watchdog.js';

/** Every release takes this one to migrate. */
const MIGRATION_LOCK = 0x5469636b;
const READ_CONNECTIONS = 8;
// Read-only, so that a write outside transactions.run() fails loudly. The timeout frees the locks of a machine that vanishes.
const SESSION = `SET default_transaction_read_only = on; SET jit = off; SET idle_in_transaction_session_timeout = '60s'`;

/** Any number of processes share the database, and writes to unrelated lists run side by side. */
export class PostgresEngine extends Engine implements OnModuleInit {
  private source?: DataSource;
  private commits?: CommitListener;
  private writes?: PostgresWrites;
  private watchdog!: Watchdog;
  private config!: ClientConfig;
  private readonly timeout: number;

  constructor(private readonly settings: Settings) {
    super();
    this.timeout = settings.queryTimeout * SECOND;
  }

  /** The log is not ready when the database opens. */
  onModuleInit(): void {
    if (this.warning) new Logger(PostgresEngine.name).warn(this.warning);
  }

  async open(entities: Entities): Promise<DataSource> {
    const name = describeLocation(this.settings.database);
    try {
      this.source = await this.connect(entities);
      const [setting] = await this.source.query<{ server_encoding: string }[]>('SHOW server_encoding');
      if (setting?.server_encoding !== 'UTF8') throw new Error('its encoding must be UTF8');
      await this.migrate(this.source, name);
      this.writes = new PostgresWrites(this.source, this.settings.writeTimeout * SECOND);
      return this.source;
    } catch (error) {
      await this.close();
      throw error instanceof OperatorError
        ? error
        : new OperatorError(`Cannot open ${name}: ${getErrorMessage(error)}`);
    }
  }

  write<T>(work: (session: Session) => Promise<T>, owner: WriteOwner): Promise<T> {
    return (this.writes as PostgresWrites).add(work, owner);
  }

  async settled(): Promise<void> {
    await this.writes?.settled();
  }

  watch(listener: () => void): void {
    const heartbeat = Math.min(5 * SECOND, this.timeout / 2);
    this.commits = new CommitListener(() => new this.watchdog.Client(this.config), heartbeat, listener);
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
    this.watchdog = new Watchdog(driver.Client, this.timeout);
    this.config = await this.chooseConfig();
    const setUp = async (client: ClientBase): Promise<void> => {
      await client.query(SESSION);
      await this.watchdog.identify(client);
    };
    const source = await new DataSource({
      type: 'postgres',
      driver,
      installExtensions: false,
      extra: {
        ...this.config,
        types,
        Client: this.watchdog.Client,
        max: WRITE_CONNECTIONS + READ_CONNECTIONS,
        verify: (client: ClientBase, done: (error?: Error) => void) =>
          void setUp(client).then(() => done(), done),
      },
      entities,
      migrations: MIGRATIONS,
      logger: 'debug',
      ...STRICT_WHERE,
    }).initialize();
    this.watchdog.trackConnection((source.driver as PostgresDriver).master as Pool);
    return source;
  }

  private chooseConfig(): Promise<ClientConfig> {
    const { attempts, warning } = planTls(this.settings.database, readPostgresEnvironment());
    this.warning = warning;
    const common = {
      application_name: 'tickbox',
      keepAlive: true,
      connectionTimeoutMillis: Math.min(5 * SECOND, this.timeout),
    };
    return chooseConnection(
      this.watchdog.Client,
      attempts.map((attempt) => ({ ...attempt, ...common })),
    );
  }

  private async migrate(source: DataSource, name: string): Promise<void> {
    const runner = source.createQueryRunner();
    try {
      if ((await readSchemaState(runner, name)).pending === 0) return;
      this.watchdog.patient = true;
      // Whoever holds the lock is most likely migrating, and will leave nothing to do.
      await runner.query(
        `BEGIN ISOLATION LEVEL READ COMMITTED, READ WRITE; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`,
      );
      await migrateAndCommit(markInTransaction(runner), name);
    } finally {
      this.watchdog.patient = false;
      await runner.release();
    }
  }
}
