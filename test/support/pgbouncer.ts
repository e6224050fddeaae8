import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { createServerDirectory, freePort } from '../../scripts/postgres.js';

/** Debian puts it where only root's PATH looks. */
const PROGRAM = existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer';

/** A real PgBouncer on loopback, before the PostgreSQL at `url`. Returns the same database's URL through it. */
export async function startPgBouncer(url: string, settings: string[]) {
  const [target, port] = [new URL(url), await freePort()];
  const { directory, user } = createServerDirectory('pgbouncer', {
    'pgbouncer.ini': [
      '[databases]',
      `* = host=127.0.0.1 port=${target.port} user=${target.username}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      ...settings,
    ].join('\n'),
  });
  const child = spawn(PROGRAM, ['pgbouncer.ini'], { cwd: directory, ...user });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(directory, { recursive: true });
  });
  let log = '';
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()).includes('process up') && resolve());
    exited.then(() => reject(new Error(`PgBouncer exited: ${log}`)), reject);
  });
  return url.replace(`:${target.port}/`, `:${port}/`);
}
