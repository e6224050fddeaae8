import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { withSqlite } from '../../src/common/database/sqlite/sqlite-driver.js';
import { type OnEnd, scratch } from './scratch.js';

const { TEST_ENGINE, TEST_POSTGRES = '' } = process.env;

export const onPostgres = TEST_ENGINE === 'postgres';
export const sqliteDriver = TEST_ENGINE === 'better-sqlite3' ? TEST_ENGINE : 'sqlite3';
export const DRIVER = { sqliteDriver, writeTimeout: 30 } as const;

/** The location of an empty database on the engine under test. */
export function newDatabase(onEnd?: OnEnd) {
  return onPostgres ? newPostgresDatabase() : Promise.resolve(scratch('db.sqlite', onEnd));
}

/** It goes when the temporary server does. */
export async function newPostgresDatabase() {
  const name = `test_${randomUUID().slice(0, 8)}`;
  const client = new pg.Client(TEST_POSTGRES);
  await client.connect();
  // A language's collation, as most real databases have, and unlike SQLite's.
  await client.query(`CREATE DATABASE ${name} TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en'`);
  await client.end();
  return TEST_POSTGRES.replace(/postgres$/, name);
}

export function restartIdsSql(table: string) {
  return onPostgres
    ? `SELECT setval(pg_get_serial_sequence('${table}', 'id'), 1, false)`
    : `DELETE FROM sqlite_sequence WHERE name = '${table}'`;
}

export function runSql(file: string, sql: string) {
  return withSqlite(file, DRIVER, (connection) => connection.query(sql));
}
