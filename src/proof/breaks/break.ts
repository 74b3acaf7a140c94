import type { Node, TextEdit } from '../../languages/breaks/tree.js';
import type { FileVersion } from './source.js';

/** A file of product code that a change touches. A deleted one has an empty `after`. */
export interface ChangedCode {
  path: string;
  before?: string;
  after: string;
}

/** One way to break one file of a change. */
export interface Break {
  file: string;
  line: number;
  endLine?: number;
  /** The name of the function that it lies in. */
  symbol?: string;
  /** The same for all breaks that share one gap, as those in one function do. */
  unit: string;
  kind: 'hunk' | 'body' | 'condition' | 'statement';
  /** What was done: "this `if` was removed". */
  change: string;
  /** The base lacks the function, under any name and in any changed file. */
  isInNewFunction: boolean;
  /** From 0 to 1: how surely a test is missing if none notices. */
  sureness: number;
  /** The broken code may well do the same, as without a short cut. It is a gap only if no test runs it. */
  mayBeEquivalent: boolean;
  /** It undoes a rewrite or empties a getter, so it is never a gap. A test that notices it may still prove the change. */
  onlyProves: boolean;
  /** The whole file, broken. */
  apply(): string;
  /** The whole file, made to fail any test that runs the broken code. */
  withTrap?(): string;
  /** The whole file, made not to compile if the broken code is built at all. */
  withBuildError?(): string;
}

/** A break before it is placed in its function. */
export interface Damage extends Pick<Break, 'kind' | 'change' | 'sureness' | 'line'> {
  endLine: number;
  edits: TextEdit[];
  /** The first code that the break changes or keeps from running. */
  affected?: Node;
  /** For a break within an expression, where a trap before the whole statement would tell nothing. */
  trap?: TextEdit;
  mayBeEquivalent?: boolean;
  onlyProves?: boolean;
  /** It may well loop until the run's time is up, so it is tried last. */
  mayHang?: boolean;
  /** The values or operators that the hunk swaps, where it does no more. */
  swap?: string;
}

export function applyEdits({ path, text, syntax }: FileVersion, edits: TextEdit[]): string {
  const silencing = syntax?.language.silence?.({ path, root: syntax.root }) ?? [];
  let [result, done] = ['', 0];
  for (const { start, end, text: replacement } of [...silencing, ...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    result += text.slice(done, Math.max(done, start)) + replacement;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
