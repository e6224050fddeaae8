import type { Command } from 'commander';
import { describeLocation } from '../common/config/database-location.js';
import { OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import type { Database } from '../common/database/copy.js';
import { progressOn } from './progress.js';
import { readCommandSettings, withSettingFlags } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { assertExists, withApp } from './with-app.js';

export function addCopy(program: Command, terminal: Terminal): void {
  withSettingFlags(program.command('copy'), ['sqliteDriver', 'writeTimeout', 'queryTimeout'])
    .description('copy a whole installation into an empty database, between SQLite and PostgreSQL')
    .requiredOption('--from <location>', 'a SQLite file or postgres://…')
    .requiredOption('--to <location>', 'the same, and empty')
    .action(async (options: { from: string; to: string }, command: Command) => {
      const [from, to] = [
        readCommandSettings(command, { database: options.from }),
        readCommandSettings(command, { database: options.to }),
      ];
      if (from.database === to.database) throw new OperatorError('--from and --to are the same database.');
      assertExists(from);
      const { copyDatabase } = await import('../common/database/copy.js');
      await withDatabase(from, (source) =>
        withDatabase(to, (target) => copyDatabase(source, target, progressOn(terminal))),
      );
      terminal.stdout.write(
        `Copied ${describeLocation(from.database)} to ${describeLocation(to.database)}.\n`,
      );
    });
}

async function withDatabase(settings: Settings, work: (database: Database) => Promise<void>): Promise<void> {
  const { DataSource } = await import('typeorm');
  const { Transactions } = await import('../common/database/transactions.js');
  await withApp(settings, (app) =>
    work({ source: app.get(DataSource), transactions: app.get(Transactions) }),
  );
}
