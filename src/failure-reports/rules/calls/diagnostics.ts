import { wording } from '../../../text/wordings.js';
import type { Clue } from '../events.js';
import { keyOf } from './error-lines.js';

export const FILE = String.raw`((?:[A-Z]:)?[\w./\\@~[\]()+-]{1,200}\.[a-z]\w{0,5})`;
/** `:3:1`, `:3` before an error or a rule, `(3,1)` and Maven's `:[3,1]`. */
const POSITION = /:\d+:\d+|:\d+(?=:? (?:error|[A-Z]+\d))|\(\d+,\d+\)|:\[\d+,\d+\]/.source;
/** The form that most tools use. Maven and Kotlin put a label first. */
const FILE_AND_MESSAGE = wording(
  new RegExp(String.raw`^(?:\[ERROR\] |e: (?:file:)?)?${FILE}(?:${POSITION}):? (?:- )?(\S.*)$`),
  'src/a.go:3:1: unused variable',
);
/** MSBuild needs no position, and ends each line with its project. */
const MSBUILD = wording(
  new RegExp(String.raw`^${FILE}(?:\([\d,]+\)| ): (error ?\w*: .*?)(?: \[[^\]]{1,300}\])?$`),
  'App.csproj : error NU1101: No package [App.sln]',
);
/** MSBuild's words for a tool that failed, which has said why itself. */
const TOOL_FAILED = wording(/^error MSB(?:3073|6006):/, 'error MSB3073: The command exited with code 1');
/** A file that Prettier, Black, Ruff or rustfmt would change. */
const UNFORMATTED = wording(
  new RegExp(String.raw`^(?:\[warn\]|[Ww]ould reformat:?|Diff in) ${FILE}(?::\d+:| at line \d+:)?$`),
  'would reformat shop/cart.py',
);
/** Biome's heading, whose message stands below it. A rule that is marked `i` fails nothing. */
const HEADING = wording(
  new RegExp(String.raw`^(?:at )?${FILE}(?::\d+:\d+)? (\S+) .{0,20}━━`),
  'src/a.ts:3:1 lint/style/useConst FIXABLE ━━━━',
);
/** ESLint and Bun name a file once, above what they say of it. */
export const FILE_ALONE = new RegExp(`^${FILE}:?$`);
const FINDING = wording(/^\d+:\d+ +error +(\S.*)$/, '3:1  error  Unexpected var  no-var');
/** rustc and Ruff name the file below the message. */
const ARROW = wording(new RegExp(String.raw`^--> ${FILE}:\d`), '--> src/cart.rs:3:1');

/** A clue, with the whole path of its file. */
export type LocatedClue = Clue & { path?: string };

function located(path: string, message: string, line: string): LocatedClue {
  return { key: keyOf(`${path} ${message}`), line, path, kind: 'diagnostic' };
}

function withMessage(heading: string, below = ''): string {
  return [heading.replace(/ ━+…?$/, ''), /^[×!i] (.+)/.exec(below)?.[1]].filter(Boolean).join(': ');
}

/** What compilers, linters and formatters say about a file. */
export function diagnosticsIn(lines: string[]): LocatedClue[] {
  let current = '';
  return lines.flatMap((line, at) => {
    current = FILE_ALONE.exec(line)?.[1] ?? current;
    const [, headed, rule] = HEADING.exec(line) ?? [];
    if (headed && rule)
      return rule.startsWith('lint/') && lines[at + 1]?.startsWith('i ')
        ? []
        : located(headed, rule, withMessage(line, lines[at + 1]));
    const [, built, error] = MSBUILD.exec(line) ?? [];
    if (built && error) return TOOL_FAILED.test(error) ? [] : located(built, error, line);
    const [, path, message] = FILE_AND_MESSAGE.exec(line) ?? [];
    if (path && message) return /^(?:warning|note)\b/.test(message) ? [] : located(path, message, line);
    const unformatted = UNFORMATTED.exec(line)?.[1];
    if (unformatted) return located(unformatted, 'format', `${unformatted}: not formatted`);
    const finding = FINDING.exec(line)?.[1];
    if (finding && current) return located(current, finding, `${current}: ${finding.replace(/ {2,}/g, ' ')}`);
    const [pointed, above = ''] = [ARROW.exec(line)?.[1], lines[at - 1]];
    return pointed && !above.startsWith('warning') ? located(pointed, above, above) : [];
  });
}
