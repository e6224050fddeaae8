import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, it } from 'vitest';
import { PASSWORD } from '../support/app.js';
import { assistantOn } from '../support/assistant.js';
import { spawnServer } from '../support/command.js';
import { newPostgresDatabase } from '../support/database.js';
import { davOf } from '../support/dav.js';
import { vtodo } from '../support/ical.js';
import { pushSubscriber, startMailServer, startReceiver } from '../support/receivers.js';
import { scratch } from '../support/scratch.js';

const exec = promisify(execFile);
const LONG = { timeout: 900_000 };

/** Takes an installed Tickbox through all that it does, in a directory of its own. */
async function drive(program: string, cwd: string, env: NodeJS.ProcessEnv) {
  const run = async (...args: string[]) => {
    const running = exec(program, args, { cwd, env });
    running.child.stdin!.on('error', () => undefined).end(PASSWORD);
    const { stdout, stderr } = await running;
    expect(stderr).not.toMatch(/warning/i);
    return stdout;
  };
  const serve = async (...args: string[]) => {
    const { api, child, exited, output } = await spawnServer(args, { command: [program], cwd, env });
    const stop = async () => {
      child.kill();
      expect([await exited, output.stderr]).toEqual([[0, null], '']);
    };
    return { api, stop };
  };

  const first = await serve();
  await first.api.ok('POST', '/todos/quick', { text: 'Created every day' });
  await first.stop();

  const smtp = await startMailServer();
  const { smtpUrl, mailFrom } = smtp.settings;
  const { api, stop } = await serve(
    '--smtp-url',
    smtpUrl,
    '--mail-from',
    mailFrom,
    '--metrics-token',
    'scraper',
  );
  await api.ok('POST', '/import', readFileSync('test/fixtures/calendar.ics'));
  await run('user', 'claim', 'me@example.com');
  const me = api.as(
    (await api.ok('POST', '/auth/login', { email: 'me@example.com', password: PASSWORD })).accessToken,
  );
  expect(await me.ok('POST', '/graphql', { query: '{ todo(id: 1) { title recurrence } }' })).toEqual({
    data: { todo: { title: 'Created', recurrence: 'FREQ=DAILY' } },
  });
  expect(await api.read('/openapi.json')).toEqual(JSON.parse(readFileSync('openapi.json', 'utf8')));
  const script = /src="\.([^"]+)"/.exec((await api.get('/')).text)![1]!;
  expect([await api.status(script), await api.status('/docs/swagger-ui-bundle.js')]).toEqual([200, 200]);
  expect((await api.get('/client.js')).text).toBe(readFileSync('dist/client/bundle.js', 'utf8'));
  expect(await me.read('/compat/tasks?title_like=^cre.t')).toEqual([
    { id: 1, title: 'Created', completed: false },
  ]);
  const dav = await davOf(Object.assign(me, { id: 1, email: 'me@example.com' }));
  const path = `${dav.of({ id: 1 })}a.ics`;
  await dav.save(path, vtodo('a', 'SUMMARY:Synced'));
  expect((await dav.texts(dav.of({ id: 1 })))[path]).toBe(vtodo('a', 'SUMMARY:Synced'));
  await dav.send('DELETE', path);
  await me.ok('DELETE', '/trash');
  const receiver = await startReceiver();
  const browser = pushSubscriber(receiver.url);
  await me.ok('POST', '/channels', { type: 'email' });
  const channel = await me.ok('POST', '/channels', { type: 'push', subscription: browser.subscription });
  await me.ok('POST', `/channels/${channel.id}/test`);
  expect([browser.read((await receiver.got(1))[0]!).title, (await smtp.got(1)).length]).toEqual(['Test', 1]);
  expect((await api.as('scraper').get('/metrics')).text).toContain('tickbox_event_streams 0');
  for (const args of [[], ['--url', api.url, '--token', me.headers.authorization!.slice(7)]]) {
    const { call, errors, close } = await assistantOn(
      new StdioClientTransport({ command: program, args: ['mcp', ...args], cwd, env: env as never }),
    );
    expect([(await call('get_todo', { id: 1 })).todo.title, errors]).toEqual(['Created', []]);
    await close();
  }
  await run('backup', 'backup');
  expect(await run('import', join(process.cwd(), 'test/fixtures/table.csv'))).toContain('created 3');
  await stop();

  await run('restore', 'backup');
  const database = await newPostgresDatabase();
  await run('copy', '--from', 'db.sqlite', '--to', database);
  expect(JSON.parse(await run('export', '--database', database)).todos).toHaveLength(5);
  const seed = scratch('db.json');
  writeFileSync(seed, '{"tasks": [{"text": "Seeded"}]}');
  const dialect = await spawnServer([seed, '--database', ':memory:'], {
    command: [program],
    subcommand: 'json-server',
    cwd,
    env,
  });
  expect(await dialect.api.titles()).toEqual(['Seeded']);
  dialect.child.kill();
  await dialect.exited;
  const bench = await spawnServer([], { command: [program], subcommand: 'dev', cwd, env });
  const fromBench = (route: string) => fetch(bench.api.url + route);
  const benchScript = /src="([^"]+\.js)"/.exec(await (await fromBench('/dev')).text())![1]!;
  expect((await fromBench(benchScript)).status).toBe(200);
  bench.child.kill();
  await bench.exited;
  await (await serve('--demo', '--log-format', 'pretty')).stop();
  expect(await run('--version')).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
}

describe('the single binary', () => {
  it('does everything alone in an empty directory, with no Node, and leaves no litter', LONG, async () => {
    await exec(process.execPath, ['scripts/binary.js']);
    const [cwd, TMPDIR] = [scratch(), scratch()];
    copyFileSync('dist/tickbox', join(cwd, 'tickbox'));
    await drive(join(cwd, 'tickbox'), cwd, { PATH: '', TMPDIR });

    expect(statSync('dist/tickbox').size).toBeLessThanOrEqual(130e6);
    expect([readdirSync(TMPDIR), readdirSync(cwd).sort()]).toEqual([
      [],
      ['backup', 'db.sqlite', expect.stringContaining('.replaced-'), 'tickbox'],
    ]);
  });
});

describe('the package', () => {
  it('is small, installs outside the checkout, and can be embedded', LONG, async () => {
    const cwd = scratch();
    const [packed] = JSON.parse(
      (await exec('npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', cwd])).stdout,
    );
    expect(
      packed.files
        .map(({ path }: any) => path)
        .filter((path: string) => /^(src|web|test)\/|spec|^dist\/tickbox/.test(path)),
    ).toEqual([]);
    expect(packed.size).toBeLessThan(500_000);

    writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
    const { stderr } = await exec(
      'npm',
      ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', `./${packed.filename}`],
      { cwd },
    );
    expect(stderr).not.toContain('EBADENGINE');
    // In place of compiling the addon again.
    mkdirSync(join(cwd, 'node_modules/sqlite3/build/Release'), { recursive: true });
    cpSync(
      'node_modules/sqlite3/build/Release/node_sqlite3.node',
      join(cwd, 'node_modules/sqlite3/build/Release/node_sqlite3.node'),
    );
    await drive(join(cwd, 'node_modules/.bin/tickbox'), cwd, { PATH: process.env.PATH });

    const example = /## In your tests.*?```js\n(.*?)```/s.exec(
      readFileSync('docs/front-end.md', 'utf8'),
    )![1]!;
    writeFileSync(join(cwd, 'example.js'), example);
    expect((await exec(process.execPath, ['example.js'], { cwd })).stdout).toContain('pass 1');
  });
});
