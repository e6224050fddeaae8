// Tickbox beside json-server and a bare floor, on the same todos, in interleaved rounds.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { installBetterSqlite3 } from '../scripts/better-sqlite3.js';
import { startPostgres } from '../scripts/postgres.js';
import { sampleFile } from './data.js';
import { load, TODOS, WORK } from './load.js';
import { figure, median, printTable, spread } from './report.js';
import { directory, startServer, startTickbox } from './server.js';

const [ROUNDS, SECONDS, WARM_UP] = [5, 3, 12];

const postgres = await startPostgres({ durable: true });
process.on('exit', postgres.remove);
const servers = {
  Tickbox: await startTickbox(`${directory}/peers.sqlite`),
  'Tickbox, dialect': {
    ...(await startTickbox(`${directory}/dialect.sqlite`)),
    base: '/compat',
    page: '/compat/todos?_limit=50',
  },
  'Tickbox, better-sqlite3': await startTickbox(`${directory}/better.sqlite`, {
    flags: ['--sqlite-driver', 'better-sqlite3'],
    env: { NODE_PATH: installBetterSqlite3() },
  }),
  'Tickbox, PostgreSQL': await startTickbox(postgres.url),
};
for (const server of Object.values(servers)) await server.call('/import', sampleFile(TODOS));

// The others get the very todos that Tickbox returns.
const todos = [];
for (let path = '/todos?sort=createdAt'; path;) {
  const response = await servers.Tickbox.call(path);
  todos.push(...(await response.json()));
  path = /(\/todos\?.*)>/.exec(response.headers.get('link'))?.[1];
}
const [seed, json] = [`${directory}/seed.json`, `${directory}/db.json`];
writeFileSync(seed, JSON.stringify({ todos }));
copyFileSync(seed, json);
servers['json-server'] = {
  ...(await startServer((port) => [
    'node_modules/json-server/lib/cli/bin.js',
    '--quiet',
    '--host',
    '127.0.0.1',
    '--port',
    port,
    json,
  ])),
  page: '/todos?_limit=50',
};
servers.Floor = await startServer((port) => ['bench/floor.js', port, `${directory}/floor.sqlite`, seed]);

const rows = [];
const memory = {};
for (const [name, work] of Object.entries(WORK)) {
  const runs = {};
  // Round 0 is the warm-up. Creating comes last, so that all else meets the same 10,000 todos.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [who, server] of Object.entries(servers)) {
      const result = await load(server, work, round === 0 && work === WORK['Read one'] ? WARM_UP : SECONDS);
      memory[who] = Math.max(memory[who] ?? 0, server.memory());
      if (round > 0) (runs[who] ??= []).push(result);
      // What it still has queued must not run into the next server's turn.
      await (await fetch(`${server.url}/todos/1`, { headers: server.headers })).text();
      // Nor may what json-server has written and not flushed.
      execFileSync('sync');
    }
  }
  const rate = (who) => median(runs[who].map((run) => run.rate));
  for (const [who, results] of Object.entries(runs)) {
    const ratios = [
      `${figure(rate(who) / rate('json-server'))}×`,
      `${Math.round((100 * rate(who)) / rate('Floor'))}%`,
    ];
    const failures = results.reduce((sum, run) => sum + run.failures, 0);
    rows.push([
      name,
      who,
      spread(results.map((run) => run.rate)),
      figure(median(results.map((run) => run.p99))),
      ...ratios,
      failures,
    ]);
  }
}

printTable(
  'Throughput',
  ['Work', 'Server', 'Requests/s', 'p99, ms', 'Of json-server', 'Of the floor', 'Failures'],
  rows,
);
printTable(
  'Memory',
  ['Server', 'Idle, MB', 'Under load, MB'],
  Object.entries(servers).map(([who, { idleMemory }]) => [who, idleMemory ?? '', memory[who]]),
);
for (const server of Object.values(servers)) await server.stop();
