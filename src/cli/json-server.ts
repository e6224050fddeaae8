import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { OperatorError } from '../common/config/operator-error.js';
import type { Settings } from '../common/config/settings.js';
import { listenAndDescribe, loadApp, Port, runServer } from './run-server.js';
import { readCommandSettings, withSettingFlags } from './setting-flags.js';
import type { Terminal } from './terminal.js';

const DEFAULT_SEED = 'db.json';
const SHORT_FLAGS = { port: '-p', host: '-H', watch: '-w', delay: '-d' };
/** The json-server flags that Tickbox does not support, each with its aliases. */
const UNSUPPORTED_FLAGS: Record<string, string[]> = {
  '--routes': ['-r'],
  '--middlewares': ['-m'],
  '--static': ['-s'],
  '--read-only': ['--ro'],
  '--no-cors': ['--nc'],
  '--snapshots': ['-S'],
  '--id': ['-i'],
  '--foreignKeySuffix': ['--fks'],
  '--config': ['-c'],
};

export function addJsonServer(program: Command, terminal: Terminal): void {
  const command = program
    .command('json-server [file]')
    .description(
      `serve as json-server does, with a new database seeded from the file (default: ${DEFAULT_SEED})`,
    );
  withSettingFlags(command, undefined, SHORT_FLAGS)
    .addOption(new Option('-q, --quiet', 'log warnings and errors only').implies({ logLevel: 'warn' }))
    // Accepted and ignored, because these responses are never compressed.
    .addOption(new Option('--ng, --no-gzip').hideHelp())
    .action((file: string | undefined) =>
      serve(readCommandSettings(command), file ?? findDefaultSeed(), terminal),
    );

  for (const [flag, aliases] of Object.entries(UNSUPPORTED_FLAGS)) {
    const option = new Option(`${[...aliases, flag].join(', ')} [value]`).hideHelp();
    command.addOption(option).on(`option:${option.name()}`, () => {
      throw new OperatorError(
        `Tickbox does not have json-server's ${flag} (${aliases.join()}). Leave it out.`,
      );
    });
  }
}

function findDefaultSeed(): string | undefined {
  return existsSync(DEFAULT_SEED) ? DEFAULT_SEED : undefined;
}

async function serve(settings: Settings, file: string | undefined, terminal: Terminal): Promise<void> {
  const jsonServerPort = new Port(settings.host, settings.port);
  const appPort = new Port(settings.host, settings.appPort, '--app-port');
  for (const port of [jsonServerPort, appPort]) await port.assertFree();
  const { readSeedFile } = await import('../protocols/json-server/seed/seed-file.js');
  const { SeedService } = await import('../protocols/json-server/seed/seed.service.js');
  const { FileWatcher } = await import('../common/config/file-watcher.js');
  const { RootServer } = await import('../protocols/json-server/http/root-server.js');
  const seed = file === undefined ? { collections: [], leftOut: [] } : await readSeedFile(file);

  await runServer(
    () => loadApp(settings),
    terminal,
    async (app) => {
      const { names, notes } = await app.get(SeedService).apply(seed, settings.watch);
      if (file !== undefined && settings.watch)
        app
          .get(FileWatcher)
          .watch(file, async () => app.get(SeedService).apply(await readSeedFile(file), true));
      // The json-server port forwards to the app, so the app must be ready first. That port opens before the app's,
      // so that the app cannot pick it as a free one.
      await app.getHttpAdapter().getInstance().ready();
      const server = app.get(RootServer).create();
      const url = await jsonServerPort.open(server, (port, host) =>
        once(server.listen(port, host), 'listening'),
      );
      const banner = await listenAndDescribe(app, settings, appPort);
      if (!settings.anonymous) notes.push('A front end that sends no token needs --anonymous on.');
      const lines = [...names.map((name) => `${url}/${name}`), ...notes].map((line) => `  ${line}\n`);
      terminal.stdout.write(`The json-server dialect is on ${url}\n${lines.join('')}\n${banner}`);
    },
  );
}
