import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Plain values in, results out. */
const PURE = ['test/*/rules/**/*.test.ts', 'test/{classify,config,languages,markdown,model,redact,text}/**/*.test.ts'];
/** These run `dist/`. `.ci/run` asks for the slow ones and for those that need a browser. */
const END_TO_END = [
  'test/e2e/**/*.test.ts',
  ...(process.env.PROOFGATE_TEST_SLOW ? ['test/slow/**/*.test.ts'] : []),
  ...(process.env.PROOFGATE_TEST_BROWSER ? ['test/browser/**/*.test.ts'] : []),
];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // The end-to-end tests mostly wait, so even two cores take two at a time.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // Pure rules keep no state, so their tests share the loaded modules, which would take most of their time.
      { extends: true, test: { name: 'unit', include: PURE, isolate: false } },
      {
        extends: true,
        test: { name: 'source', include: ['test/**/*.test.ts'], exclude: [...PURE, 'test/{e2e,slow,browser}/**'] },
      },
      { extends: true, test: { name: 'end-to-end', include: END_TO_END, globalSetup: 'test/support/stale-build.ts' } },
    ],
  },
});
