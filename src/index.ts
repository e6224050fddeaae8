import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { type Options, readSettings } from './common/config/settings.js';
import { createApp as assemble } from './create-app.js';
import { parseSeed, readSeedFile } from './protocols/json-server/seed/seed-file.js';
import { SeedService } from './protocols/json-server/seed/seed.service.js';

export type { Options };

export interface AppOptions extends Options {
  /** What `/compat` starts with: the path of a json-server `db.json`, or its content. */
  seed?: string | object;
}

/**
 * A Tickbox in this process: by default silent, on a database that `close()` removes. The options are the
 * command's flags in camel case. The environment is not read. Call `listen()` on the result.
 */
export async function createApp({ seed, ...options }: AppOptions = {}): Promise<NestFastifyApplication> {
  const { database = ':memory:', logLevel = 'silent' } = options;
  const settings = readSettings({ ...options, database, logLevel });
  if (seed === undefined) return assemble(settings);

  const content =
    typeof seed === 'string' ? await readSeedFile(seed) : await parseSeed(JSON.stringify(seed, null, 1));
  const app = await assemble(settings);
  try {
    await app.get(SeedService).apply(content, false);
    return app;
  } catch (error) {
    await app.close();
    throw error;
  }
}
