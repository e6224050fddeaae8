import { chmodSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { root } from './run.js';

/**
 * Joins the compiled server's hundreds of files into a few, in dist/bundle, for `npm start` and the package: Node
 * takes longer to find and load them one by one than to run them. Libraries stay outside.
 */
export function bundle() {
  const outdir = `${root}dist/bundle`;
  rmSync(outdir, { recursive: true, force: true });
  // From tsc's output, since esbuild cannot emit decorator metadata.
  buildSync({
    entryPoints: ['main', 'index', 'worker'].map((name) => `${root}dist/${name}.js`),
    outdir,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    // What is loaded on first use stays so.
    splitting: true,
    // Migrations, OpenAPI schemas and AutoMapper's caches all go by class names.
    keepNames: true,
    minify: true,
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
  });
  chmodSync(`${outdir}/main.js`, 0o755);
}
