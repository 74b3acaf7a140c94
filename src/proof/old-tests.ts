import type { TestName } from '../model/proof.js';
import type { Experiment } from './experiment.js';
import type { Job } from './jobs.js';
import type { RanTest, Run } from './rules/run.js';

export interface OldTestResults {
  rewritten: TestName[];
  /** The names of all that the new code fails, edited or not. */
  failing: Set<string>;
  stillPassing?: number;
}

export interface OldTestsContext {
  /** Whether the change edits or deletes this test, as far as its source shows. */
  isEdited(test: TestName): boolean;
  /** The change's version of this test fails too. */
  stillFails(test: TestName): boolean;
}

const hasTrouble = (run: Run | undefined): boolean =>
  run !== undefined &&
  (run.hung || run.loadFailures.length > 0 || [...run.tests.values()].some(({ result }) => result === 'failed'));

/** The tests of `onOldCode` that passed there and, in every one of `onNewCode`, fail or cannot run. */
function broken(onOldCode: Run, onNewCode: Run[], { isEdited }: OldTestsContext): RanTest[] {
  const passed = [...onOldCode.tests].filter(([, { result }]) => result === 'passed');
  const failing = passed.filter(([key]) => onNewCode.every((run) => run.tests.get(key)?.result === 'failed'));
  const stopped = passed.filter(([key]) =>
    onNewCode.every((run) => !run.tests.has(key) && (run.hung || run.loadFailures.length > 0)),
  );
  // One test that uses a removed name stops its whole file or package. The others are not to blame.
  const edited = stopped.filter(([, test]) => isEdited(test));
  return [...failing, ...(edited.length > 0 ? edited : stopped)].map(([, test]) => test);
}

/** Runs the base's version of the changed tests on the new code. A failure counts if the old code passed that test. */
export async function runOldTests(
  experiment: Experiment,
  jobs: Job[],
  context: OldTestsContext,
): Promise<OldTestResults> {
  const first = await experiment.run(jobs, 'after', 'before');
  const troubled = experiment.changesCode ? jobs.filter((job) => hasTrouble(first.get(job))) : [];
  const onOldCode = await experiment.run(troubled, 'before', 'before');
  const rewrittenIn = (job: Job, ...onNewCode: (Run | undefined)[]): RanTest[] => {
    const old = onOldCode.get(job);
    const tests = old
      ? broken(
          old,
          onNewCode.filter((run) => run !== undefined),
          context,
        )
      : [];
    return tests.filter((test) => context.isEdited(test) || !context.stillFails(test));
  };
  const suspects = troubled.filter((job) => rewrittenIn(job, first.get(job)).length > 0);
  const second = await experiment.run(suspects, 'after', 'before');
  const ran = [...first.values()].flatMap(({ tests }) => [...tests.values()]);
  return {
    rewritten: suspects
      .flatMap((job) => rewrittenIn(job, first.get(job), second.get(job)))
      .map(({ name, file }) => ({ name, file })),
    stillPassing: ran.filter(({ result }) => result === 'passed').length || undefined,
    failing: new Set(ran.flatMap(({ name, result }) => (result === 'failed' ? name : []))),
  };
}
