import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';

import { freePort } from '../scripts/postgres.js';
import { TodosService } from '../src/todos/todos.service.js';
import { start } from './support/app.js';
import { refusal } from './support/client.js';
import { MAIN, spawnServer, tickbox } from './support/command.js';
import { runSql } from './support/database.js';
import { scratch } from './support/scratch.js';

async function tickboxFile() {
  const { api, stop, database } = await start({ database: scratch('db.sqlite') });
  await api.add('Precious');
  await stop();
  return database;
}

async function expectRefused(file: string, message: RegExp) {
  const before = readFileSync(file);
  const { code, stderr } = await tickbox(['--port', '0', '--database', file]);
  expect([code, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
  expect(readFileSync(file).equals(before)).toBe(true);
}

/** The built command, in a Node that cannot find this package even if it is installed. */
function commandWithout(name: string) {
  const hook = scratch('hide.cjs');
  writeFileSync(
    hook,
    `const m = require('module'), find = m._resolveFilename;
    m._resolveFilename = (id, ...rest) => find(id.startsWith('${name}') ? 'no-such-package' : id, ...rest);`,
  );
  return [process.execPath, '--require', hook, MAIN];
}

describe('tickbox serve', () => {
  it('prints its URLs', async () => {
    const { code, stdout } = await tickbox([
      '--port',
      '0',
      '--database',
      ':memory:',
      '--log-level',
      'silent',
    ]);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/http:\/\/127.0.0.1:\d+\/todos\n.*\/docs\n/s)]);
  });

  it('keeps db.sqlite in the working directory, reads .env, and ignores DATABASE_URL', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, '.env'), '\ufeffTICKBOX_ANONYMOUS=off\r\n');
    const { api } = await spawnServer([], { cwd, env: { DATABASE_URL: 'other.sqlite' } });

    expect((await api.get('/todos')).status).toBe(401);
    expect(['db.sqlite', 'other.sqlite'].map((name) => existsSync(join(cwd, name)))).toEqual([true, false]);
  });

  it('finishes a request in flight on SIGTERM', async () => {
    const { api, child, exited } = await spawnServer(['--database', scratch('db.sqlite')]);
    const slow = request(`${api.url}/todos`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', expect: '100-continue' },
    });
    await once(slow, 'continue');

    child.kill('SIGTERM');
    await vi.waitFor(() => expect(fetch(`${api.url}/health`)).rejects.toThrow(), 20_000);
    const [response] = await once(slow.end('{"title":"Just in time"}'), 'response');
    expect([response.statusCode, await exited]).toEqual([201, [0, null]]);
  });

  it('says how to install a missing driver', async () => {
    const starting = spawnServer(['--database', ':memory:', '--sqlite-driver', 'better-sqlite3'], {
      command: commandWithout('better-sqlite3'),
      env: {},
    });
    await expect(starting).rejects.toThrow(/not installed. Run: npm install .*better-sqlite3@12\n$/);
  });

  it('names a PostgreSQL server that it cannot reach, without the password', async () => {
    const { code, stderr } = await tickbox([
      '--port',
      '0',
      '--database',
      `postgres://me:hunter2@127.0.0.1:${await freePort()}/todo`,
    ]);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(
        /^tickbox: Cannot open postgres:\/\/127.0.0.1:\d+\/todo: connect ECONNREFUSED [\d.:]+\n$/,
      ),
    ]);
  });

  it('lists every bad setting', async () => {
    expect(await tickbox(['--port', '70000', '--anonymous', 'maybe'])).toEqual({
      code: 1,
      stdout: '',
      stderr:
        'tickbox: --port must be a whole number from 0 to 65535, not "70000"\ntickbox: --anonymous must be on or off, not "maybe"\n',
    });
  });

  it('refuses a misspelt command or flag', async () => {
    expect(await tickbox(['bakup'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no command "bakup"'),
    });
    expect(await tickbox(['--prot', '1'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--port'),
    });
  });

  it('refuses a port in use before it makes a database', async () => {
    const { port } = new URL((await start()).api.url);
    const file = scratch('db.sqlite');
    const { code, stderr } = await tickbox(['--port', port, '--database', file]);
    expect([code, stderr, existsSync(file)]).toEqual([
      1,
      expect.stringMatching(/^tickbox: Port \d+ .* in use.*\n$/),
      false,
    ]);
  });

  it('refuses a path it cannot write', async () => {
    const file = scratch('plain');
    writeFileSync(file, '');
    const { code, stderr } = await tickbox(['--port', '0', '--database', join(file, 'db.sqlite')]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^tickbox: Cannot write to .*\n$/)]);
  });

  it('leaves alone a file that is no database', async () => {
    const file = scratch('notes.txt');
    writeFileSync(file, 'Dear diary');
    await expectRefused(file, /not a SQLite database/);
  });

  it('leaves alone a corrupt database', async () => {
    const file = await tickboxFile();
    writeFileSync(file, readFileSync(file).fill(0xff, 8192));
    await expectRefused(file, /is corrupt/);
  });

  it("leaves alone another program's database", async () => {
    const file = scratch('other.sqlite');
    await runSql(file, 'CREATE TABLE todos (text)');
    await expectRefused(file, /another program's database/);
  });

  it('leaves alone a database from a newer Tickbox', async () => {
    const file = await tickboxFile();
    await runSql(
      file,
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
    );
    await expectRefused(file, /from a newer Tickbox/);
  });
});

describe('a running server', () => {
  it('reports its health, and serves docs that load nothing from elsewhere', async () => {
    const { api } = await start();
    expect(await api.read('/health')).toEqual({ status: 'ok' });
    expect(await api.read('/openapi.json')).toEqual(JSON.parse(readFileSync('openapi.json', 'utf8')));

    const files = [...(await api.get('/docs')).text.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)];
    expect(await Promise.all(files.map(async ([, file]) => (await api.get(`/${file}`)).status))).toEqual([
      200, 200, 200,
    ]);
  });

  it('logs a request under its id, without its query, body or credentials', async () => {
    const { api, logs } = await start();
    const { body } = await api
      .with({ authorization: 'Bearer secret' })
      .post('/todos?secret=1', { title: 'secret' });

    await vi.waitFor(() =>
      expect(logs.at(-1)).toMatchObject({
        requestId: body.requestId,
        method: 'POST',
        path: '/todos',
        status: 401,
      }),
    );
    expect(JSON.stringify(logs)).not.toContain('secret');
  });

  it('logs its own fault, and does not describe it to the caller', async () => {
    const { api, app, logs } = await start();
    vi.spyOn(app.get(TodosService), 'list').mockRejectedValue(new Error('Inner workings'));
    const answer = await api.get('/todos');

    expect(refusal(answer)).toEqual([500, 'internal_error']);
    expect(answer.text).not.toContain('Inner workings');
    expect(logs).toContainEqual(
      expect.objectContaining({
        requestId: answer.body.requestId,
        err: expect.objectContaining({ message: 'Inner workings' }),
      }),
    );
  });
});
