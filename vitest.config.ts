import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need a browser, so `.ci/run` runs them by name.
    exclude: process.env.PROOFGATE_TEST_BROWSER ? [] : ['test/browser/**'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
