import { existsSync, mkdirSync } from 'node:fs';
import { root, run } from './run.js';

const RELEASE = '432d67b';

/** Builds the last release from git's history, on this checkout's packages. Gives the path of its command. */
export function buildRelease() {
  const directory = `${root}.cache/release-${RELEASE}`;
  if (!existsSync(`${directory}/dist/main.js`)) {
    mkdirSync(directory, { recursive: true });
    run('git', ['archive', '--output', `${directory}/source.tar`, RELEASE]);
    run('tar', ['-xf', 'source.tar'], { cwd: directory });
    run('node', ['node_modules/typescript/bin/tsc', '-p', `${directory}/tsconfig.build.json`]);
  }
  return `${directory}/dist/main.js`;
}
