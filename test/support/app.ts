import { onTestFinished } from 'vitest';
import { type Options, readSettings } from '../../src/config/settings.js';
import { createApp } from '../../src/create-app.js';
import { Client } from './client.js';
import { scratch } from './scratch.js';

/** The real app on a free port and, unless one is given, a new database. It stops when the test ends. */
export async function start(options: Options = {}) {
  const database = String(options.database ?? scratch('db.sqlite'));
  const logs: any[] = [];
  const app = await createApp(readSettings({ ...options, database }), {
    write: (line) => logs.push(JSON.parse(line)),
  });
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= app.close());
  onTestFinished(stop);
  await app.listen(0, '127.0.0.1');
  return { app, api: new Client(await app.getUrl()), database, logs, stop };
}
