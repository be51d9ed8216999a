import { defineConfig } from 'vitest/config';

// These fetch other programs and older versions from conda-forge.
export default defineConfig({
  test: { include: ['test/outside/*.test.ts'], maxWorkers: 1, testTimeout: 240_000 },
});
