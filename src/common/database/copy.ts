import type { DataSource, EntityMetadata } from 'typeorm';
import { OperatorError } from '../config/operator-error.js';
import { InstallationValue } from './installation.js';
import { insertRows, lastId, quotedList, setLastId } from './prepared/bulk-rows.js';
import { isPostgres, Statement } from './prepared/statement.js';
import type { Transactions } from './transactions.js';

const BATCH = 500;

export interface Database {
  source: DataSource;
  transactions: Transactions;
}

export type Progress = (table: string, copied: number, total: number) => void;

/** Copies every entity's table, all or nothing. Nobody can write to either side meanwhile. */
export function copyDatabase(from: Database, to: Database, progress: Progress): Promise<void> {
  return from.transactions.run(() =>
    to.transactions.run(async () => {
      for (const { source } of [from, to]) await keepWritersOut(source);
      await assertEmpty(to.source);
      await withDeferredForeignKeys(to.source, async () => {
        for (const table of from.source.entityMetadatas) {
          await copyTable(table, to.source.getMetadata(table.target), progress);
        }
      });
    }),
  );
}

/** On SQLite, a transaction does that already. */
async function keepWritersOut({ manager, entityMetadatas }: DataSource): Promise<void> {
  const tables = quotedList(entityMetadatas.map(({ tableName }) => tableName));
  if (isPostgres(manager)) await manager.query(`LOCK TABLE ${tables} IN EXCLUSIVE MODE`);
}

async function assertEmpty(target: DataSource): Promise<void> {
  // A server that was merely started has made itself a secret.
  await target.manager.deleteAll(InstallationValue);
  for (const table of target.entityMetadatas) {
    if (await target.manager.exists(table.target)) {
      throw new OperatorError(`The target is not empty: it has ${table.tableName}. Nothing was copied.`);
    }
  }
}

/** So that tables and rows may arrive in any order. */
async function withDeferredForeignKeys(target: DataSource, work: () => Promise<void>): Promise<void> {
  const { manager } = target;
  if (!isPostgres(manager)) {
    await manager.query('PRAGMA defer_foreign_keys = ON');
    return work();
  }
  const alterAll = async (how: string): Promise<void> => {
    for (const { entityMetadata, name } of target.entityMetadatas.flatMap(({ foreignKeys }) => foreignKeys)) {
      await manager.query(`ALTER TABLE "${entityMetadata.tableName}" ALTER CONSTRAINT "${name}" ${how}`);
    }
  };
  await alterAll('DEFERRABLE INITIALLY DEFERRED');
  await work();
  await manager.query('SET CONSTRAINTS ALL IMMEDIATE');
  await alterAll('NOT DEFERRABLE');
}

async function copyTable(from: EntityMetadata, to: EntityMetadata, progress: Progress): Promise<void> {
  const [reader, writer] = [from.connection.manager, to.connection.manager];
  const { tableName: table } = from;
  const keys = from.primaryColumns.map(({ databaseName }) => `"${databaseName}"`).join();
  const after = `WHERE (${keys}) > (${from.primaryColumns.map(({ databaseName }) => `:${databaseName}`).join()})`;
  const total = await from.connection.manager.count(from.target);

  let last: Record<string, unknown> | undefined;
  for (let copied = 0; copied < total; copied += BATCH) {
    const sql = `SELECT * FROM "${table}" ${last ? after : ''} ORDER BY ${keys} LIMIT ${BATCH}`;
    const rows = await new Statement(reader, sql).rows<Record<string, unknown>>(last);
    const converted = rows.map((row) =>
      to.columns.map((column): unknown =>
        to.connection.driver.preparePersistentValue(
          from.connection.driver.prepareHydratedValue(row[column.databaseName], column),
          column,
        ),
      ),
    );
    await insertRows(
      writer,
      table,
      to.columns.map(({ databaseName }) => databaseName),
      converted,
    );
    last = rows.at(-1);
    progress(table, copied + rows.length, total);
  }

  const highest = from.generatedColumns.length > 0 ? await lastId(reader, table) : 0;
  if (highest > 0) await setLastId(writer, table, highest);
}
