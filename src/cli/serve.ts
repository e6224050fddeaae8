import { once } from 'node:events';
import { type AddressInfo, createServer, isIPv6 } from 'node:net';
import { type Command, Option } from 'commander';
import { describeLocation } from '../common/config/database-location.js';
import { codeOf, messageOf, OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import { settingsOf, withSettingFlags } from './setting-flags.js';
import type { Terminal } from './terminal.js';

export function addServe(program: Command, terminal: Terminal): void {
  const command = program.command('serve', { isDefault: true }).description('run the server (the default)');
  withSettingFlags(command)
    .addOption(
      new Option('--demo', 'a throwaway server filled with sample lists').conflicts([
        'database',
        'backupDir',
      ]),
    )
    .allowExcessArguments()
    .action(async ({ demo = false, anonymous = 'on' }: { demo?: boolean; anonymous?: string }) => {
      // As the default command, this one receives every misspelt command name.
      if (command.args[0])
        throw new OperatorError(`There is no command "${command.args[0]}". See tickbox --help.`);
      const settings = settingsOf(command, demo ? { database: ':memory:', anonymous } : {});
      await serve(demo ? { ...settings, backupDir: undefined } : settings, demo, terminal);
    });
}

async function serve(settings: Settings, demo: boolean, terminal: Terminal): Promise<void> {
  await assertCanListen(settings);
  // Loaded late, so that --help and a bad setting answer without waiting for Nest.
  const { createApp } = await import('../create-app.js');
  const { AuthService } = await import('../auth/auth.service.js');
  const app = await createApp(settings);
  try {
    const stopped = new Promise<void>((stop) => {
      terminal.once('SIGINT', stop);
      terminal.once('SIGTERM', stop);
    });
    if (demo) await (await import('./demo.js')).fillWithSamples(app);
    const { anonymous } = await app.get(AuthService).options();
    await app.listen(settings.port, settings.host).catch((error: unknown) => {
      throw cannotListen(settings, error);
    });
    terminal.stdout.write(banner({ ...settings, anonymous }, app.getHttpServer().address() as AddressInfo));
    await stopped;
  } finally {
    await app.close();
  }
}

/** Tried before the database is opened, so that a start that cannot succeed migrates nothing. */
async function assertCanListen(settings: Settings): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(settings.port, settings.host);
  await once(probe, 'listening').catch((error: unknown) => {
    throw cannotListen(settings, error);
  });
  await once(probe.close(), 'close');
}

function cannotListen({ host, port }: Settings, error: unknown): OperatorError {
  return new OperatorError(
    codeOf(error) === 'EADDRINUSE'
      ? `Port ${port} on ${host} is already in use. Stop what is using it, or choose another with --port.`
      : `Cannot listen on ${host} port ${port}: ${messageOf(error)}`,
  );
}

function banner(settings: Settings, { port }: AddressInfo): string {
  const listening = `http://${isIPv6(settings.host) ? `[${settings.host}]` : settings.host}:${port}`;
  const base = settings.publicUrl ?? listening;
  return `Tickbox is listening on ${listening}
  Web app    ${base}/
  Todos      ${base}/todos
  API docs   ${base}/docs
  Database   ${describeLocation(settings.database)}
  Anonymous access is ${settings.anonymous ? 'on' : 'off'}. Sign-up is ${settings.signup ? 'on.' : 'off: add accounts with `tickbox user add EMAIL`.'}
`;
}
