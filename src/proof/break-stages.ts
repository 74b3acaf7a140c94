import type { Config } from '../config/schema.js';
import { languageOf } from '../languages/index.js';
import type { Break } from './breaks/index.js';
import type { Setting } from './experiment.js';
import { customJob, type Job, planJobs } from './jobs.js';
import type { JobResult } from './new-tests.js';
import { Project } from './project.js';
import { type IsEdited, proves } from './rules/compare.js';
import type { NamedTest, RunResult } from './rules/run.js';
import { testsNear } from './rules/test-users.js';

/** Some tests to try a break on. */
export interface Stage {
  job: Job;
  only?: NamedTest[];
  /** Their run on the unbroken code. It is made when it is first needed. */
  control?: RunResult;
}

/** The edited tests run first and alone, where their files hold more other tests than this. */
const MANY_OTHER_TESTS = 10;
const MAX_NEARBY_FILES = 6;

export const canTest = ({ isCustom, files }: Job, path: string): boolean =>
  isCustom || (languageOf(path) !== undefined && files.some((file) => languageOf(file) === languageOf(path)));

/** The tests to try each break on, the likeliest to notice first. */
export class Stages {
  private readonly changed: Stage[];
  private readonly nearby = new Map<string, Stage[]>();

  constructor(
    private readonly setting: Setting,
    private readonly config: Config,
    results: JobResult[],
    isEdited: IsEdited,
  ) {
    const usable = results.filter(({ tests }) => tests.some(({ head }) => head === 'passed'));
    const deciding = usable.flatMap(({ job, tests }): Stage[] => {
      const only = tests.filter((test) => test.head === 'passed' && (isEdited(test) || proves(test)));
      return !job.isCustom && only.length > 0 && tests.length - only.length > MANY_OTHER_TESTS ? [{ job, only }] : [];
    });
    this.changed = [...deciding, ...usable.map(({ job, head }) => ({ job, control: head }))];
  }

  ofChangedTests({ file }: Break): Stage[] {
    return this.changed.filter(({ job }) => canTest(job, file));
  }

  /** Tests that the change did not touch. `all` are the change's breaks, whose functions such a test may name. */
  async ofNearbyTests({ file }: Break, all: Break[]): Promise<Stage[]> {
    const symbols = all.flatMap((each) => (each.file === file && each.symbol) || []);
    const stages = this.nearby.get(file) ?? (await this.planNearby(file, symbols)).map((job) => ({ job }));
    this.nearby.set(file, stages);
    return stages;
  }

  private async planNearby(file: string, symbols: string[]): Promise<Job[]> {
    const { root, checkout } = this.setting.session;
    const project = new Project(root);
    const testSide = await this.setting.testSide('after');
    const ran = this.changed.flatMap(({ job }) => job.files);
    const { command, reports } = this.config.prove;
    // Go and Rust run a whole package for any file of it, so a changed file brings in tests that have not run.
    const runsWholePackages = !command && languageOf(file)?.failures?.isCompiled;
    const files = testsNear(file, symbols, ran, testSide)
      .filter((path) => runsWholePackages || !ran.includes(path))
      .slice(0, MAX_NEARBY_FILES);
    if (!command) return planJobs(files, project, checkout.scratch, true).jobs;
    return files.length > 0 && command.includes('{tests}') ? [customJob({ command, reports }, files, root)] : [];
  }
}
