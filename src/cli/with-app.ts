import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import type { Settings } from '../config/settings.js';
import { withSettingFlags } from './setting-flags.js';

export function withDatabaseFlags(command: Command): Command {
  return withSettingFlags(command, ['database', 'writeTimeout']);
}

/** Opens the database for a one-off command, which may run beside a server. */
export async function withApp<T>(
  settings: Settings,
  work: (app: INestApplicationContext) => Promise<T>,
): Promise<T> {
  const { createApp } = await import('../create-app.js');
  const app = await createApp({ ...settings, logLevel: 'silent' });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
