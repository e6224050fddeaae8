import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { type Options, readSettings } from './common/config/settings.js';
import { createApp as assemble } from './create-app.js';

export type { Options };

/**
 * A Tickbox in this process: by default silent, on a database that `close()` removes. The options are the
 * command's flags in camel case. The environment is not read. Call `listen()` on the result.
 */
export async function createApp(options: Options = {}): Promise<NestFastifyApplication> {
  return assemble(
    readSettings({
      ...options,
      database: options.database ?? ':memory:',
      logLevel: options.logLevel ?? 'silent',
    }),
  );
}
