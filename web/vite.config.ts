import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const WORKER = 'service-worker.js';

/** Builds the worker with the list of the app's files. Their names change with their content, and so does it. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  apply: 'build',
  enforce: 'post',
  buildStart() {
    this.emitFile({ type: 'chunk', id: fromRoot('web/worker/service-worker.ts'), fileName: WORKER });
  },
  generateBundle(_, bundle) {
    const [worker, page] = [bundle[WORKER], bundle['index.html']];
    if (worker?.type !== 'chunk' || page?.type !== 'asset')
      throw new Error('The worker or the page is missing.');
    const files = Object.keys(bundle).filter((name) => name.startsWith('assets/'));
    const version = createHash('sha256').update(files.join()).update(page.source).digest('hex').slice(0, 12);
    worker.code = `const BUILD = ${JSON.stringify({ version, files })};\n${worker.code}`;
  },
};

/** The server reads each script in this form, which is a seventh smaller than gzip makes it. The package has no other. */
const brotli: Plugin = {
  name: 'brotli',
  writeBundle({ dir = '' }, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type === 'chunk' && name.startsWith('assets/'))
        writeFileSync(`${dir}/${name}.br`, brotliCompressSync(file.code));
    }
  },
};

export default defineConfig({
  plugins: [serviceWorker, brotli],
  // Relative, so that the app also works under a proxy's path prefix.
  base: './',
  cacheDir: fromRoot('.cache/vite'),
  resolve: { alias: { 'tickbox/client': fromRoot('packages/client/src/index.ts') } },
  build: {
    outDir: fromRoot('dist/web'),
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    // The icons say "use client", which means nothing without server rendering.
    rolldownOptions: {
      onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
    },
  },
});
