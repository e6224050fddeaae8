// The one file that loads a SQLite driver.
import { createRequire } from 'node:module';
import { LRUCache } from 'lru-cache';
import type sqlite3 from 'sqlite3';
import { DataSource } from 'typeorm';
import { codeOf, OperatorError } from '../../config/operator-error.js';
import type { Settings } from '../../config/settings.js';
import { SECOND } from '../../time/instant.js';
import { type Entities, STRICT_WHERE } from '../engine.js';
import { MIGRATIONS } from '../migrations/index.js';

type Callback = (error: Error | null, rows?: unknown[]) => void;

export type DriverSettings = Pick<Settings, 'sqliteDriver' | 'writeTimeout'>;

export async function connectSqlite(
  file: string,
  settings: DriverSettings,
  entities: Entities = [],
): Promise<DataSource> {
  const options = {
    database: file,
    entities,
    migrations: MIGRATIONS,
    logger: 'debug',
    ...STRICT_WHERE,
  } as const;
  const connection = new DataSource(
    settings.sqliteDriver === 'sqlite3'
      ? { type: 'sqlite', driver: await sqlite3Driver(), ...options }
      : { type: 'better-sqlite3', driver: betterSqlite3Driver(), statementCacheSize: 200, ...options },
  );
  await connection.initialize();
  // SQLite generates only `integer` keys, which already have the range of a `bigint`.
  for (const column of connection.entityMetadatas.flatMap((table) => table.generatedColumns))
    column.type = 'integer';
  await connection.query(`PRAGMA busy_timeout = ${settings.writeTimeout * SECOND}`);
  return connection;
}

export async function withSqlite<T>(
  file: string,
  settings: DriverSettings,
  work: (connection: DataSource) => Promise<T>,
): Promise<T> {
  const connection = await connectSqlite(file, settings);
  try {
    return await work(connection);
  } finally {
    await connection.destroy();
  }
}

async function sqlite3Driver(): Promise<unknown> {
  const { default: driver } = await import('sqlite3');
  // TypeORM calls verbose() on the driver, which would record a stack trace for every query.
  return { verbose: () => ({ Database: withStatementCache(driver.Database) }) };
}

function betterSqlite3Driver(): unknown {
  const load = createRequire(import.meta.url);
  const install = 'Run: npm install --save-prod better-sqlite3@12';
  try {
    const { version } = load('better-sqlite3/package.json') as { version: string };
    // Version 13 crashes on Node 20.
    if (!version.startsWith('12.'))
      throw new OperatorError(`Tickbox needs better-sqlite3 12, not ${version}. ${install}`);
    return load('better-sqlite3');
  } catch (error) {
    throw codeOf(error) === 'MODULE_NOT_FOUND'
      ? new OperatorError(`better-sqlite3 is not installed. ${install}`)
      : error;
  }
}

/** On its own, sqlite3 prepares each query anew, which costs a second trip through the thread pool. */
function withStatementCache(Database: typeof sqlite3.Database): unknown {
  return class {
    private readonly database: sqlite3.Database;
    private closed = false;
    private readonly statements = new LRUCache<string, Promise<sqlite3.Statement>>({
      max: 200,
      dispose: (prepared) =>
        void prepared.then(
          (statement) => statement.finalize(),
          () => undefined,
        ),
    });

    constructor(file: string, opened: Callback) {
      this.database = new Database(file, opened);
    }

    run(sql: string, parameters: unknown[] | Callback | undefined, done?: Callback): void {
      if (typeof parameters === 'function') this.database.run(sql, parameters);
      else this.execute('run', sql, parameters, done as Callback);
    }

    all(sql: string, parameters: unknown[] | undefined, done: Callback): void {
      this.execute('all', sql, parameters, done);
    }

    close(done: Callback): void {
      this.closed = true;
      const all = [...this.statements.values()];
      this.statements.clear();
      void Promise.allSettled(all).then(() => this.database.close(done));
    }

    private execute(method: 'run' | 'all', sql: string, parameters: unknown[] = [], done: Callback): void {
      this.prepare(sql).then((statement) => {
        statement[method](parameters, function (this: unknown, error: Error | null, rows?: unknown[]) {
          // A statement that failed can keep its lock until it is reset.
          if (error) statement.reset();
          done.call(this, error, rows);
        });
      }, done);
    }

    private prepare(sql: string): Promise<sqlite3.Statement> {
      // For a request whose caller has hung up. A new statement would keep the connection from closing.
      if (this.closed) return Promise.reject(new Error('Connection terminated'));
      const cached = this.statements.get(sql);
      if (cached) return cached;
      const prepared = new Promise<sqlite3.Statement>((resolve, reject) => {
        const statement = this.database.prepare(sql, (error) => (error ? reject(error) : resolve(statement)));
      });
      // Many pragmas act when they are prepared, and not when they are run.
      if (sql.startsWith('PRAGMA')) this.statements.set(`${sql} -- ${performance.now()}`, prepared);
      else this.statements.set(sql, prepared);
      prepared.catch(() => this.statements.delete(sql));
      return prepared;
    }
  };
}
