import type { Experiment, Run } from './experiment.js';
import type { Job } from './jobs.js';
import { asFlaky, type Comparison, compareRuns, holds, proves } from './rules/compare.js';
import type { Observed } from './rules/observe.js';
import { keyOf, type NamedTest, type RunResult, testsWith } from './rules/run.js';

export type JobResult = Observed & { job: Job };

/** Each of these runs may be a wait for a hang, or a build. */
const MAX_TRIED_ALONE = 3;
const NOT_RUN: RunResult = { tests: new Map(), obstacles: [] };

/**
 * Runs one job's tests with and without the change. The order is with, without, without, with: a test that alternates,
 * or that fails only at first, cannot pass for a proof.
 */
class Trial {
  private readonly withChange: Run;
  private withoutChange: Run;

  constructor(
    private readonly experiment: Experiment,
    private readonly job: Job,
  ) {
    const { change } = experiment.setting;
    this.withChange = { label: 'With the change', overlay: change.overlay('after', 'after'), tests: 'after' };
    this.withoutChange = {
      label: 'Without the change',
      overlay: change.overlay('before', 'after'),
      tests: 'after',
      patience: 'old-code',
    };
  }

  async run(): Promise<JobResult> {
    const { job, experiment } = this;
    const head = await experiment.run(job, this.withChange);
    const base = await this.runOldCode(head);
    let tests = this.compare(base, head);
    if (!tests.some(proves)) tests = await this.apartFromOtherFiles(tests, base, head);
    tests = await this.confirmProofs(tests, head);
    return { job, head, base, tests: await this.confirmFailures(tests, base) };
  }

  private runOldCode(head: RunResult): Promise<RunResult> | RunResult {
    if (head.trouble?.kind === 'hang') return NOT_RUN;
    if (this.experiment.setting.change.code.length === 0) return head;
    // A warm process that missed the swap would make every test pass without the change.
    return this.experiment.run(this.job, { ...this.withoutChange, isFresh: true });
  }

  private compare(base: RunResult, head: RunResult): Comparison[] {
    const { sources, facts } = this.experiment.setting;
    const { files, name } = this.job;
    const isEdited = (test: NamedTest): boolean => sources.after.isEdited(test);
    // A repository's own command may run the whole suite, and a test in another file is not this change's proof.
    const isForeign = ({ file }: NamedTest): boolean =>
      file !== undefined && !files.includes(file) && facts.isTestSide(file);
    return compareRuns(base, head, isEdited, files[0] ?? name).map((test) =>
      proves(test) && isForeign(test) && !isEdited(test) ? { ...test, base: 'not-run' } : test,
    );
  }

  /** Where a package is compiled as a whole, one test that needs a new name stops those of every other file. */
  private async apartFromOtherFiles(tests: Comparison[], base: RunResult, head: RunResult): Promise<Comparison[]> {
    const { change, sources } = this.experiment.setting;
    const withTests = new Set(sources.after.declaredEdits().map(({ file }) => file));
    const isUnbuilt = this.job.failures.isCompiled && base.tests.size === 0 && base.obstacles.length > 0;
    const files = isUnbuilt && withTests.size > 1 ? this.job.files.filter((file) => withTests.has(file)) : [];
    let known = tests;
    for (const file of files.slice(0, 2 * MAX_TRIED_ALONE)) {
      const overlay = change.overlay('before', (path) => (path !== file && withTests.has(path) ? 'before' : 'after'));
      const only = testsWith('passed', head).filter((test) => test.file === file);
      if (only.length === 0) continue;
      const alone = this.compare(await this.experiment.run(this.job, { ...this.withoutChange, overlay, only }), head);
      known = [...known.filter((test) => test.file !== file), ...alone.filter((test) => test.file === file)];
      if (!known.some(proves)) continue;
      this.withoutChange = { ...this.withoutChange, overlay };
      break;
    }
    return known;
  }

