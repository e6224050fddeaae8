import { MigrationExecutor, type QueryRunner } from 'typeorm';
import { getErrorMessage, OperatorError } from '../config/operator-error.js';
import { MIGRATIONS } from './migrations/index.js';

export interface SchemaState {
  applied: number;
  pending: number;
}

/** Reads how far the database has been migrated, and refuses one that a later release has changed. */
export async function readSchemaState(runner: QueryRunner, name: string): Promise<SchemaState> {
  const rows = (await runner.hasTable('migrations'))
    ? ((await runner.query('SELECT "name" FROM "migrations"')) as { name: string }[])
    : [];
  const known = new Set(MIGRATIONS.map((migration) => migration.name));
  const unknown = rows.find((row) => !known.has(row.name));
  if (unknown && !rows.some((row) => known.has(row.name))) {
    throw new OperatorError(`${name} is another program's database, not Tickbox's.`);
  }
  if (unknown) {
    throw new OperatorError(
      `${name} is from a newer Tickbox (it has the migration ${unknown.name}). Upgrade Tickbox to open it.`,
    );
  }
  return { applied: rows.length, pending: known.size - rows.length };
}

/** Applies every pending migration in the runner's open transaction, and commits all of them or none. */
export async function migrateAndCommit(
  runner: QueryRunner,
  name: string,
  verify?: () => Promise<void>,
): Promise<void> {
  try {
    await new MigrationExecutor(runner.connection, runner).executePendingMigrations();
    await verify?.();
    await runner.query('COMMIT');
  } catch (error) {
    await runner.query('ROLLBACK').catch(() => undefined);
    throw new OperatorError(`Could not migrate ${name}, so it was left as it was: ${getErrorMessage(error)}`);
  }
}
