import { chmodSync } from 'node:fs';
import { root, run } from './run.js';
import { removeStaleOutput } from './stale-output.js';

/** Brings dist/ up to date with src/, or exits with the compiler's errors. */
export function compile() {
  removeStaleOutput();
  run('node', ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']);
  chmodSync(`${root}dist/main.js`, 0o755);
}