  /** After a hang or an exit, runs each suspect test alone until one repeats it. That counts as its second failure. */
  private async findCulprit(suspects: Comparison[], head: RunResult): Promise<[Comparison, RunResult] | undefined> {
    for (const suspect of suspects.slice(0, MAX_TRIED_ALONE)) {
      const alone = await this.experiment.run(this.job, { ...this.withoutChange, only: [suspect] });
      const again = this.compare(alone, this.narrowed(head, [suspect])).find((test) => keyOf(test) === keyOf(suspect));
      if (again && proves(again)) return [again, alone];
    }
    return undefined;
  }

  private narrowed(run: RunResult, tests: NamedTest[]): RunResult {
    const keys = new Set(tests.map(keyOf));
    return { ...run, tests: new Map([...run.tests].filter(([key]) => keys.has(key))) };
  }

  private async confirmProofs(tests: Comparison[], head: RunResult): Promise<Comparison[]> {
    const suspects = tests.filter((test) => test.isSuspect && proves(test));
    const sure = tests.filter((test) => !test.isSuspect && proves(test));
    const cleared = (test: Comparison): Comparison =>
      suspects.includes(test) ? { ...test, base: 'not-run', baseFailure: undefined } : test;
    if (sure.length > 0) return this.confirm(tests.map(cleared), head);
    const found = suspects.length > 1 && !this.job.isCustom ? await this.findCulprit(suspects, head) : undefined;
    if (!found) return suspects.length > 0 ? this.confirm(tests, head) : tests;
    const [culprit, alone] = found;
    return this.confirm(
      tests.map((test) => (keyOf(test) === keyOf(culprit) ? culprit : cleared(test))),
      head,
      alone,
    );
  }

  private async confirm(tests: Comparison[], head: RunResult, baseAgain?: RunResult): Promise<Comparison[]> {
    const { experiment, job } = this;
    const only = tests.filter(proves);
    const base = baseAgain ?? (await experiment.run(job, { ...this.withoutChange, only }));
    const second = this.compare(base, this.narrowed(await experiment.run(job, { ...this.withChange, only }), only));
    let holding = only.filter((test) => holds(test, second));
    const canDiffer = job.warm !== undefined || (!job.isCustom && only.length < head.tests.size);
    if (holding.length < only.length && canDiffer) {
      // A test may depend on earlier ones in its file. It differed when run alone, so the whole file runs twice more.
      const [first, next] = [
        { ...this.withoutChange, isFresh: true },
        { ...this.withChange, isFresh: true },
      ];
      const bases = [await experiment.run(job, first), await experiment.run(job, first)];
      const whole = await experiment.run(job, next);
      const again = bases.map((each) => this.compare(each, whole));
      holding = only.filter((test) => again.every((each) => holds(test, each)));
    }
    return tests.map((test) => (proves(test) && !holding.includes(test) ? asFlaky(test) : test));
  }

  private async confirmFailures(tests: Comparison[], base: RunResult): Promise<Comparison[]> {
    const failing = tests.filter(({ head }) => head === 'failed');
    if (failing.length === 0) return tests;
    const runAgain = async (only?: NamedTest[]): Promise<Comparison[]> =>
      this.compare(base, await this.experiment.run(this.job, { ...this.withChange, only, isFresh: true }));
    const canChoose =
      !this.job.isCustom && !failing.some(({ isWholeFile }) => isWholeFile) && failing.length < tests.length;
    let second = await runAgain(canChoose ? failing : undefined);
    // It may fail only after the others, as it does for the project's own runner.
    if (canChoose && !failing.every((test) => holds(test, second))) second = await runAgain();
    return tests.map((test) => (failing.includes(test) && !holds(test, second) ? asFlaky(test) : test));
  }
}

export async function runNewTests(experiment: Experiment, jobs: Job[]): Promise<JobResult[]> {
  const results: JobResult[] = [];
  for (const job of jobs) results.push(await new Trial(experiment, job).run());
  return results;
}
