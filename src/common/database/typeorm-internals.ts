// Everything that leans on what TypeORM does not document. Its spec fails when an upgrade moves any of it.
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';

/**
 * Tells a runner of a transaction that was begun in SQL. Its `save()` then begins none of its own, and its
 * `transaction()` makes a savepoint, where it would otherwise commit.
 */
export function markInTransaction(runner: QueryRunner): QueryRunner {
  return Object.assign(runner, { isTransactionActive: true, transactionDepth: 1 });
}

/** Every repository and query builder asks its manager for a `queryRunner` before it takes one of its own. */
export function routeQueries(manager: EntityManager, currentRunner: () => QueryRunner | undefined): void {
  Object.defineProperty(manager, 'queryRunner', { get: currentRunner });
}

/** SQLite generates only `integer` keys, which already have the range of a `bigint`. */
export function useIntegerKeys(source: DataSource): void {
  for (const column of source.entityMetadatas.flatMap((table) => table.generatedColumns))
    column.type = 'integer';
}

/** All that TypeORM calls on a connection of the `sqlite3` package. */
export interface Sqlite3Connection {
  /** The first form is for the pragmas that open a connection. `done` finds `lastID` and `changes` on `this`. */
  run(sql: string, parameters: unknown[] | Sqlite3Callback | undefined, done?: Sqlite3Callback): void;
  all(sql: string, parameters: unknown[] | undefined, done: Sqlite3Callback): void;
  close(done: Sqlite3Callback): void;
}
export type Sqlite3Callback = (error: Error | null, rows?: unknown[]) => void;

/** The `driver` option for such a connection. The package's own `verbose()` would trace every query's stack. */
export function asSqlite3Driver(
  Database: new (file: string, opened: Sqlite3Callback) => Sqlite3Connection,
): unknown {
  return { verbose: () => ({ Database }) };
}
