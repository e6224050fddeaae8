import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { root } from './run.js';

// Migrations, OpenAPI schemas and AutoMapper's caches all go by class names.
const keepNames = { class: true, function: false };

/** So that the bundle's source maps lead to src/, and not to tsc's output. */
const withSourceMaps = {
  name: 'source-maps',
  load: {
    filter: { id: /[\\/]dist[\\/].*\.js$/ },
    handler: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
  },
};

/**
 * Joins the compiled server's hundreds of files into a few, in dist/bundle, for `npm start` and the package: Node
 * takes longer to find and load them one by one than to run them. Libraries stay outside, and what is loaded on
 * first use stays so.
 */
export async function bundle() {
  const dir = `${root}dist/bundle`;
  rmSync(dir, { recursive: true, force: true });
  await build({
    // From tsc's output, which has the decorators' metadata.
    input: ['main', 'index', 'worker'].map((name) => `${root}dist/${name}.js`),
    platform: 'node',
    external: /^(?![A-Za-z]:)[@a-z]/,
    plugins: [withSourceMaps],
    output: {
      dir,
      chunkFileNames: '[hash].js',
      minify: { mangle: { keepNames }, compress: { keepNames } },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
  chmodSync(`${dir}/main.js`, 0o755);
}
