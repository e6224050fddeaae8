// A throwaway PostgreSQL server for tests and benchmarks, on a free port in a temporary directory.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startPostgres({ durable = false } = {}) {
  // Debian keeps the server's programs off the PATH.
  const newest = existsSync(DEBIAN) && readdirSync(DEBIAN).sort((a, b) => b - a)[0];
  const directory = mkdtempSync(join(tmpdir(), 'tickbox-postgres-'));
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  // initdb refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(directory, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(newest ? join(DEBIAN, newest, 'bin', program) : program, ['-D', 'data', ...args], {
      cwd: directory,
      stdio: ['ignore', 'ignore', 'inherit'],
      ...user,
    });

  const port = await freePort();
  const options = `-p ${port} -k '' -h 127.0.0.1 -c fsync=${durable ? 'on' : 'off'}`;
  const start = () => run('pg_ctl', '-l', 'log', '-o', options, 'start');
  const stop = () => run('pg_ctl', '-m', 'immediate', 'stop');
  run('initdb', '-U', 'tickbox', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  start();
  return {
    url: `postgres://tickbox@127.0.0.1:${port}/postgres`,
    start,
    stop,
    remove() {
      if (existsSync(join(directory, 'data', 'postmaster.pid'))) stop();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
