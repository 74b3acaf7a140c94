import type { Assertions } from './assertions.js';
import type { Syntax } from './syntax.js';

/** What Proofgate knows of one programming language. Each part has its type in a file of its own. */
export interface Language {
  name: string;
  /** Matches the paths of its files. */
  files: RegExp;
  syntax: Syntax;
  assertions: Assertions;
}
