import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '../checkout/file-state.js';

/** The checkout as it is now. Paths are relative to its root, which is `.`. */
export class Project {
  constructor(readonly root: string) {}

  read(path: string): string | undefined {
    try {
      return readFileSync(join(this.root, path), 'utf8');
    } catch {
      return undefined;
    }
  }

  has(path: string): boolean {
    return existsSync(join(this.root, path));
  }

  /** The nearest folder above `file` that holds one of `names`. */
  nearest(file: string, names: string[]): string | undefined {
    return foldersAbove(file).find((folder) => names.some((name) => this.has(join(folder, name))));
  }
}

/** The test files for one process of a runner. */
export interface Batch {
  project: Project;
  folder: string;
  /** Relative to the root. */
  files: [string, ...string[]];
  /** The same files from `folder`. Each starts with `./`, so that none is read as a flag. */
  args: string[];
  /** Where the runner is to write its report. */
  report: string;
}

export interface Runner {
  name: string;
  /** The folder to start in, if this is the runner for `file`. */
  folderFor(file: string, project: Project): string | undefined;
  /** Files with the same key share a process. Without this, all those of a folder do. */
  batchKey?(file: string, folder: string): string;
  command(batch: Batch): { argv: string[]; env?: Record<string, string> };
  /** The report is what it prints. */
  printsReport?: boolean;
}
