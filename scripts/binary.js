// Builds dist/tickbox: a supported LTS of Node, with the bundled server and its files injected as a single executable.
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { inject } from 'postject';

import { ltsNode } from './lts-node.js';
import { root, run } from './run.js';

const node = ltsNode();
const work = `${root}.cache/binary`;
const target = `${root}dist/tickbox${process.platform === 'win32' ? '.exe' : ''}`;
/** Installed for development alone, but named by optional imports of Nest and TypeORM. */
const UNUSED = /^(typescript|ts-morph|better-sqlite3|@nestjs\/testing)(\/|$)/;

// Node's own require would print a warning for each optional import that a library tries.
const PRELUDE = `const executableUrl = require('node:url').pathToFileURL(process.execPath).href;
require = (id) => {
  const builtin = process.getBuiltinModule(id);
  if (builtin) return builtin;
  throw Object.assign(new Error("Cannot find module '" + id + "'"), { code: 'MODULE_NOT_FOUND' });
};`;

const resolver = {
  name: 'tickbox',
  setup(bundler) {
    bundler.onResolve({ filter: /sqlite3-binding(\.js)?$/ }, () => ({
      path: `${root}scripts/load-addon.cjs`,
    }));
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData || !importer.includes('node_modules')) return undefined;
      const found = UNUSED.test(path)
        ? undefined
        : await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      // A library's optional import of what is not installed fails at run time, as it would outside the binary.
      return found?.errors.length === 0 ? found : { path, external: true };
    });
  },
};

mkdirSync(work, { recursive: true });
// From tsc's output, since esbuild cannot emit decorator metadata.
await build({
  entryPoints: [`${root}dist/main.js`, `${root}dist/worker.js`],
  outdir: work,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Migrations, OpenAPI schemas and AutoMapper's caches all go by class names.
  keepNames: true,
  minifyWhitespace: true,
  define: { 'import.meta.url': 'executableUrl' },
  banner: { js: PRELUDE },
  plugins: [resolver],
  logLevel: 'error',
});

const own = [
  'package.json',
  'dist/client/bundle.js',
  ...readdirSync(`${root}dist/web`, { recursive: true })
    .map((name) => `dist/web/${name.replaceAll('\\', '/')}`)
    .filter((name) => statSync(root + name).isFile()),
];
const swagger = ['swagger-ui-dist/swagger-ui.css', 'swagger-ui-dist/swagger-ui-bundle.js'];
// It has its own copy of the libraries that it shares with the server, and is seldom read.
writeFileSync(`${work}/worker.cjs.gz`, gzipSync(readFileSync(`${work}/worker.cjs`)));
const assets = Object.fromEntries([
  ...own.map((name) => [name, root + name]),
  ...swagger.map((name) => [name, `${root}node_modules/${name}`]),
  ['worker.cjs.gz', `${work}/worker.cjs.gz`],
  ['sqlite3.node', `${root}node_modules/sqlite3/build/Release/node_sqlite3.node`],
]);
const config = {
  main: 'main.cjs',
  output: 'blob',
  disableExperimentalSEAWarning: true,
  useCodeCache: true,
  assets,
};
writeFileSync(`${work}/sea.json`, JSON.stringify(config));
run(node, ['--experimental-sea-config', 'sea.json'], { cwd: work });

const partial = `${work}/tickbox`;
copyFileSync(node, partial);
chmodSync(partial, 0o755);
// Its debugging symbols are a sixth of it. Without `strip` they simply stay.
if (process.platform === 'linux') spawnSync('strip', [partial]);
if (process.platform === 'darwin') run('codesign', ['--remove-signature', partial]);
await inject(partial, 'NODE_SEA_BLOB', readFileSync(`${work}/blob`), {
  sentinelFuse: 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2',
  machoSegmentName: 'NODE_SEA',
});
if (process.platform === 'darwin') run('codesign', ['--sign', '-', partial]);
copyFileSync(partial, `${target}.partial`);
renameSync(`${target}.partial`, target);
console.log(`Built ${target}, ${Math.round(statSync(target).size / 1e6)} MB.`);
