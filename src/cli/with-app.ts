import { existsSync } from 'node:fs';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { isPostgres } from '../common/config/database-location.js';
import { OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import { withSettingFlags } from './setting-flags.js';

export function withDatabaseFlags(command: Command): Command {
  return withSettingFlags(command, ['database', 'sqliteDriver', 'writeTimeout', 'queryTimeout']);
}

/** Commands that only read call this, so that a mistyped path does not create a new database. */
export function assertExists({ database }: Settings): void {
  if (!isPostgres(database) && !existsSync(database))
    throw new OperatorError(`There is no database at ${database}.`);
}

/** Opens the database for a one-off command, which may run beside a server. */
export async function withApp<T>(
  settings: Settings,
  work: (app: INestApplicationContext) => Promise<T>,
): Promise<T> {
  const { createApp } = await import('../create-app.js');
  const { withChangeSource } = await import('../common/events/change-source.js');
  const { Engine } = await import('../common/database/engine.js');
  const app = await createApp({ ...settings, logLevel: 'silent', backupDir: undefined });
  // A command has no log, but must not keep this from the operator.
  const { warning } = app.get(Engine);
  if (warning) process.emitWarning(warning);
  try {
    return await withChangeSource('system', () => work(app));
  } finally {
    await app.close();
  }
}
