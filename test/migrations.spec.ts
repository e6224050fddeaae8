import { describe, expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../src/common/database/migrations/index.js';
import { Migration } from '../src/common/database/migrations/migration.js';
import { start } from './support/app.js';
import { onPostgres, runSql } from './support/database.js';

/** A database with a todo in it, and a new release that brings these statements. */
async function upgradeWith(...statements: string[]) {
  const { api, database, stop } = await start();
  await api.add('Precious');
  await stop();
  class Next9999999999999 extends Migration {
    protected statements = () => statements;
  }
  const known = MIGRATIONS.push(Next9999999999999) - 1;
  const downgrade = () => void MIGRATIONS.splice(known);
  onTestFinished(downgrade);
  return { database, downgrade, backup: `${database}.before-migration-${known + 1}` };
}

describe('a migration', () => {
  it('changes nothing if it fails', async () => {
    const { database, downgrade } = await upgradeWith('DELETE FROM todos', 'NOT SQL');
    await expect(start({ database })).rejects.toThrow(/Could not migrate .* left as it was/);
    downgrade();
    expect(await (await start({ database })).api.titles()).toEqual(['Precious']);
  });

  it('may not leave rows that refer to nothing', async () => {
    const { database } = await upgradeWith('UPDATE todos SET "listId" = 99');
    await expect(start({ database })).rejects.toThrow(/Could not migrate .*todos/);
  });
});

describe.runIf(!onPostgres)('a migration on SQLite', () => {
  it('is preceded by a backup', async () => {
    const { database, backup } = await upgradeWith(`UPDATE todos SET title = 'Migrated'`);
    expect(await (await start({ database })).api.titles()).toEqual(['Migrated']);
    expect(await runSql(backup, 'SELECT title FROM todos')).toEqual([{ title: 'Precious' }]);
  });

  it('can rebuild a table without deleting the rows that refer to it', async () => {
    const { database } = await upgradeWith(
      'CREATE TABLE rebuilt (id integer PRIMARY KEY, "ownerId", inbox, name, color, archived, version)',
      'INSERT INTO rebuilt SELECT * FROM lists',
      'DROP TABLE lists',
      'ALTER TABLE rebuilt RENAME TO lists',
    );
    expect(await (await start({ database })).api.titles()).toEqual(['Precious']);
  });
});
