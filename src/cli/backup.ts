import type { Command } from 'commander';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { withDatabaseFlags } from './with-app.js';

export function addBackup(program: Command, { stdout }: Terminal): void {
  withDatabaseFlags(program.command('backup <file>'))
    .description('copy the SQLite database, even while the server runs')
    .option('--force', 'replace an earlier backup of that name')
    .action(async (file: string, { force = false }: { force?: boolean }, command: Command) => {
      const { backUp } = await import('../common/database/sqlite/backup.js');
      await backUp(readCommandSettings(command), file, force);
      stdout.write(`Backed up to ${file}.\n`);
    });
}
