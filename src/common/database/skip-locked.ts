import type { EntityManager, FindOneOptions } from 'typeorm';
import { isPostgres } from './prepared/statement.js';

/**
 * Options for a `find` in a transaction, which lock the rows that it finds and leave out those that another write has
 * locked. A job that serves everyone uses them, so that it never waits for one user's long write. On SQLite, writes
 * run one at a time, and no row is locked.
 */
export function skipLocked({ manager }: { manager: EntityManager }): Pick<FindOneOptions, 'lock'> {
  return isPostgres(manager) ? { lock: { mode: 'pessimistic_write', onLocked: 'skip_locked' } } : {};
}
