import { existsSync } from 'node:fs';
import { root, run } from './run.js';

/**
 * Runs sqlite3's install script, if its addon is missing. package.json denies npm that script, because npm
 * would also run it in the clone from which it packs a git dependency, and then throw the result away.
 */
export function installSqliteAddon() {
  const cwd = `${root}node_modules/sqlite3`;
  if (existsSync(`${cwd}/build/Release/node_sqlite3.node`)) return;
  console.error('Installing sqlite3. Without a prebuilt binary, it compiles for about two minutes.');
  run('npm', ['run', 'install'], { cwd });
}
