import type { DataSource, DataSourceOptions, QueryRunner } from 'typeorm';

export type Entities = DataSourceOptions['entities'];

/** A `where` with an undefined or null value would otherwise be dropped, and match every row. */
export const STRICT_WHERE = { invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' } } as const;

/** Whose write it is: a user's, a background job's, or the whole installation's. One owner's writes run one at a time. */
export type WriteOwner = { id: number } | { job: string } | 'installation';

/** An open transaction. Where writes run one at a time anyway, it has no locks to take. */
export interface Session {
  runner: QueryRunner;
  locks?: Locks;
}

/**
 * A lock is held until the transaction ends. If one is taken, the transaction rolls back and retries. The retry
 * takes all its locks first, in order, so it cannot deadlock.
 */
export interface Locks {
  lockOwner(owner: WriteOwner): Promise<void>;
  /** Returns whether any was not held before. */
  lockLists(ids: number[]): Promise<boolean>;
  /** Locks the `listId` of each row that this SQL gives, in the same round trip, and returns them. */
  lockSelectedLists(sql: string): Promise<number[]>;
  /** Adds SQL that travels with the COMMIT. */
  runWithCommit(sql: () => string): void;
}

/** What differs between database engines. */
export abstract class Engine {
  /** What the operator should know about how the database was opened. */
  warning?: string;

  /** Connects and migrates. The data source it gives sees committed rows only. */
  abstract open(entities: Entities): Promise<DataSource>;

  /** Runs `work` in a transaction, perhaps more than once, and settles when that is on disk or undone. */
  abstract write<T>(work: (session: Session) => Promise<T>, owner: WriteOwner): Promise<T>;

  /** Resolves when no write is queued or running. */
  abstract settled(): Promise<void>;

  /** Calls the listener soon after every commit, by any process, and at times without one. One listener, until close. */
  abstract watch(listener: () => void): void;

  /** Rejects if the database cannot be reached. */
  abstract ping(): Promise<void>;

  abstract close(): Promise<void>;
}
