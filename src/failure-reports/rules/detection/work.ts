import type { Clue } from '../events.js';

/** A file's name up to its first dot, without what marks a test: `cart` for `cart.test.ts` and `test_cart.py`. */
const stemOf = (file: string): string => file.toLowerCase().replace(/^test_|(?:_test|_spec|test)?\..*$/g, '');

/** What the agent has edited so far in a session. */
export class Work {
  private readonly files = new Set<string>();
  private readonly stems = new Set<string>();
  private readonly folders = new Set<string>();

  /** A subagent's transcript does not show what its parent had edited, so there the work has begun already. */
  constructor(public begun: boolean) {}

  add(files: string[] = [], leftovers: string[] = []): void {
    this.begun = true;
    for (const file of files) {
      this.files.add(file);
      this.stems.add(stemOf(file));
    }
    for (const key of leftovers) this.folders.add(key);
  }

  wrote = (file = ''): boolean => this.files.has(file);

  /** Whether the error is about a file that the agent edited, or its test, or a folder such as `dist/` that it edited in. */
  explains = ({ file, key }: Clue): boolean =>
    this.folders.has(key) || (file !== undefined && this.stems.has(stemOf(file)));
}
