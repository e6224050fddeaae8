import type { Command } from 'commander';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { withDatabaseFlags } from './with-app.js';

export function addRestore(program: Command, { stdout }: Terminal): void {
  withDatabaseFlags(program.command('restore <file>'))
    .description('replace the SQLite database with a backup, keeping the old one')
    .action(async (file: string, _options: unknown, command: Command) => {
      const { restore } = await import('../common/database/sqlite/backup.js');
      const kept = await restore(readCommandSettings(command), file);
      stdout.write(`Restored ${file}.${kept ? ` What it replaced is now ${kept}.` : ''}\n`);
    });
}
