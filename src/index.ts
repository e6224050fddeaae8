import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyListenOptions } from 'fastify';
import { FileWatcher } from './common/config/file-watcher.js';
import { OperatorError } from './common/config/operator-error.js';
import { type Options, readSettings, type Settings } from './common/config/settings.js';
import { assertLoopback, readWorkbenchSettings } from './common/config/workbench-settings.js';
import { delayAnswers } from './common/http/delay.js';
import { createApp as assemble } from './create-app.js';
import { parseSeed, readSeedFile } from './protocols/json-server/seed/seed-file.js';
import { SeedService } from './protocols/json-server/seed/seed.service.js';

export type { Options };

export interface AppOptions extends Options {
  /** Makes it a workbench, with `/dev`. It starts empty, or with the sample lists if `demo` is set. */
  dev?: boolean;
  /** Makes it a workbench that starts with this scenario: the path of a file, or its content. */
  scenario?: string | object;
  /** Starts with the sample lists. */
  demo?: boolean;
  /** What `/compat` starts with: the path of a json-server `db.json`, or its content. */
  seed?: string | object;
}

/**
 * A Tickbox in this process: by default silent, on a database that `close()` removes. The options are the
 * command's flags in camel case. The environment is not read. Call `listen()` on the result.
 */
export async function createApp(all: AppOptions = {}): Promise<NestFastifyApplication> {
  assertCompatible(all);
  const { dev, scenario, demo, seed, database = ':memory:', logLevel = 'silent', ...others } = all;
  const options = { ...others, database, logLevel };
  if (!dev && scenario === undefined) return createOrdinaryApp(readSettings(options), all);

  const settings = readWorkbenchSettings(options);
  const start = typeof scenario === 'string' ? { path: scenario } : { content: scenario ?? {} };
  const app = await (await import('./create-workbench.js')).createWorkbench(settings, demo ? 'demo' : start);
  return withListenDefaults(app, all, assertLoopback);
}

/** An option that could have no effect is refused by name. */
function assertCompatible({ dev, scenario, demo, seed, database, watch, appPort }: AppOptions): void {
  const hasFile = typeof scenario === 'string' || typeof seed === 'string';
  const conflicts: [applies: unknown, message: string][] = [
    [appPort !== undefined, 'appPort belongs to the json-server command. Here the dialect is at /compat.'],
    [watch && watch !== 'off' && !hasFile, 'watch needs a scenario or a seed that is the path of a file.'],
    [
      seed !== undefined && (dev === true || scenario !== undefined),
      'seed cannot be used with dev or scenario.',
    ],
    [dev === false && scenario !== undefined, 'scenario needs the workbench, so dev cannot be false.'],
    [demo && scenario !== undefined, 'demo cannot be used with scenario.'],
    [demo && database !== undefined && database !== ':memory:', 'demo cannot be used with database.'],
  ];
  for (const [applies, message] of conflicts) if (applies) throw new OperatorError(message);
}

async function createOrdinaryApp(settings: Settings, options: AppOptions): Promise<NestFastifyApplication> {
  const { seed, demo } = options;
  const content =
    typeof seed === 'string' ? await readSeedFile(seed) : seed && parseSeed(JSON.stringify(seed, null, 1));
  const app = await assemble(settings);
  try {
    delayAnswers(app.getHttpAdapter().getInstance(), settings.delay);
    if (demo) await (await import('./system/workbench/scenario/demo.js')).fillWithSamples(app);
    if (content) await app.get(SeedService).apply(content, settings.watch);
    if (typeof seed === 'string' && settings.watch)
      app
        .get(FileWatcher)
        .watch(seed, async () => app.get(SeedService).apply(await readSeedFile(seed), true));
    return withListenDefaults(app, options);
  } catch (error) {
    await app.close();
    throw error;
  }
}

/** Makes `listen()` use the `port` and `host` options where it is given none of its own. */
function withListenDefaults(
  app: NestFastifyApplication,
  options: Options,
  checkHost?: (host: string) => void,
): NestFastifyApplication {
  const server = app.getHttpAdapter().getInstance();
  const listen = server.listen.bind(server) as (given: FastifyListenOptions, callback: unknown) => void;
  server.listen = ((given: FastifyListenOptions, callback: unknown) => {
    const host = given.host ?? String(options.host ?? 'localhost');
    checkHost?.(host);
    // Nest makes a number of whatever it is given, and so NaN of nothing.
    const port = Number.isNaN(given.port) ? Number(options.port ?? 0) : given.port;
    listen({ ...given, host, port }, callback);
  }) as typeof server.listen;
  return app;
}
