import { defineConfig } from 'vitest/config';

// Each file starts a Levy of its own, on a copy of a release's database.
export default defineConfig({
  test: {
    include: ['test/release/*.test.ts'],
    globalSetup: ['test/support/global-setup.ts'],
    maxWorkers: 2,
    isolate: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
