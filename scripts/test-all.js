// Runs what `npm test` leaves out: the tests that depend on the engine or on Node's version, on the other engines and
// the binary's Node, and the tests that need more than Node. Name a stage to run only that, and files to run only those.
import { readdirSync } from 'node:fs';
import { installBetterSqlite3 } from './better-sqlite3.js';
import { ltsNode } from './lts-node.js';
import { startPostgres } from './postgres.js';
import { root, run } from './run.js';

/** Intl and time zones, HTTP, streams, worker threads, AsyncLocalStorage and the native addon. */
const DEPEND_ON_NODE = [
  'bad-input',
  'embedding',
  'export',
  'import',
  'mail',
  'quick-add',
  'recurrence',
  'released',
  'serve',
  'storage',
  'sync',
  'webhooks',
  'workers',
];
/** Both drivers get the same SQL. They differ in how they open a file, bind values, and report results and errors. */
const DEPEND_ON_SQLITE_DRIVER = [
  'filters',
  'import',
  'migrations',
  'ordering',
  'released',
  'retries',
  'serve',
  'storage',
  'sync',
  'todos',
  'upgrade',
];
/** Any query may differ on PostgreSQL, so a new file runs there unless it is listed here. */
const NO_QUERIES_OF_THEIR_OWN = [
  'caldav-parsers',
  'client',
  'client-session',
  'create-unit',
  'embedding',
  'json-server-peer',
  'mapping',
  'mcp',
  'origins',
  'parsers',
  'quick-add',
  'released-imports',
  'serve',
  'uploads',
  'workers',
];

const E2E_NAMES = readdirSync(`${root}test`)
  .filter((file) => file.endsWith('.spec.ts'))
  .map((file) => file.replace('.spec.ts', ''));

function toPath(name) {
  // Vitest would pass over it in silence.
  if (!E2E_NAMES.includes(name)) throw new Error(`test/${name}.spec.ts is listed here, but does not exist.`);
  return `test/${name}.spec.ts`;
}

const STAGES = {
  lts: { projects: ['unit', 'e2e'], files: ['src/', ...DEPEND_ON_NODE.map(toPath)] },
  'better-sqlite3': { projects: ['e2e'], files: ['test/sqlite/', ...DEPEND_ON_SQLITE_DRIVER.map(toPath)] },
  postgres: {
    projects: ['e2e'],
    files: E2E_NAMES.filter((name) => !NO_QUERIES_OF_THEIR_OWN.includes(name)).map(toPath),
  },
  system: { projects: ['system'], files: [] },
};
const [only, ...named] = process.argv.slice(2);
if (only && !STAGES[only]) throw new Error(`The stages are ${Object.keys(STAGES).join(', ')}.`);

const NODE_PATH = installBetterSqlite3();
const postgres = await startPostgres();
process.on('exit', postgres.remove).on('SIGINT', () => process.exit(130));

for (const stage of only ? [only] : Object.keys(STAGES)) {
  console.log(`\n${stage}`);
  const { projects, files } = STAGES[stage];
  const args = [...projects.flatMap((name) => ['--project', name]), ...(named.length > 0 ? named : files)];
  run(stage === 'lts' ? ltsNode() : 'node', ['node_modules/vitest/vitest.mjs', 'run', ...args], {
    env: { ...process.env, NODE_PATH, TEST_ENGINE: stage, TEST_POSTGRES: postgres.url },
  });
}
