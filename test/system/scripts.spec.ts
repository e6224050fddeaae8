import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PASSWORD } from '../support/app.js';
import { copyOfSources, plainEnv, shellIn } from '../support/checkout.js';
import { spawnServer } from '../support/command.js';
import { runSql } from '../support/database.js';
import { scratch } from '../support/scratch.js';

const LONG = { timeout: 900_000 };

/** A script that serves, in a process group of its own, as a terminal would run it. */
async function npmRun(script: string, ...args: string[]) {
  const serving = ['--port', '0', '--database', scratch('db.sqlite'), ...args];
  const child = spawn('npm', ['run', script, '--', ...serving], { env: plainEnv, detached: true });
  const signalGroup = (signal: string) => process.kill(-child.pid!, signal);
  // Later than 'exit': whatever npm started holds the pipes too.
  const closed = once(child, 'close');
  let running = true;
  void closed.then(() => (running = false));
  onTestFinished(() => {
    if (running) signalGroup('SIGKILL');
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const url = await vi.waitFor(() => /Tickbox is listening on (\S+)/.exec(output)![1]!, 100_000);
  return { child, signalGroup, closed, url, output };
}

const refusesConnections = (url: string) =>
  vi.waitFor(() => expect(fetch(`${url}/health`)).rejects.toThrow(), 20_000);

describe('npm start', () => {
  it.each(['SIGTERM to npm', 'Ctrl-C'])('finishes a request in flight and stops on %s', async (how) => {
    const { child, signalGroup, closed, url } = await npmRun('start');
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${url}/todos`, { method: 'POST', headers });
    await once(slow, 'continue');

    if (how === 'Ctrl-C') signalGroup('SIGINT');
    else child.kill('SIGTERM');
    await refusesConnections(url);
    const [response] = await once(slow.end('{"title":"Just in time"}'), 'response');
    expect([response.statusCode, await closed]).toEqual([201, [0, null]]);
  });
});

describe('npm run start:debug', () => {
  it('serves with the inspector open, and stops on SIGTERM', async () => {
    const { child, closed, url, output } = await npmRun('start:debug', '--inspect=127.0.0.1:0');
    expect(output).toContain('Debugger listening on ws://127.0.0.1:');
    child.kill('SIGTERM');
    await closed;
    await refusesConnections(url);
  });
});

describe('a logged stack trace', () => {
  it('names the lines of src/', async () => {
    const database = scratch('db.sqlite');
    const { api, output } = await spawnServer(['--database', database]);
    const account = { email: 'ann@example.com', password: PASSWORD };
    await api.ok('POST', '/auth/register', account);
    // A cost that scrypt refuses.
    await runSql(database, `UPDATE users SET "passwordHash" = 'scrypt$3$8$1$salt$key'`);
    expect((await api.post('/auth/login', account)).status).toBe(500);

    const logged = await vi.waitFor(() => JSON.parse(/^.*"stack".*$/m.exec(output.stdout)![0]));
    const [, file, line] = /([^\s(]+\.ts):(\d+):\d+/.exec(logged.err.stack) ?? [];
    expect(file, logged.err.stack).toBe(resolve('src/users/passwords/passwords.ts'));
    expect(readFileSync(file!, 'utf8').split('\n')[Number(line) - 1]).toContain('scrypt(');
    expect(logged.err.stack).not.toContain(resolve('dist'));
  });
});

describe('an install', () => {
  /** A shell in which node-gyp's `make` notes where it ran, and copies the addon in place of compiling it. */
  function countingCompiles(cwd: string) {
    const MAKE = scratch('make');
    const addon = resolve('node_modules/sqlite3/build/Release/node_sqlite3.node');
    const script = `#!/bin/sh\npwd >> "$0.log"\nmkdir -p build/Release\ncp '${addon}' build/Release/\n`;
    writeFileSync(MAKE, script, { mode: 0o755 });
    const env = { MAKE, npm_config_build_from_source: 'true', npm_config_prefer_offline: 'true' };
    return {
      run: shellIn(cwd, env),
      compiledIn: () => readFileSync(`${MAKE}.log`, 'utf8').trim().split('\n'),
    };
  }

  async function expectServes(...command: string[]) {
    const { api } = await spawnServer(['--database', ':memory:'], { command });
    expect([await api.status('/todos'), await api.status('/')]).toEqual([200, 200]);
  }

  it('in a checkout compiles sqlite3 once, with no engine warning', LONG, async () => {
    const cwd = copyOfSources();
    const { run, compiledIn } = countingCompiles(cwd);
    expect(await run('npm', 'ci')).not.toContain('EBADENGINE');
    await run('npm', 'run', 'build');
    expect(compiledIn()).toEqual([join(cwd, 'node_modules/sqlite3')]);
    await expectServes(process.execPath, join(cwd, 'dist/main.js'));
  });

  it('from git compiles sqlite3 once, with no engine warning', LONG, async () => {
    const repository = copyOfSources();
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'All']]) {
      await shellIn(repository)('git', ...args);
    }
    const cwd = scratch();
    writeFileSync(join(cwd, 'package.json'), '{}');
    const { run, compiledIn } = countingCompiles(cwd);
    expect(await run('npm', 'install', `git+file://${repository}`)).not.toContain('EBADENGINE');
    expect(compiledIn()).toEqual([join(cwd, 'node_modules/sqlite3')]);
    await expectServes(join(cwd, 'node_modules/.bin/tickbox'));
  });
});
