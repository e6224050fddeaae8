import type { DataSource, DataSourceOptions, QueryRunner } from 'typeorm';

export type Entities = DataSourceOptions['entities'];

/** A `where` with an undefined or null value would otherwise be dropped, and match every row. */
export const STRICT_WHERE = { invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' } } as const;

/** What differs between database engines. */
export abstract class Engine {
  /** Connects and migrates. The data source it gives sees committed rows only. */
  abstract open(entities: Entities): Promise<DataSource>;

  /**
   * Begins a transaction that holds the database's one write lock. Gives nothing if another process still
   * held the lock after a short wait. The caller commits or rolls back, then releases the runner.
   */
  abstract begin(): Promise<QueryRunner | undefined>;

  abstract commit(runner: QueryRunner): Promise<void>;

  /** Calls the listener soon after every commit, by any process, and at times without one. One listener, until close. */
  abstract watch(listener: () => void): void;

  /** Rejects if the database cannot be reached. */
  abstract ping(): Promise<void>;

  abstract close(): Promise<void>;
}
