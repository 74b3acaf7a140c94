import type { Experiment, Run } from './experiment.js';
import type { Job } from './jobs.js';
import { brokenBy } from './rules/compare.js';
import { isGreen, keyOf, type NamedTest, type RunResult, testsWith } from './rules/run.js';

export interface OldTestResults {
  rewritten: NamedTest[];
  /** What the base's version of the tests did on the new code. */
  runs: RunResult[];
  stillPassing?: number;
}

/**
 * Runs the base's version of the changed tests on the new code. A failure counts if the old code passed that test.
 * `stillFails` says that the change's version of a test fails too.
 */
export async function runOldTests(
  experiment: Experiment,
  jobs: Job[],
  stillFails: (test: NamedTest) => boolean,
): Promise<OldTestResults> {
  const { change, sources } = experiment.setting;
  const isEdited = (test: NamedTest): boolean => sources.before.isEdited(test);
  const shared = { tests: 'before', patience: 'old-code' } as const;
  const onNewCode: Run = { ...shared, label: 'Old tests, new code', overlay: change.overlay('after', 'before') };
  const onOldCode: Run = {
    ...shared,
    label: 'Old tests, old code',
    overlay: change.overlay('before', 'before'),
    isFresh: true,
  };
  const results: OldTestResults = { rewritten: [], runs: [] };
  for (const job of jobs) {
    const first = await experiment.run(job, onNewCode);
    results.runs.push(first);
    if (isGreen(first) || change.code.length === 0) continue;
    const failed = testsWith('failed', first);
    const only = first.trouble || first.obstacles.length > 0 ? undefined : failed;
    const old = await experiment.run(job, { ...onOldCode, only });
    const suspects = brokenBy(first, old, isEdited).filter((test) => isEdited(test) || !stillFails(test));
    if (suspects.length === 0) continue;
    const second = await experiment.run(job, { ...onNewCode, only, isFresh: true });
    const again = new Set(brokenBy(second, old, isEdited).map(keyOf));
    results.rewritten.push(...suspects.filter((test) => again.has(keyOf(test))));
  }
  return { ...results, stillPassing: results.runs.flatMap((run) => testsWith('passed', run)).length || undefined };
}
