import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[]) => ({ extends: true as const, test: { name, include } });

export default defineConfig({
  // Vite would take its ES build, while Nest takes the other, and the two do not accept each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    projects: [
      project('unit', ['src/**/*.spec.ts']),
      project('e2e', [
        'test/*.spec.ts',
        ...(process.env.TEST_ENGINE === 'postgres' ? [] : ['test/sqlite/*.spec.ts']),
      ]),
      // These need PostgreSQL, Chromium or a long build: see scripts/test-all.js.
      project('system', ['test/system/*.spec.ts']),
    ],
    setupFiles: ['reflect-metadata'],
    // Far from UTC, and not by whole hours, so that a date passing through local time shows.
    env: { TZ: 'Pacific/Chatham' },
    // Files share a worker's modules: loading Nest anew for each would double the run.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      reporter: ['text-summary', 'html'],
      thresholds: { lines: 90 },
    },
  },
});
