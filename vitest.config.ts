import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // `.ci/run` asks for these too.
    exclude: [
      ...(process.env.PROOFGATE_TEST_BROWSER ? [] : ['test/browser/**']),
      ...(process.env.PROOFGATE_TEST_SLOW ? [] : ['test/slow/**']),
    ],
    setupFiles: ['test/support/setup.ts'],
    // The end-to-end tests mostly wait, so even two cores take two at a time.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
