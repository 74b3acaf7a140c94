import { DEFAULTS } from '../../../src/config/schema.js';
import { readChangeFacts } from '../../../src/proof/rules/change-facts.js';
import { keyOf } from '../../../src/proof/rules/run.js';

/** The texts of a change, from `{ path: [before, after] }`. */
export const changed = (files) =>
  Object.entries(files).map(([path, [before, after]]) => {
    const changesTests = /test/.test(path);
    return { path, before, after, changesTests, changesCode: !changesTests };
  });

export const factsOf = (files, manifests = '') =>
  readChangeFacts(changed(files), { manifests, areChanged: false }, DEFAULTS.config);

export const failure = (kind, more) => ({ kind, message: `a ${kind}`, means: 'error', ...more });

/** A run of `a.test.js`, from `{ title: 'passed' | 'not-run' | the kind of its failure }`. */
export function runOf(results, more) {
  const tests = Object.entries(results).map(([name, result]) => ({
    name,
    title: name,
    file: 'a.test.js',
    ...(['passed', 'not-run'].includes(result) ? { result } : { result: 'failed', failure: failure(result) }),
  }));
  return { tests: new Map(tests.map((test) => [keyOf(test), test])), obstacles: [], ...more };
}

export const stoppedBy = (kind, more) =>
  runOf({}, { obstacles: [{ file: 'a.test.js', failure: failure(kind, more) }] });
export const troubledBy = (kind, results = {}) => runOf(results, { trouble: failure(kind) });
