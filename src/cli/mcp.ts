import type { Command } from 'commander';
import { readEnvironment } from '../common/config/environment.js';
import { getErrorMessage, OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import type { Toolbox } from '../protocols/mcp/tool.js';
import type { User } from '../users/user.entity.js';
import { actingUser, USER_FLAG } from './acting-user.js';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { withApp, withDatabaseFlags } from './with-app.js';

interface Flags {
  url?: string;
  token?: string;
  user?: string;
  database?: string;
}

export function addMcp(program: Command, terminal: Terminal): void {
  withDatabaseFlags(program.command('mcp'))
    .description('serve an assistant by the Model Context Protocol, on standard input and output')
    .option('--url <url>', 'use the server at this address, and not a database')
    .option('--token <key>', 'an API key for that server')
    .option(...USER_FLAG)
    .action(async (flags: Flags, command: Command) => {
      if (flags.url && (flags.database ?? flags.user))
        throw new OperatorError('Give --url, or --database and --user, but not both.');
      const environment = flags.database ? {} : readEnvironment();
      const { url = environment.TICKBOX_URL, token = environment.TICKBOX_TOKEN } = flags;
      if (token && !url) throw new OperatorError('--token needs --url.');
      await (url
        ? serveRemote(url, token, terminal)
        : serveDatabase(readCommandSettings(command), flags.user, terminal));
    });
}

async function serveRemote(url: string, token: string | undefined, terminal: Terminal): Promise<void> {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new OperatorError('--url must be an http or https URL.');
  const { remoteToolbox } = await import('../protocols/mcp/sdk/remote.js');
  const toolbox = await remoteToolbox(url.replace(/\/+$/, ''), token);
  await serveStdio(terminal, toolbox).finally(() => toolbox.close());
}

function serveDatabase(settings: Settings, email: string | undefined, terminal: Terminal): Promise<void> {
  return withApp(settings, async (app) => {
    const { McpService } = await import('../protocols/mcp/mcp.service.js');
    const users = app.get((await import('../users/users.service.js')).UsersService);
    const { id } = await actingUser(app, email);
    const { assertEnabled } = await import('../users/disabled/assert-enabled.js');
    const loadActor = async (): Promise<User> => {
      const actor = await users.get(id);
      assertEnabled(actor);
      return actor;
    };
    const log = {
      error: ({ err }: { err: unknown }) => terminal.stderr.write(`tickbox: ${getErrorMessage(err)}\n`),
    };
    await serveStdio(terminal, app.get(McpService).toolbox(loadActor, false, log));
  });
}

async function serveStdio(terminal: Terminal, toolbox: Toolbox): Promise<void> {
  const { serve } = await import('../protocols/mcp/sdk/stdio.js');
  const stopped = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) terminal.once(signal, resolve);
  });
  await serve(toolbox, terminal.stdin, terminal.stdout, stopped);
}
