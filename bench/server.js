// Starts servers in processes of their own, on loopback, and reads their memory (Linux only).
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../scripts/postgres.js';
import { root } from '../scripts/run.js';

// Not the system's temporary directory, which may be in memory and make every commit free.
mkdirSync(`${root}.cache`, { recursive: true });
export const directory = mkdtempSync(`${root}.cache/bench-`);
const running = new Set();
process
  .on('SIGINT', () => process.exit(130))
  .on('exit', () => {
    for (const child of running) child.kill('SIGKILL');
    rmSync(directory, { recursive: true, force: true });
  });

export async function startServer(argsFor, { env, probe = '/todos/1', program = process.execPath } = {}) {
  const port = await freePort();
  const began = performance.now();
  const log = openSync(`${directory}/${port}.log`, 'w');
  const child = spawn(program, argsFor(String(port)), {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', log, 'inherit'],
  });
  running.add(child);
  const url = `http://127.0.0.1:${port}`;
  while (
    !(await fetch(url + probe).then(
      (response) => response.arrayBuffer(),
      () => false,
    ))
  ) {
    if (child.exitCode !== null) throw new Error(`${argsFor(port).join(' ')} exited.`);
    await sleep(10);
  }
  const megabytes = (field) =>
    Math.round(
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) *
        0.001024,
    );
  return {
    url,
    startup: performance.now() - began,
    memory: () => megabytes('VmRSS'),
    /** In seconds, of all its threads. Other work on the machine disturbs this far less than the clock. */
    cpuTime() {
      const [user, system] = readFileSync(`/proc/${child.pid}/stat`, 'utf8')
        .split(') ')[1]
        .split(' ')
        .slice(11);
      return (Number(user) + Number(system)) / 100;
    },
    peakMemory: () => megabytes('VmHWM'),
    resetPeakMemory: () => writeFileSync(`/proc/${child.pid}/clear_refs`, '5'),
    async stop() {
      running.delete(child);
      child.kill();
      await once(child, 'exit');
    },
  };
}

/** Tickbox with its defaults, and a signed-in user. */
export async function startTickbox(database, { flags = [], env, main = 'dist/bundle/main.js' } = {}) {
  const server = await startServer((port) => [main, '--port', port, '--database', database, ...flags], {
    env,
    probe: '/health',
  });
  const idleMemory = server.memory();
  const headers = { 'content-type': 'application/json' };
  const call = async (path, body, method = body === undefined ? 'GET' : 'POST') => {
    const response = await fetch(server.url + path, {
      method,
      headers,
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response;
  };
  /** Gives an Authorization header. */
  const signUp = async (email) => {
    const account = { email, password: 'for the benchmark' };
    // Registering again is refused, and harmless.
    await call('/auth/register', { ...account, timeZone: 'Europe/Berlin' }).catch(() => undefined);
    return `Bearer ${(await (await call('/auth/login', account)).json()).accessToken}`;
  };
  headers.authorization = await signUp('bench@example.com');
  return { ...server, idleMemory, headers, call, signUp };
}
