import { defineConfig } from 'vitest/config';

// Patient, since a recovery waits for time-outs and a slow machine must not be taken for a lost cent.
export default defineConfig({
  test: {
    include: ['test/faults/*.test.ts'],
    bail: 1,
    testTimeout: 900_000,
    hookTimeout: 300_000,
    disableConsoleIntercept: true,
  },
});
