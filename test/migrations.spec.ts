import { existsSync } from 'node:fs';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../src/database/migrations/index.js';
import { Migration } from '../src/database/migrations/migration.js';
import { connectSqlite } from '../src/database/sqlite/sqlite-driver.js';
import { APPLICATION_ID } from '../src/database/sqlite/sqlite-file.js';
import { start } from './support/app.js';
import { DRIVER, newDatabase, onPostgres, runSql } from './support/database.js';

const AT = '2026-01-01T00:00:00.000Z';

/** A database with only the first migration, and some data. */
async function earliestDatabase() {
  const database = await newDatabase();
  const source = onPostgres
    ? await new DataSource({ type: 'postgres', url: database, driver: pg }).initialize()
    : await connectSqlite(database, DRIVER);
  if (!onPostgres) await source.query(`PRAGMA application_id = ${APPLICATION_ID}`);
  source.migrations.splice(0, Infinity, new MIGRATIONS[0]!());
  await source.runMigrations();
  await source.query(
    `INSERT INTO users (local, name, "timeZone", "createdAt") VALUES (true, 'Me', 'Asia/Tokyo', '${AT}')`,
  );
  for (const title of ['Old café', 'Purged']) {
    await source.query(
      `INSERT INTO todos ("ownerId", title, "order", "createdAt", "updatedAt") VALUES (1, '${title}', 1, '${AT}', '${AT}')`,
    );
  }
  await source.query('DELETE FROM todos WHERE id = 2');
  await source.destroy();
  return database;
}

describe('migrating', () => {
  it('keeps the data, after a backup on SQLite', async () => {
    const database = await earliestDatabase();
    const { api } = await start({ database });

    expect(await api.read('/todos')).toMatchObject([
      { id: 1, title: 'Old café', createdBy: 1, createdAt: AT },
    ]);
    expect((await api.add('New')).id).toBe(3);
    const backup = `${database}.before-migration-2`;
    expect(existsSync(backup) && (await runSql(backup, 'SELECT title, "ownerId" FROM todos'))).toEqual(
      !onPostgres && [{ title: 'Old café', ownerId: 1 }],
    );
  });

  it('changes nothing if it fails', async () => {
    const { api, database, stop } = await start();
    await api.add('Precious');
    await stop();
    class Broken9999999999999 extends Migration {
      protected statements = () => ['DELETE FROM todos', 'NOT SQL'];
    }
    const known = MIGRATIONS.push(Broken9999999999999) - 1;
    onTestFinished(() => void MIGRATIONS.splice(known));

    await expect(start({ database })).rejects.toThrow(/Could not migrate .* left as it was/);
    MIGRATIONS.splice(known);
    expect(await (await start({ database })).api.titles()).toEqual(['Precious']);
  });
});
