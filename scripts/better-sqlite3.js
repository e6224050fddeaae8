import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { root, run } from './run.js';

/** Installs the optional driver apart from the project's own packages, and gives the NODE_PATH that finds it. */
export function installBetterSqlite3() {
  const cwd = `${root}.cache/better-sqlite3`;
  if (!existsSync(`${cwd}/node_modules/better-sqlite3/build/Release/better_sqlite3.node`)) {
    mkdirSync(cwd, { recursive: true });
    const manifest = { dependencies: { 'better-sqlite3': '12' }, allowScripts: { 'better-sqlite3': true } };
    writeFileSync(`${cwd}/package.json`, JSON.stringify(manifest));
    run('npm', ['install'], { cwd });
  }
  return `${cwd}/node_modules`;
}
