import { listNames, whole } from '../text/text.js';
import type { Build } from './builds.js';
import type { Change } from './change.js';
import { digest, type Overlay } from './checkout/file-state.js';
import type { Job } from './jobs.js';
import type { TestSide } from './plan.js';
import type { Ending, Limits } from './process/execute.js';
import type { ChangeFacts, Version } from './rules/change-facts.js';
import { type Cost, limitsAfter, type Patience } from './rules/patience.js';
import { causeIn } from './rules/read-run.js';
import { blockedRun, isGreen, type NamedTest, type RunResult, type TestFailure, testsWith } from './rules/run.js';
import type { TestSources } from './rules/test-source.js';
import { runJob } from './run-job.js';
import type { Selection } from './runners/runner.js';
import type { ProofSession } from './session.js';
import { WarmRunners } from './warm-runners.js';

/** One run: which files are in which state, and which tests to run. */
export interface Run extends Selection {
  /** For the line of progress. A run without one is silent. */
  label?: string;
  overlay: Overlay;
  /** Whose tests the overlay has. */
  tests: Version;
  /** For a run on other code than the change's: how long to wait for it. */
  patience?: Patience;
  /** It is stopped after this many seconds, whatever its patience. */
  deadline?: number;
  /** It needs a process that has run nothing before. */
  isFresh?: boolean;
}

/** What all runs of a proof share. */
export interface Setting {
  session: ProofSession;
  change: Change;
  facts: ChangeFacts;
  testSide: TestSide;
  sources: Record<Version, TestSources>;
}

/** With more, a filter is slower than the tests, or too long for a command line. */
const MAX_NAMED_TESTS = 100;
const MEGABYTE = 1024 * 1024;

/** An argument cannot hold a null byte, which a table of test cases may put into a title. */
const fitCommandLine = (tests: NamedTest[]): boolean =>
  tests.length <= MAX_NAMED_TESTS && !tests.some(({ name }) => name.includes('\0'));

function summarise(run: RunResult): string {
  if (run.trouble?.kind === 'hang') return run.trouble.message;
  if (run.tests.size === 0) return 'no test ran';
  return `${testsWith('passed', run).length} passed, ${testsWith('failed', run).length} failed`;
}

function whyStopped({ stopped }: Ending, { seconds = 0, memoryBytes = 0 }: Limits): string | undefined {
  if (stopped === 'memory') return `it was stopped at ${whole(Math.round(memoryBytes / MEGABYTE))} MB of memory`;
  return stopped && `it did not end within ${Math.round(seconds)} s`;
}

/** Runs jobs on any state of the checkout. */
export class Experiment {
  private readonly warm: WarmRunners;
  private readonly costs = new Map<Job, Cost>();
  private built?: { from: string; failure?: TestFailure };
  /** The state of the code that ran last. */
  private lastCode?: string;

  constructor(
    readonly setting: Setting,
    private readonly builds: Build[] = [],
  ) {
    this.warm = new WarmRunners(setting.session);
  }

  /** A repository's own command may build. What it leaves behind must come from the change's code. */
  async leaveNewCodeBuilt(jobs: Job[]): Promise<void> {
    const overlay = this.setting.change.overlay('after', 'after');
    const command = jobs.find(({ isCustom }) => isCustom);
    if (command && this.lastCode !== this.codeState(overlay))
      await this.run(command, { label: 'With the change', overlay, tests: 'after' });
  }

  async run(job: Job, run: Run): Promise<RunResult> {
    const { checkout, say } = this.setting.session;
    checkout.show(run.overlay);
    this.lastCode = this.codeState(run.overlay);
    const buildFailure = await this.build(run);
    if (buildFailure) return blockedRun(buildFailure);
    if (run.label) say(`${run.label}: ${job.name}${job.files.length > 0 ? ` on ${listNames(job.files)}` : ''}`);
    const startedAt = performance.now();
    const result = await this.runAndRead(job, run);
    if (run.label) say(`  ${summarise(result)} (${((performance.now() - startedAt) / 1000).toFixed(1)} s)`);
    return result;
  }

  private async runAndRead(job: Job, run: Run): Promise<RunResult> {
    const { session, facts, sources } = this.setting;
    const background = { change: facts, sources: sources[run.tests] };
    let wasWarm = false;
    const result = await runJob(job, session, background, async () => {
      const ending = await this.execute(job, run);
      wasWarm = ending.wasWarm;
      return ending;
    });
    // The change's own code is called red only by a fresh process.
    if (!wasWarm || run.patience || run.tests === 'before' || isGreen(result) || result.trouble?.kind === 'hang')
      return result;
    const fresh = await this.runAndRead(job, { ...run, isFresh: true });
    if (isGreen(fresh)) this.warm.distrust(job);
    return fresh;
  }

  private async execute(job: Job, run: Run): Promise<Ending & { stoppedBecause?: string; wasWarm: boolean }> {
    const { session } = this.setting;
    const only = run.only && fitCommandLine(run.only) ? run.only : undefined;
    const command = { ...job.command({ ...run, only }), cwd: job.cwd };
    const longest = Math.min(session.timeout, run.deadline ?? session.timeout);
    const patient = run.patience && limitsAfter(this.costs.get(job), run.patience, longest, job.isCustom);
    let limits: Limits = patient ?? { seconds: longest };
    const startedAt = performance.now();
    const canBeWarm = !run.isFresh && this.builds.length === 0;
    const warmEnding = canBeWarm ? await this.warm.run(job, command, run.overlay, limits) : undefined;
    let ending =
      warmEnding ?? (await this.warm.runOnce(job, command, limits)) ?? (await session.execute(command, limits));
    // A compiler may have had nothing to do in the run that set the limits.
    if (patient && ending.stopped && job.startsTests?.test(ending.output) === false) {
      limits = limitsAfter(undefined, 'compiler', longest, false);
      ending = await session.execute(command, limits);
    }
    if (!run.patience) {
      const { seconds = 0, bytes = 0 } = this.costs.get(job) ?? {};
      const took = (performance.now() - startedAt) / 1000;
      this.costs.set(job, { seconds: Math.max(seconds, took), bytes: Math.max(bytes, ending.peakBytes) });
    }
    return { ...ending, stoppedBecause: whyStopped(ending, limits), wasWarm: warmEnding !== undefined };
  }

  private codeState(overlay: Overlay): string {
    return this.setting.change.code.map((path) => digest(overlay.get(path))).join();
  }

  /** Builds again where any file differs from the last build, since tests may be built too. */
  private async build({ overlay, label }: Run): Promise<TestFailure | undefined> {
    if (this.builds.length === 0) return undefined;
    const from = [...overlay.values()].map(digest).join();
    if (this.built?.from === from) return this.built.failure;
    this.built = { from };
    const { checkout, say, execute, root } = this.setting.session;
    for (const { folder, command, outputs } of this.builds) {
      if (!command) continue;
      if (label) say(`Building ${folder === '.' ? 'the package' : `\`${folder}\``}`);
      checkout.protect(outputs);
      const { exitCode, output } = await execute(command);
      checkout.tidy();
      if (exitCode !== 0)
        this.built.failure ??= { kind: 'build', message: `the build failed: ${causeIn(output, root)}` };
    }
    return this.built.failure;
  }
}
