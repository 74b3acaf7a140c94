import { anyOfExactly } from '../../../text/patterns.js';
import type { Clue } from '../events.js';
import { clueOf, isErrorLine, keyOf } from './complaints.js';
import { phrases } from './phrases.js';

/** How far below a failed test its message may stand. */
const NEARBY_LINES = 4;
/** The same, where a runner first quotes the source. */
const SOURCE_LINES = 14;

const FAILED_TEST = anyOfExactly(
  /^--- FAIL: \S/, // Go
  /^FAIL(?:ED)? +\S/, // Jest, Vitest, pytest
  /^(?:FAIL|ERROR): \w+ \(/, // unittest
  /^\(fail\) \S/, // Bun
  /^not ok \d+ /, // TAP
  /^test \S+ \.\.\. FAILED/, // cargo
  /^rspec \S+:\d+/,
  /^\d+\) \[[\w -]+\] › /, // Playwright
);

/** A heading above an error that no test caught. */
const UNHANDLED = phrases(/^\W*(?:unhandled (?:error|rejection)|ERROR collecting|Test suite failed to run)/);
const GO_REASON = /^\S+\.go:\d+: /;

const FILE = String.raw`((?:[A-Z]:)?[\w./\\@~[\]()+-]{1,200}\.[a-z]\w{0,5})`;
/** `src/a.go:3:1: unused variable`, `src/a.ts(3,1): error TS2304: …` */
const FILE_AND_MESSAGE = new RegExp(
  String.raw`^${FILE}(?::\d+:\d+|:\d+(?=:? (?:error|[A-Z]+\d))|\(\d+,\d+\)):? (?:- )?(\S.*)$`,
);
/** Biome's heading, whose message stands below it. */
const HEADING = new RegExp(String.raw`^(?:at )?${FILE}(?::\d+:\d+)? (\S+) .{0,20}━━`);
/** ESLint and Bun name a file once, above what they say of it. */
const FILE_ALONE = new RegExp(`^${FILE}:?$`);
const FILE_WITHIN = new RegExp(String.raw`(?:^|\s)${FILE}(?=$|[\s:])`);
const FINDING = /^\d+:\d+ +error +(\S.*)$/;
/** rustc and Ruff name the file below the message. */
const ARROW = new RegExp(String.raw`^--> ${FILE}:\d`);
/** A clue, with the whole path of its file. */
export type Finding = Clue & { path?: string };

function located(path: string, message: string, line: string): Finding {
  return { key: keyOf(`${path} ${message}`), line, path, kind: 'diagnostic' };
}

function withMessage(heading: string, below = ''): string {
  return [heading.replace(/ ━+…?$/, ''), /^[×!i] (.+)/.exec(below)?.[1]].filter(Boolean).join(': ');
}

/** What compilers and linters say about a file. */
export function diagnosticsIn(lines: string[]): Finding[] {
  let current = '';
  return lines.flatMap((line, at) => {
    current = FILE_ALONE.exec(line)?.[1] ?? current;
    const [, headed, rule] = HEADING.exec(line) ?? [];
    if (headed && rule) return located(headed, rule, withMessage(line, lines[at + 1]));
    const [, path, message] = FILE_AND_MESSAGE.exec(line) ?? [];
    if (path && message) return /^(?:warning|note)\b/.test(message) ? [] : located(path, message, line);
    const finding = FINDING.exec(line)?.[1];
    if (finding && current) return located(current, finding, line);
    const [pointed, above = ''] = [ARROW.exec(line)?.[1], lines[at - 1]];
    return pointed && !above.startsWith('warning') ? located(pointed, above, above) : [];
  });
}

/** Each failed test, after the error that is printed with it. An assertion alone could be any test's. */
export function failedTestsIn(lines: string[]): Finding[] {
  let current: string | undefined;
  return lines.flatMap((line, at) => {
    current = FILE_ALONE.exec(line)?.[1] ?? current;
    if (UNHANDLED.test(line))
      return lines
        .slice(at + 1, at + SOURCE_LINES)
        .filter(isErrorLine)
        .slice(0, 1)
        .map((error) => ({ ...clueOf(error), path: current }));
    if (!FAILED_TEST.test(line) || line.includes('(unnamed)')) return [];
    const below = lines.slice(at + 1, at + NEARBY_LINES);
    const error = below.find(isErrorLine);
    // The same test may fail for many reasons. Go gives the file and the reason below, or with `-v` above.
    const reason = [below[0], lines[at - 1]].find((near) => GO_REASON.test(near ?? '')) ?? error;
    const path = FILE_WITHIN.exec(`${line} ${reason ?? ''}`)?.[1] ?? current;
    const name = line.replace(/ [[(][\d.]+ ?m?s[\])]$/, '');
    const test: Finding = {
      key: `${keyOf(name)} ${keyOf(reason ?? '')}`,
      line: name,
      path,
      kind: 'test',
    };
    return error && !/assert|expect|equal/i.test(error) ? [{ ...clueOf(error), path }, test] : [test];
  });
}
