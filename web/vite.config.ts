import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  // Relative, so that the app also works under a proxy's path prefix.
  base: './',
  cacheDir: fromRoot('.cache/vite'),
  resolve: { alias: { 'tickbox/client': fromRoot('src/client/index.ts') } },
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
