import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { root, run } from './run.js';

/** The last release: its commit, and the number of its data format, which names its folder in test/released. */
export const RELEASE = { commit: '26b28fc', format: 2 };
const ADDON = 'node_modules/sqlite3/build/Release/node_sqlite3.node';

/** Builds the last release's server from git's history, with the packages that it had. Gives its directory. */
export function buildRelease() {
  const cwd = `${root}.cache/release-${RELEASE.commit}`;
  if (!existsSync(`${cwd}/dist/bundle/main.js`)) {
    mkdirSync(cwd, { recursive: true });
    run('git', ['archive', '--output', `${cwd}/source.tar`, RELEASE.commit]);
    run('tar', ['-xf', 'source.tar'], { cwd });
    run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd });
    // In place of compiling the addon again.
    cpSync(root + ADDON, `${cwd}/${ADDON}`);
    run('node', ['scripts/build.js'], { cwd });
  }
  return cwd;
}
