// A throwaway PostgreSQL server for tests and benchmarks, on a free port in a temporary directory.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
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

/** A temporary directory, and the user to run a server in it as. PostgreSQL and PgBouncer refuse to run as root. */
export function createServerDirectory(name, files = {}) {
  const directory = mkdtempSync(join(tmpdir(), `tickbox-${name}-`));
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  for (const [file, content] of Object.entries(files))
    writeFileSync(join(directory, file), content, { mode: 0o600 });
  if (user.uid)
    for (const file of ['.', ...Object.keys(files)]) chownSync(join(directory, file), user.uid, user.gid);
  return { directory, user };
}

/** `files` are written beside the data directory, so `settings` name them as `../FILE`. */
export async function startPostgres({ durable = false, settings = {}, files = {} } = {}) {
  // Debian keeps the server's programs off the PATH.
  const newest = existsSync(DEBIAN) && readdirSync(DEBIAN).sort((a, b) => b - a)[0];
  const { directory, user } = createServerDirectory('postgres', files);
  const run = (program, ...args) =>
    execFileSync(newest ? join(DEBIAN, newest, 'bin', program) : program, ['-D', 'data', ...args], {
      cwd: directory,
      stdio: ['ignore', 'ignore', 'inherit'],
      ...user,
    });

  const port = await freePort();
  const flags = Object.entries({ fsync: durable ? 'on' : 'off', ...settings }).map(
    ([name, value]) => `-c ${name}=${value}`,
  );
  const options = `-p ${port} -k '' -h 127.0.0.1 ${flags.join(' ')}`;
  const start = () => run('pg_ctl', '-l', 'log', '-o', options, 'start');
  const stop = (mode = 'immediate') => run('pg_ctl', '-m', mode, 'stop');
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
