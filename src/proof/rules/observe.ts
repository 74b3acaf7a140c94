import { listNames } from '../../text/text.js';
import { type Comparison, neverRan } from './compare.js';
import { because, type Observations } from './outcome.js';
import { isGreen, keyOf, type NamedTest, type RunResult } from './run.js';
import type { TestSources } from './test-source.js';

/** What one job showed of the change's tests. */
export interface Observed {
  job: { name: string; files: string[]; isCustom: boolean };
  head: RunResult;
  base: RunResult;
  tests: Comparison[];
}

/**
 * A sentence for each thing that went wrong with one job, and that no test's result tells.
 * `shared` files are not expected to run by themselves.
 */
export function doubtsAbout({ job, head, base, tests }: Observed, shared: string[]): string[] {
  const all = job.files.length > 0 ? listNames(job.files) : job.name;
  if (head.trouble?.kind === 'hang') return [because(`With the change, ${all} gave no result`, head.trouble.message)];
  const isTold = (failure: unknown): boolean =>
    tests.some((test) => test.head === 'failed' && test.headFailure === failure);
  const stopped = head.obstacles
    .filter(
      ({ file, failure }) => !isTold(failure) && !(file ? [file] : job.files).every((each) => shared.includes(each)),
    )
    .map(({ file, failure }) => because(`No test ran in ${file ? `\`${file}\`` : all}`, failure.message));
  const red =
    head.trouble && !isTold(head.trouble) && (head.tests.size > 0 || !job.files.every((file) => shared.includes(file)))
      ? [
          because(
            head.tests.size > 0 ? 'With the change, the run is red' : `No test ran in ${all}`,
            head.trouble.message,
          ),
        ]
      : [];
  // A hook that fails after the tests leaves every one of them passed.
  const lateFailure = base.obstacles.find(({ suite }) => suite !== undefined)?.failure;
  const cause =
    base.trouble?.kind === 'unknown'
      ? base.trouble
      : tests.every((test) => test.base === test.head)
        ? lateFailure
        : undefined;
  const isOnlyRedBefore = cause !== undefined && isGreen(head);
  const redBefore = isOnlyRedBefore ? [because('Without the change, the run is red', cause?.message)] : [];
  const hasResults = (file: string): boolean => tests.some((test) => test.file === file || !test.file);
  const isSilent = (file: string): boolean =>
    !shared.includes(file) && !hasResults(file) && !head.obstacles.some((each) => each.file === file);
  const silent = head.tests.size > 0 && !job.isCustom ? job.files.filter(isSilent) : [];
  const leftOut =
    silent.length > 0
      ? [`No test ran in ${listNames(silent)}: ${job.name} does not include it, or finds no test in it.`]
      : [];
  return [...stopped, ...red, ...redBefore, ...leftOut];
}

/** A command may do more than test, and a file without tests ends with 0, so neither is held against the change. */
function isUnsound({ job, head: { trouble }, tests }: Observed): boolean {
  if (!trouble || tests.some(({ head, headFailure }) => head === 'failed' && headFailure === trouble)) return false;
  return trouble.kind === 'hang' || (!job.isCustom && trouble.exitCode !== 0);
}

/** The tests of all jobs, with those that never ran, and what the old version's runs say of them. */
export function observe(
  results: Observed[],
  oldRuns: RunResult[],
  sources: TestSources,
  command: string | undefined,
): Pick<Observations, 'tests' | 'isUnsound' | 'isEdited' | 'failsAnyway'> {
  const ran = results.flatMap(({ tests }) => tests);
  const planned = results.flatMap(({ job }) => job.files);
  // A run that went wrong is already reported as a doubt, and a command's report may name tests in any way.
  const reported = results.flatMap(({ job, head }) => (job.isCustom || !isGreen(head) ? [] : job.files));
  const declared = sources.declaredEdits().filter(({ file }) => reported.includes(file));
  const oldTests = new Map(oldRuns.flatMap(({ tests }) => [...tests]));
  const oldFiles = new Set([...oldTests.values()].map(({ file }) => file));
  // A title that is made at run time shows as new only by its absence from the old version's report.
  const isAdded = (test: NamedTest): boolean =>
    test.file !== undefined && (oldFiles.has(test.file) ? !oldTests.has(keyOf(test)) : sources.isNewFile(test.file));
  const isElsewhere = ({ file }: NamedTest): boolean =>
    file ? !planned.includes(file) : command?.includes('{tests}') === false;
  const wasRedBefore = ({ headFailure }: Comparison): boolean =>
    [oldRuns, results.map(({ base }) => base)].every((runs) =>
      runs.some(({ trouble, obstacles }) =>
        [trouble, ...obstacles.map(({ failure }) => failure)].some(
          (each) => each && each.message === headFailure?.message,
        ),
      ),
    );
  return {
    tests: [...ran, ...neverRan(declared, ran)],
    isUnsound: results.some(isUnsound),
    isEdited: (test) => sources.isEdited(test) || (test.title !== test.file && isAdded(test)),
    failsAnyway: (test) =>
      test.isWholeFile ? wasRedBefore(test) : oldTests.get(keyOf(test))?.result === 'failed' || isElsewhere(test),
  };
}
