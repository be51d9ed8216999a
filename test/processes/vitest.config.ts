import { defineConfig } from 'vitest/config';

// These start and kill whole stacks, and would take a quarter of the time of `npm test`.
export default defineConfig({
  test: {
    include: ['test/processes/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    maxWorkers: 2,
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
