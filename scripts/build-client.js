import { readFileSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { root, run } from './run.js';

/** Compiles packages/client into dist/client, which this package exports as `tickbox/client`. */
export function buildClient() {
  const outDir = `${root}dist/client`;
  rmSync(outDir, { recursive: true, force: true });
  // `npm run check` checks its types, as part of the web app.
  run('node', ['node_modules/typescript/bin/tsc', '-p', 'packages/client', '--noCheck', '--outDir', outDir]);

  // What GET /client.js serves: one module, with openapi-fetch inside.
  const license = readFileSync(`${root}node_modules/openapi-fetch/LICENSE`, 'utf8');
  buildSync({
    absWorkingDir: root,
    entryPoints: ['packages/client/src/served.ts'],
    outfile: `${outDir}/bundle.js`,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    footer: { js: `/*! This file includes openapi-fetch.\n\n${license}*/` },
    logLevel: 'error',
  });
}
