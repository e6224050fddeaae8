import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// A build of its own, so that the web app and its service worker hold nothing of this page.
export default defineConfig({
  base: '/dev/',
  build: {
    outDir: fileURLToPath(new URL('../../dist/web/workbench', import.meta.url)),
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    modulePreload: false,
  },
});
