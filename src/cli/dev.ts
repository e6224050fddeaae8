import type { Command } from 'commander';
import { readEnvironment } from '../common/config/environment.js';
import { OperatorError } from '../common/config/operator-error.js';
import { Settings } from '../common/config/settings.js';
import { NOT_FOR_WORKBENCH, readWorkbenchSettings } from '../common/config/workbench-settings.js';
import { listenAndDescribe, Port, runServer } from './run-server.js';
import { ALL_SETTINGS, withSettingFlags } from './setting-flags.js';
import type { Terminal } from './terminal.js';

export function addDev(program: Command, terminal: Terminal): void {
  const command = program
    .command('dev [scenario]')
    .description('run a throwaway server to build a front end against, with the workbench at /dev');
  const refused: readonly string[] = NOT_FOR_WORKBENCH;
  withSettingFlags(
    command,
    ALL_SETTINGS.filter((name) => !refused.includes(name)),
  ).action(async (path: string | undefined) => {
    const settings = readWorkbenchSettings(command.opts(), readEnvironment());
    if (settings.watch && path === undefined) throw new OperatorError('--watch needs a scenario file.');
    await serve(settings, path, terminal);
  });
}

async function serve(settings: Settings, path: string | undefined, terminal: Terminal): Promise<void> {
  const port = new Port(settings.host, settings.port);
  await port.assertFree();
  const { createWorkbench } = await import('../create-workbench.js');
  await runServer(
    () => createWorkbench(settings, path === undefined ? 'demo' : { path }),
    terminal,
    async (app) => {
      terminal.stdout.write(await listenAndDescribe(app, settings, port, true));
    },
  );
}
