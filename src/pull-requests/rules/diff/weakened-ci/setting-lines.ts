import type { PatchLine } from '../../../../model/patch.js';
import { memoised } from '../../../../text/memo.js';
import type { DiffFile } from '../diff.js';
import { after, before, hunksOf, indentOf } from '../hunks.js';

/** One way in which a change to CI or its settings lets more pass. */
export interface Loosening {
  file: DiffFile;
  /** A sentence without its full stop. */
  says: string;
  before?: PatchLine;
  after?: PatchLine;
}

/** A line of settings that is neither blank nor a comment. */
export interface SettingLine {
  line: PatchLine;
  /** Trimmed, and without a comment at its end. */
  text: string;
  /** The lines that it stands under, as far as the patch shows them, in one text. */
  parents: string;
}

const MAX_LINE_CHARS = 500;
const MAX_PARENTS_CHARS = 300;
const SECTION = /^\[+[\w.:"-]+\]+$/;

export const withoutComment = (text: string): string =>
  text
    .slice(0, MAX_LINE_CHARS)
    .replace(/(?:^|\s)(?:#|\/\/|<!--).*/, '')
    .trim();

function withParents(lines: PatchLine[]): SettingLine[] {
  // git names the last line before the hunk that is not indented.
  let open = [{ depth: 0, text: lines[0]?.scope ?? '' }];
  return lines.flatMap((line) => {
    const text = withoutComment(line.text);
    if (!text) return [];
    // YAML lets a list stand at the depth of its key.
    const depth = SECTION.test(text) ? -1 : indentOf(line.text) + (text.startsWith('- ') ? 0.5 : 0);
    open = open.filter((parent) => parent.depth < depth);
    const parents = open.map((parent) => parent.text).join('\n');
    open.push({ depth, text });
    return [{ line, text, parents: parents.slice(-MAX_PARENTS_CHARS) }];
  });
}

/** The lines that a file loses and gains. */
export const changedSettings = memoised(({ lines = [] }: DiffFile) => {
  const hunks = hunksOf(lines);
  const changed = (version: typeof before): SettingLine[] =>
    hunks.flatMap((hunk) => withParents(version(hunk))).filter(({ line }) => line.kind !== 'context');
  return { removed: changed(before), added: changed(after) };
});
