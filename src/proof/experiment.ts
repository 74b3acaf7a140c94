import { listNames } from '../text/text.js';
import type { Build } from './builds.js';
import type { Change, Version } from './change.js';
import type { Job } from './jobs.js';
import { emptyRun, type Run } from './rules/run.js';
import { causeIn, runJob } from './run-job.js';
import type { Session } from './session.js';

export type Runs = Map<Job, Run>;

const LABELS: Record<Version, Record<Version, string>> = {
  after: { after: 'With the change', before: 'Old tests, new code' },
  before: { after: 'Without the change', before: 'Old tests, old code' },
};

/** A run that takes this much longer than it did with the change has hung. Nobody need wait out the whole timeout. */
const PATIENCE = { times: 20, leastSeconds: 60 };

function summarise({ tests, hung }: Run): string {
  const count = (wanted: string): number => [...tests.values()].filter(({ result }) => result === wanted).length;
  if (hung) return 'did not end, and was stopped';
  return tests.size === 0 ? 'no test ran' : `${count('passed')} passed, ${count('failed')} failed`;
}

/** Runs jobs on any mix of old and new code with old and new tests. */
export class Experiment {
  /** The code that ran last, and so the code that any built files come from. */
  lastCode?: Version;
  private buildFailure?: string;
  private readonly limits = new Map<Job, number>();

  constructor(
    private readonly session: Session,
    private readonly change: Change,
    private readonly builds: Build[] = [],
  ) {}

  get changesCode(): boolean {
    return this.change.code.length > 0;
  }

  get timeout(): number {
    return this.session.timeout;
  }

  async run(jobs: Job[], code: Version, tests: Version): Promise<Runs> {
    const runs: Runs = new Map();
    if (jobs.length === 0) return runs;
    const { checkout, say } = this.session;
    checkout.show(this.change.overlay(code, tests));
    if (code !== this.lastCode || tests === 'before') this.buildFailure = await this.build();
    this.lastCode = code;
    for (const job of jobs) {
      say(`${LABELS[code][tests]}: ${job.name}${job.files.length > 0 ? ` on ${listNames(job.files)}` : ''}`);
      const startedAt = performance.now();
      const limit = (code === 'before' ? this.limits.get(job) : undefined) ?? this.timeout;
      const run = this.buildFailure ? emptyRun(this.buildFailure) : await runJob(job, this.session, limit);
      const seconds = (performance.now() - startedAt) / 1000;
      if (code === 'after')
        this.limits.set(job, Math.min(this.timeout, Math.max(PATIENCE.leastSeconds, PATIENCE.times * seconds)));
      say(`  ${summarise(run)} (${seconds.toFixed(1)} s)`);
      runs.set(job, run);
    }
    return runs;
  }

  /** Returns why it failed, if it did. */
  private async build(): Promise<string | undefined> {
    const { checkout, say, execute, root } = this.session;
    for (const { folder, command } of this.builds) {
      if (!command) continue;
      say(`Building ${folder === '.' ? 'the package' : `\`${folder}\``}`);
      const { exitCode, output } = await execute(command);
      checkout.tidy();
      if (exitCode !== 0) return `the build failed: ${causeIn(output, root)}`;
    }
    return undefined;
  }
}
