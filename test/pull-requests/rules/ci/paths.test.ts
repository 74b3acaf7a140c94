import { expect, it } from 'vitest';
import { changedFileFinder } from '../../../../src/pull-requests/rules/ci/paths.js';

/** Counts how often the changed files' paths are read, which is the work of a search. */
function readsFor(count) {
  let reads = 0;
  const files = Array.from({ length: count }, (_, at) => ({
    status: 'modified',
    get path() {
      reads++;
      return `packages/${at}/src/index.ts`;
    },
  }));
  const find = changedFileFinder(files);
  for (const [at, file] of files.entries()) {
    expect(find('src/index.ts', `packages/${at}/coverage/lcov.info`).file).toBe(file);
    expect(find(`/ci/packages/${at}/src/index.ts`).file).toBe(file);
  }
  expect(find('src/index.ts', 'coverage/lcov.info').file).toBeUndefined();
  return reads;
}

it('tells namesakes apart with work that grows as their number does', () => {
  expect(readsFor(3000)).toBeLessThanOrEqual(10 * readsFor(300));
});
