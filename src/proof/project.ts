import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from './checkout/file-state.js';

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
