import { existsSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { parseCiReport, readCiReports } from '../ci-reports/index.js';
import { expandGlobs } from '../files/globs.js';
import type { CiReport, TestReport } from '../model/ci-report.js';
import type { Job } from './jobs.js';
import type { Ending } from './process/execute.js';
import { Project } from './project.js';
import { type ChangeFacts, codeOf } from './rules/change-facts.js';
import { type DetailedCase, type Locate, type RunContext, readRun } from './rules/read-run.js';
import type { RunResult } from './rules/run.js';
import type { TestSources } from './rules/test-source.js';
import type { ProofSession } from './session.js';

/** What it takes to tell why a test failed. */
export interface FailureContext {
  change: ChangeFacts;
  sources: TestSources;
}

const WITH_DETAILS = { cases: true, details: true };
/** How the readers say that a report lacks its end. */
const UNFINISHED = /^(?:The report is cut off|A test binary (?:crashed|ended))/;

/** The files that match, by absolute path, each with the time of its last change. */
export async function stamps(globs: string[], cwd: string): Promise<Map<string, number>> {
  const files = (await expandGlobs(globs, cwd)).map(({ file }) => resolve(cwd, file));
  const stats = files.map((file) => [file, statSync(file, { throwIfNoEntry: false })] as const);
  return new Map(stats.flatMap(([file, stat]) => (stat?.isFile() ? [[file, stat.ctimeMs]] : [])));
}

/** The path from the root. A report may give only the end of a test file's. */
function fileOf(written: string, job: Job, root: string): string {
  const path = relative(root, resolve(job.cwd, written.replace(/^file:\/\//, '')));
  return existsSync(join(root, path)) ? path : (job.files.find((file) => file.endsWith(`/${written}`)) ?? path);
}

function locateByReport(cases: DetailedCase[], job: Job, root: string): Locate {
  // Some formats name the file only of a test that failed, and then it cannot tell tests apart.
  const namesFiles = !job.isCustom || cases.some(({ file, status }) => file && status === 'passed');
  const onlyFile = job.files.length === 1 && !job.isCustom ? job.files[0] : undefined;
  return ({ file: written, loadFailure }) => {
    if (!written || !(namesFiles || loadFailure)) return onlyFile;
    const file = fileOf(written, job, root);
    // Mocha adds the files of its own settings to those that it is given, and Vitest those with a longer name.
    return !job.isCustom && isAbsolute(written) && !job.files.includes(file) ? false : file;
  };
}

function readerFor(job: Job, cases: DetailedCase[], root: string, background: FailureContext): RunContext {
  const project = new Project(root);
  const { name, files, isCustom, failures, findsNothing, outsideErrors } = job;
  return {
    ...{ name, files, isCustom, failures, findsNothing, outsideErrors },
    ...background,
    root,
    locate: job.locate ?? locateByReport(cases, job, root),
    fromRoot(written) {
      const path = fileOf(written, job, root);
      if (path.startsWith('../')) return undefined;
      // The JVM names a file by its package, and not by its folder.
      return project.has(path) || (isCustom && !isAbsolute(written) && written.includes('.')) ? path : undefined;
    },
    readCode: (path) => codeOf(path, project.read(path) ?? ''),
  };
}

function printedReports(job: Job, { stdout, output }: Ending): CiReport[] {
  const read = (text: string): CiReport => parseCiReport(job.name, text, WITH_DETAILS);
  // Go and cargo print build errors on stderr. Another command's stderr may only spoil its report.
  const alone = job.isCustom ? read(stdout) : undefined;
  return [alone?.kind === 'tests' ? alone : read(output)];
}

/** Runs a job on the checkout as it is, and undoes what the tests wrote. `execute` gives the reason, if it stops the run. */
export async function runJob(
  job: Job,
  { root, checkout }: ProofSession,
  background: FailureContext,
  execute: () => Promise<Ending & { stoppedBecause?: string }>,
): Promise<RunResult> {
  // A report that was there before is not this run's, and is put back afterwards.
  const before = await stamps(job.reports, root);
  checkout.protect([...before.keys()]);
  const ending = await execute();
  const written = [...(await stamps(job.reports, root))].flatMap(([file, at]) => (before.get(file) === at ? [] : file));
  const read = job.reports.length > 0 ? await readCiReports(written, root, WITH_DETAILS) : printedReports(job, ending);
  const reports = read.filter((report): report is TestReport => report.kind === 'tests');
  // A wide glob can match a file that someone saved meanwhile.
  const own = written.filter((file) => !job.isCustom || reports.some((report) => resolve(root, report.file) === file));
  for (const file of own) if (!before.has(file)) rmSync(file);
  checkout.tidy(own);

  const cases = reports
    .flatMap((report) => report.cases ?? [])
    .filter((each): each is DetailedCase => 'details' in each);
  const remains = {
    ...ending,
    cases: reports.length > 0 ? cases : undefined,
    isCutOff: reports.some(({ problem = '' }) => UNFINISHED.test(problem)),
    wasOutputCut: ending.wasCut && job.reports.length === 0,
  };
  return readRun(remains, readerFor(job, cases, root, background));
}
