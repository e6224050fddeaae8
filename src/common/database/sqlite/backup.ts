import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { isPostgres } from '../../config/database-location.js';
import { OperatorError } from '../../config/operator-error.js';
import type { Settings } from '../../config/settings.js';
import { now } from '../../time/instant.js';
import { readSchemaState } from '../migrate.js';
import { isBusy } from '../storage-fault.js';
import { type Counters, readCounters, skipUsedCounters } from './restored-counters.js';
import { type DriverSettings, withSqlite } from './sqlite-driver.js';
import { assertIntact, ensureWritable, identify, toOperatorError } from './sqlite-file.js';

export function databaseFile({ database }: Settings): string {
  if (isPostgres(database)) {
    throw new OperatorError('Backups here are for SQLite. On PostgreSQL, use pg_dump and pg_restore.');
  }
  if (database === ':memory:')
    throw new OperatorError('A :memory: database has no file to back up or restore.');
  return resolve(database);
}

/** The present moment as a part of a file's name. */
export function fileTimestamp(): string {
  return now().replace(/[-:.]/g, '');
}

/** Copies a database as of one moment, while others write to it. The copy appears whole or not at all. */
export async function snapshot(source: string, target: string, settings: DriverSettings): Promise<void> {
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  ensureWritable(partial);
  try {
    await withSqlite(source, settings, (connection) => connection.query('VACUUM INTO ?', [partial]));
    await withSqlite(partial, settings, (copy) => assertIntact(copy, source, 'integrity_check'));
    await moveDurably(partial, target);
  } catch (error) {
    throw toOperatorError(error, 'copy', source);
  } finally {
    for (const suffix of ['', '-journal']) rmSync(partial + suffix, { force: true });
  }
}

export async function backUp(settings: Settings, target: string, overwrite: boolean): Promise<void> {
  const file = databaseFile(settings);
  identify(file);
  if (existsSync(target)) {
    if (!overwrite) throw new OperatorError(`${target} exists. Choose another name, or add --force.`);
    identify(target, 'empty');
    await assertNotOpen(target, settings);
    if (resolve(target) === file) throw new OperatorError(`${target} is the database itself.`);
  }
  await snapshot(file, target, settings);
}

/** Returns the name under which the replaced database was kept, if there was one. */
export async function restore(settings: Settings, backup: string): Promise<string | undefined> {
  const file = databaseFile(settings);
  const verified = `${file}.restoring`;
  await verify(backup, settings);
  if (existsSync(file)) identify(file, 'empty', 'damaged');
  try {
    await snapshot(backup, verified, settings);
    const used = await readUsedCounters(file, settings);
    await withSqlite(verified, settings, (copy) => skipUsedCounters(copy, used));
    if (existsSync(file)) await assertNotOpen(file, settings);
    const kept = `${file}.replaced-${fileTimestamp()}`;
    // A write-ahead log that stayed behind would be replayed into the restored file.
    for (const suffix of ['', '-wal', '-shm']) {
      if (existsSync(file + suffix)) await rename(file + suffix, kept + suffix);
    }
    await moveDurably(verified, file);
    return existsSync(kept) ? kept : undefined;
  } finally {
    rmSync(verified, { force: true });
  }
}

/** None if the file is missing or damaged, which is why people restore. */
async function readUsedCounters(file: string, settings: DriverSettings): Promise<Counters> {
  const none: Counters = new Map();
  return existsSync(file) ? withSqlite(file, settings, readCounters).catch(() => none) : none;
}

async function verify(backup: string, settings: DriverSettings): Promise<void> {
  identify(backup);
  await withSqlite(backup, settings, async (connection) => {
    await assertIntact(connection, backup, 'integrity_check');
    await readSchemaState(connection.createQueryRunner(), backup);
  }).catch((error: unknown) => {
    throw toOperatorError(error, 'read', backup);
  });
}

/** In WAL mode even an idle connection holds a shared lock, so an exclusive one proves that there is none. */
async function assertNotOpen(file: string, settings: DriverSettings): Promise<void> {
  await withSqlite(file, { ...settings, writeTimeout: 0 }, async (connection) => {
    for (const sql of ['PRAGMA locking_mode = EXCLUSIVE', 'BEGIN EXCLUSIVE', 'COMMIT'])
      await connection.query(sql);
  }).catch((error: unknown) => {
    // Any other failure means that the file is damaged, which is why people restore.
    if (isBusy(error)) throw new OperatorError(`${file} is in use. Stop the server that has it open.`);
  });
}

async function moveDurably(from: string, to: string): Promise<void> {
  await flush(from, 'r+');
  await rename(from, to);
  if (process.platform !== 'win32') await flush(dirname(to), 'r');
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
