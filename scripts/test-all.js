// Runs the e2e suite on each engine, and then the tests that need more than Node. Name stages to run only those.
import { installBetterSqlite3 } from './better-sqlite3.js';
import { startPostgres } from './postgres.js';
import { run } from './run.js';

const NODE_PATH = installBetterSqlite3();
const postgres = await startPostgres();
process.on('exit', postgres.remove).on('SIGINT', () => process.exit(130));

const STAGES = {
  sqlite3: ['--project', 'e2e'],
  'better-sqlite3': ['--project', 'e2e'],
  postgres: ['--project', 'e2e'],
  system: ['--project', 'system'],
};
const [only, ...filters] = process.argv.slice(2);
if (only && !STAGES[only]) throw new Error(`The stages are ${Object.keys(STAGES).join(', ')}.`);

for (const stage of only ? [only] : Object.keys(STAGES)) {
  console.log(`\n${stage}`);
  run('node', ['node_modules/vitest/vitest.mjs', 'run', ...STAGES[stage], ...filters], {
    env: { ...process.env, NODE_PATH, TEST_ENGINE: stage, TEST_POSTGRES: postgres.url },
  });
}
