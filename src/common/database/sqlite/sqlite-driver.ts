// The one file that loads a SQLite driver.
import { createRequire } from 'node:module';
import { DataSource } from 'typeorm';
import { getErrorCode, OperatorError } from '../../config/operator-error.js';
import type { Settings } from '../../config/settings.js';
import { SECOND } from '../../time/instant.js';
import { type Entities, STRICT_WHERE } from '../engine.js';
import { MIGRATIONS } from '../migrations/index.js';
import { asSqlite3Driver, type Sqlite3Callback, useIntegerKeys } from '../typeorm-internals.js';
import { StatementCache } from './statement-cache.js';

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
  useIntegerKeys(connection);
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
  return asSqlite3Driver(
    class extends StatementCache {
      constructor(file: string, opened: Sqlite3Callback) {
        super(new driver.Database(file, opened));
      }
    },
  );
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
    throw getErrorCode(error) === 'MODULE_NOT_FOUND'
      ? new OperatorError(`better-sqlite3 is not installed. ${install}`)
      : error;
  }
}
