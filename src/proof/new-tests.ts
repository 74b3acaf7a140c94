import { listNames } from '../text/text.js';
import type { Experiment } from './experiment.js';
import type { Job } from './jobs.js';
import { type ChangeText, type Comparison, compareRuns, confirm, proves } from './rules/compare.js';
import { because } from './rules/outcome.js';
import { emptyRun, type Run } from './rules/run.js';

export interface NewTestResults {
  tests: Comparison[];
  gaps: string[];
}

function gapsIn(job: Job, { hung, loadFailures }: Run, timeout: number): string[] {
  const all = job.files.length > 0 ? listNames(job.files) : job.name;
  if (hung) return [`With the change, ${all} did not end within ${timeout} s.`];
  return loadFailures.map(({ file, message }) => because(`No test ran in ${file ? `\`${file}\`` : all}`, message));
}

/**
 * Runs the change's tests with and without its code. The order is with, without, without, with: a test that alternates,
 * or that fails only at first, cannot pass for a proof.
 */
export async function runNewTests(experiment: Experiment, jobs: Job[], text: ChangeText): Promise<NewTestResults> {
  const { changesCode, timeout } = experiment;
  const head = await experiment.run(jobs, 'after', 'after');
  const ended = jobs.filter((job) => !head.get(job)?.hung);
  const base = changesCode ? await experiment.run(ended, 'before', 'after') : head;
  const none = emptyRun('');
  const first = new Map(jobs.map((job) => [job, compareRuns(base.get(job) ?? none, head.get(job) ?? none, text)]));
  const having = (wanted: (test: Comparison) => boolean): Job[] =>
    jobs.filter((job) => [...(first.get(job)?.values() ?? [])].some(wanted));

  const baseAgain = await experiment.run(having(proves), 'before', 'after');
  const deciding = having((test) => proves(test) || test.head === 'failed');
  const headAgain = await experiment.run(deciding, 'after', 'after');
  const tests = [...first].flatMap(([job, compared]) => {
    const again = headAgain.get(job);
    const second = again && compareRuns(baseAgain.get(job) ?? base.get(job) ?? none, again, text);
    return confirm(compared, second ?? compared);
  });
  return { tests, gaps: [...head].flatMap(([job, run]) => gapsIn(job, run, timeout)) };
}
