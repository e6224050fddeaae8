// Runs what `npm test` leaves out: the suite on the binary's Node and on the other engines, and the tests that need more
// than Node. Name a stage to run only that.
import { installBetterSqlite3 } from './better-sqlite3.js';
import { ltsNode } from './lts-node.js';
import { startPostgres } from './postgres.js';
import { run } from './run.js';

const STAGES = {
  lts: ['--project', 'unit', '--project', 'e2e'],
  'better-sqlite3': ['--project', 'e2e'],
  postgres: ['--project', 'e2e'],
  system: ['--project', 'system'],
};
const [only, ...filters] = process.argv.slice(2);
if (only && !STAGES[only]) throw new Error(`The stages are ${Object.keys(STAGES).join(', ')}.`);

const NODE_PATH = installBetterSqlite3();
const postgres = await startPostgres();
process.on('exit', postgres.remove).on('SIGINT', () => process.exit(130));

for (const stage of only ? [only] : Object.keys(STAGES)) {
  console.log(`\n${stage}`);
  run(
    stage === 'lts' ? ltsNode() : 'node',
    ['node_modules/vitest/vitest.mjs', 'run', ...STAGES[stage], ...filters],
    {
      env: { ...process.env, NODE_PATH, TEST_ENGINE: stage, TEST_POSTGRES: postgres.url },
    },
  );
}
