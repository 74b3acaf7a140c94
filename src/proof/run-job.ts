import { rmSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { parseCiReport, readCiReports, withoutColour } from '../ci-reports/index.js';
import { expandGlobs } from '../files/globs.js';
import type { CiReport, TestCase } from '../model/ci-report.js';
import { ownName } from '../model/proof-wording.js';
import { clip } from '../text/text.js';
import type { Job } from './jobs.js';
import { type Ending, NOT_FOUND } from './process/execute.js';
import type { RanTest, Run } from './rules/run.js';
import type { Session } from './session.js';

const MAX_MESSAGE_CHARS = 240;
/** `TypeError: x`, `error[E0425]: x`, `E   ImportError`, `a_test.go:5:2: undefined: X` */
const ERROR_LINE = /^\W*(?:\w*Error\b.*:|error(?:\[\w+\])?:|E {3}|\S+\.go:\d+:\d+:)|: error: /;
const RESULTS = { passed: 'passed', failed: 'failed', skipped: 'not-run' } as const;

/** The line of some output that most likely names the cause of a failure. */
export function causeIn(output: string, root: string): string {
  const lines = withoutColour(output.slice(-100_000))
    .split('\n')
    .map((line) => line.slice(0, 1000).replaceAll(`${root}/`, '').trim())
    .filter(Boolean);
  return clip(lines.find((line) => ERROR_LINE.test(line)) ?? lines.at(-1) ?? '', MAX_MESSAGE_CHARS);
}

/** The files that match, by absolute path, each with the time of its last change. */
export async function stamps(globs: string[], cwd: string): Promise<Map<string, number>> {
  const files = (await expandGlobs(globs, cwd)).map(({ file }) => resolve(cwd, file));
  const stats = files.map((file) => [file, statSync(file, { throwIfNoEntry: false })] as const);
  return new Map(stats.flatMap(([file, stat]) => (stat?.isFile() ? [[file, stat.ctimeMs]] : [])));
}

/** The job's file that a report means, or else the path from the root. */
function fileOf(written: string | undefined, job: Job, root: string): string | undefined {
  if (!written) return undefined;
  const path = relative(root, resolve(job.command.cwd, written.replace(/^file:\/\//, '')));
  return job.files.find((file) => file === path) ?? job.files.find((file) => file.endsWith(`/${written}`)) ?? path;
}

function collect(cases: TestCase[], job: Job, root: string): Omit<Run, 'hung'> {
  const tests = new Map<string, RanTest>();
  const loadFailures: Run['loadFailures'] = [];
  const seen = new Map<string, number>();
  // Some formats name the file only of a test that failed, and then it cannot tell tests apart.
  const namesFiles = cases.some(({ file, status }) => file && status === 'passed');
  const onlyFile = job.files.length === 1 && !job.isCustom ? job.files[0] : undefined;
  for (const { name, status, message = '', loadFailure, ...place } of cases) {
    const file = (namesFiles || loadFailure ? fileOf(place.file, job, root) : undefined) ?? onlyFile;
    // `node --test` lists a file that has no tests, or does not load, as if it were a test.
    const named = job.files.find((each) => each === fileOf(ownName(name), job, root));
    if (loadFailure || (named && status === 'failed')) loadFailures.push({ file: named ?? file, message });
    if (loadFailure || named) continue;
    // Mocha adds the files of its own settings to those that it is given.
    if (!job.isCustom && isAbsolute(place.file ?? '') && !job.files.includes(file ?? '')) continue;
    const count = (seen.get(`${file}\0${name}`) ?? 0) + 1;
    seen.set(`${file}\0${name}`, count);
    tests.set(`${name}\0${count}\0${file ?? ''}`, { name, file, result: RESULTS[status], message });
  }
  return { tests, loadFailures };
}

function whyNoResult(job: Job, ending: Ending, root: string): string {
  if (ending.exitCode === NOT_FOUND && !job.isCustom) return `${job.name} is not installed`;
  if (ending.exitCode !== 0) return causeIn(ending.output, root) || `${job.name} ended with code ${ending.exitCode}`;
  return job.isCustom ? 'the command gave no report with a test in it' : `${job.name} found no test`;
}

function printedReports(job: Job, { stdout, output }: Ending): CiReport[] {
  const read = (text: string): CiReport => parseCiReport(job.name, text, { cases: true });
  // Go and cargo print build errors on stderr. Another command's stderr may only spoil its report.
  const alone = job.isCustom ? read(stdout) : undefined;
  return [alone?.kind === 'tests' ? alone : read(output)];
}

/** Runs a job on the checkout as it is, and undoes what the tests wrote. */
export async function runJob(job: Job, session: Session, seconds: number): Promise<Run> {
  const { root, checkout } = session;
  // A report that was there before is not this run's, and is put back afterwards.
  const before = await stamps(job.reports, root);
  checkout.protect([...before.keys()]);
  const ending = await session.execute(job.command, seconds);
  const written = [...(await stamps(job.reports, root))].flatMap(([file, at]) => (before.get(file) === at ? [] : file));
  const reports =
    job.reports.length > 0 ? await readCiReports(written, root, { cases: true }) : printedReports(job, ending);
  for (const file of written) if (!before.has(file)) rmSync(file);
  checkout.tidy(written);

  const cases = reports.flatMap((report) => (report.kind === 'tests' ? (report.cases ?? []) : []));
  const { tests, loadFailures } = collect(cases, job, root);
  const hung = ending.exitCode === undefined;
  const explained = loadFailures.map(({ file, message }) => ({
    file,
    message: causeIn(ERROR_LINE.test(message) ? message : `${ending.output}\n${message}`, root),
  }));
  if (tests.size === 0 && explained.length === 0 && !hung)
    explained.push({ file: undefined, message: whyNoResult(job, ending, root) });
  return { tests, loadFailures: explained, hung };
}
