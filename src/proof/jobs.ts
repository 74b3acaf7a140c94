import { randomUUID } from 'node:crypto';
import { join, relative } from 'node:path';
import { COMMON_FAILURES } from '../languages/failures.js';
import { languageOf } from '../languages/index.js';
import type { Project } from './project.js';
import { cargoTest } from './runners/cargo-test.js';
import { goTest } from './runners/go-test.js';
import { jest } from './runners/jest.js';
import { mocha } from './runners/mocha.js';
import { nodeTest } from './runners/node-test.js';
import { pytest } from './runners/pytest.js';
import type { Batch, Launch, Runner } from './runners/runner.js';
import { vitest } from './runners/vitest.js';

const RUNNERS: Runner[] = [vitest, jest, nodeTest, mocha, pytest, goTest, cargoTest];

/** One process that runs some test files. It is planned once, and is the same with and without the change. */
export interface Job
  extends Launch,
    Pick<Runner, 'name' | 'failures' | 'findsNothing' | 'outsideErrors' | 'startsTests'> {
  files: string[];
  cwd: string;
  /** Globs of its reports. With none, the report is what it prints. */
  reports: string[];
  /** A repository's own command, which may run more than `files`, and cannot run a test by its name. */
  isCustom: boolean;
}

export interface CustomCommand {
  command: string;
  reports: string[];
}

const TESTS_PLACEHOLDER = /"\{tests\}"|'\{tests\}'|\{tests\}/g;

/** The files reach the shell as arguments, so it never parses their names. */
export function customJob({ command, reports }: CustomCommand, files: string[], root: string): Job {
  const args = files.map((file) => (/^[\w.]/.test(file) ? file : `./${file}`));
  const argv = ['/bin/sh', '-c', command.replace(TESTS_PLACEHOLDER, '"$@"'), 'sh', ...args];
  const known = files.map((file) => languageOf(file)?.failures).find(Boolean);
  // The command may be any test framework of that language, with words of its own for a failed check.
  const failures = known ? { ...known, otherwise: COMMON_FAILURES.otherwise } : COMMON_FAILURES;
  return { name: 'the test command', failures, files, cwd: root, command: () => ({ argv }), reports, isCustom: true };
}

export function planJobs(
  files: string[],
  project: Project,
  scratch: string,
  isNearby = false,
): { jobs: Job[]; withoutRunner: string[] } {
  const batches = new Map<string, Pick<Batch, 'folder' | 'files'> & { runner: Runner }>();
  const withoutRunner: string[] = [];
  for (const file of files) {
    const runner = RUNNERS.find((each) => each.folderFor(file, project) !== undefined);
    const folder = runner?.folderFor(file, project);
    if (!runner || folder === undefined) {
      withoutRunner.push(file);
      continue;
    }
    const key = [runner.name, folder, runner.batchKey?.(file, folder, isNearby)].join('\0');
    const batch = batches.get(key);
    if (batch) batch.files.push(file);
    else batches.set(key, { runner, folder, files: [file] });
  }
  const jobs = [...batches.values()].map(({ runner, folder, files }): Job => {
    const { name, failures, findsNothing, outsideErrors, startsTests } = runner;
    const report = join(scratch, `report-${randomUUID()}`);
    const args = files.map((file) => `./${relative(folder, file)}`);
    return {
      ...runner.launch({ project, folder, files, args, report, isNearby }),
      ...{ name, failures, findsNothing, outsideErrors, startsTests },
      files,
      cwd: join(project.root, folder),
      reports: runner.printsReport ? [] : [report],
      isCustom: false,
    };
  });
  return { jobs, withoutRunner };
}
