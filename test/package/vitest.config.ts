import { defineConfig } from 'vitest/config';

// Each test installs Levy and all its packages afresh; from git, npm also builds it.
export default defineConfig({
  test: { include: ['test/package/*.test.ts'], testTimeout: 900_000, hookTimeout: 120_000 },
});
