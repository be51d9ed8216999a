import { defineConfig } from 'vitest/config';

// Every test makes its own tenant, so files can share a process and one Levy.
const shared = { isolate: false, testTimeout: 60_000, hookTimeout: 60_000, setupFiles: ['test/support/seed.ts'] };

export default defineConfig({
  test: {
    // One more than the cores of a small machine, since many tests wait for a timer or a process.
    maxWorkers: 3,
    projects: [
      { test: { ...shared, name: 'domain', include: ['test/domain/**/*.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'servers',
          include: ['test/{files,store,activities,workflows,worker,api,console,cli}/**/*.test.ts'],
          globalSetup: ['test/support/global-setup.ts'],
        },
      },
    ],
  },
});
