import type { Failures } from '../../languages/failures.js';
import { escapePattern } from '../../text/patterns.js';
import type { Command } from '../process/execute.js';
import type { Project } from '../project.js';
import type { Locate } from '../rules/read-run.js';
import type { NamedTest } from '../rules/run.js';

/** The test files for one process of a runner. */
export interface Batch {
  project: Project;
  folder: string;
  /** Relative to the root. */
  files: [string, ...string[]];
  /** The same files from `folder`. Each starts with `./`, so that none is read as a flag. */
  args: string[];
  /** Where the runner is to write its report. Any other file that it needs starts with this path too. */
  report: string;
  /** It looks for any test that notices a break, so it may run the whole package. */
  isNearby: boolean;
}

/** Which of a job's tests to run. */
export interface Selection {
  /** A runner may run a few more than these, such as every case of a parametrised test. */
  only?: NamedTest[];
  stopsAtFailure?: boolean;
}

/** How to start one batch. It is worked out once, and is the same with and without the change. */
export interface Launch {
  command(selection: Selection): Omit<Command, 'cwd'>;
  /** Where the report's own file names will not do. */
  locate?: Locate;
  /** The runner that a warm process can load, where the command starts nothing else. */
  warm?: 'vitest' | 'jest';
  /** The project's own way to run its tests, where it does more than `command`. */
  ownCommand?: Omit<Command, 'cwd'>;
}

export interface Runner {
  name: string;
  failures: Failures;
  /** The folder to start in, if this is the runner for `file`. */
  folderFor(file: string, project: Project): string | undefined;
  /** Files with the same key share a process. Without this, all those of a folder do. */
  batchKey?(file: string, folder: string, isNearby: boolean): string;
  launch(batch: Batch): Launch;
  /** The report is what it prints. */
  printsReport?: boolean;
  /** What it prints when it was given no file that it takes for a test. */
  findsNothing?: RegExp;
  /** Its output from here on tells of errors outside any test. */
  outsideErrors?: RegExp;
  /** For one that compiles first: what it prints once that is over. */
  startsTests?: RegExp;
}

/** A pattern that finds any of the texts. */
export const anyText = (texts: string[]): string => [...new Set(texts)].map(escapePattern).join('|');
