import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { root, run } from './run.js';

const RELEASE = '432d67b';
const ADDON = 'node_modules/sqlite3/build/Release/node_sqlite3.node';

/** Builds the last release from git's history, with the packages that it had. Gives the path of its command. */
export function buildRelease() {
  const directory = `${root}.cache/release-${RELEASE}`;
  if (!existsSync(`${directory}/dist/main.js`)) {
    mkdirSync(directory, { recursive: true });
    run('git', ['archive', '--output', `${directory}/source.tar`, RELEASE]);
    run('tar', ['-xf', 'source.tar'], { cwd: directory });
    run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: directory });
    // In place of compiling the addon again.
    cpSync(root + ADDON, `${directory}/${ADDON}`);
    run('node', ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { cwd: directory });
  }
  return `${directory}/dist/main.js`;
}
