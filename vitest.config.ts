import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.spec.ts', 'test/*.spec.ts'],
    setupFiles: ['reflect-metadata'],
    // Far from UTC, and not by whole hours, so that a date passing through local time shows.
    env: { TZ: 'Pacific/Chatham' },
    // Files share a worker's modules: loading Nest anew for each would double the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.ts'],
      reporter: ['text-summary', 'html'],
      thresholds: { lines: 90 },
    },
  },
});
