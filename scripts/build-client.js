import { rmSync } from 'node:fs';
import { root, run } from './run.js';

/** Compiles packages/client into dist/client, which this package exports as `tickbox/client`. */
export function buildClient() {
  const outDir = `${root}dist/client`;
  rmSync(outDir, { recursive: true, force: true });
  // `npm run check` checks its types, as part of the web app.
  run('node', ['node_modules/typescript/bin/tsc', '-p', 'packages/client', '--noCheck', '--outDir', outDir]);
}
