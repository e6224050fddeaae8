import type { Command } from 'commander';
import { actingUser } from './acting-user.js';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { assertExists, withApp, withDatabaseFlags } from './with-app.js';

export function addUserDelete(group: Command, terminal: Terminal): void {
  withDatabaseFlags(group.command('delete <email>'))
    .description('delete an account; each of its shared lists passes to a member')
    .option('--heir <email>', 'who gets the shared lists of which they are a member')
    .option('--dry-run', 'change nothing, and count the lists')
    .action(async (email: string, flags: { heir?: string; dryRun?: boolean }, command: Command) => {
      const settings = readCommandSettings(command);
      assertExists(settings);
      const { AccountsService } = await import('../users/accounts.service.js');
      const { handedOver, deleted } = await withApp(settings, async (app) => {
        const { id } = await actingUser(app, email);
        const heir = flags.heir === undefined ? undefined : await actingUser(app, flags.heir);
        return app.get(AccountsService).remove(id, { heir: heir?.id, dryRun: flags.dryRun });
      });
      const outcome = flags.dryRun ? `Would delete ${email}` : `Deleted ${email}`;
      terminal.stdout.write(`${outcome}. Lists handed over: ${handedOver}. Lists deleted: ${deleted}.\n`);
    });
}
