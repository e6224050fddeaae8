import { type Command, Option } from 'commander';
import { OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import { listenAndDescribe, loadApp, Port, runServer } from './run-server.js';
import { readCommandSettings, withSettingFlags } from './setting-flags.js';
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
      const settings = readCommandSettings(command, demo ? { database: ':memory:', anonymous } : {});
      await serve(demo ? { ...settings, backupDir: undefined } : settings, demo, terminal);
    });
}

async function serve(settings: Settings, demo: boolean, terminal: Terminal): Promise<void> {
  const port = new Port(settings.host, settings.port);
  await port.assertFree();
  await runServer(
    () => loadApp(settings),
    terminal,
    async (app) => {
      if (demo) await (await import('../system/workbench/scenario/demo.js')).fillWithSamples(app);
      terminal.stdout.write(await listenAndDescribe(app, settings, port));
    },
  );
}
