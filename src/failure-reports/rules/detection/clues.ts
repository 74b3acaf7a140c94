import { anyOfExactly } from '../../../text/patterns.js';
import type { Clue } from '../events.js';
import { testVerdict } from './checks.js';
import { baseName } from './commands.js';
import { exceptionIn, isTelling, normalise, soundsWrong } from './error-text.js';
import { phrases } from './phrases.js';

const MAX_CLUES = 8;
/** How far below a failed test its message may stand. */
const NEARBY_LINES = 4;
/** The same, where a runner first quotes the source. */
const SOURCE_LINES = 14;

/** What a task runner puts before each line: `[lint:go] `, `web:test: `, `apps/api test: `. */
const TASK_PREFIX = /^(?:\[[a-z][\w:/@-]{0,40}\]|[\w@/-]{1,40}:[a-z][\w:-]{1,30}:|[\w@-]+\/[\w/-]+ [a-z:]+:)(?: |$)/;

export const withoutTaskPrefix = (line: string): string => line.trim().replace(TASK_PREFIX, '').trim();

/** Lines that follow from any failure, and so tell of none. */
const GENERIC = phrases(
  /exit(?:ed)?(?: with)?(?: error)?(?: exit)? (?:code|status)|exited \(\d|\(code \d+\)|ELIFECYCLE|ERR_PNPM_RECURSIVE/,
  /^(?:g?make|ninja)(?:\[\d+\])?: /,
  /^npm (?:error|ERR!)(?:$| (?:code|path|command|errno|workspace|location|Lifecycle|A complete log|To see))/,
  /^\W*(?:error:? )?(?:task|build|tests?|run|lint|checks?|compilation|recipe \S+) failed/,
  /^\W*(?:found |failed (?:tests|suites) )?\d+ (?:errors?|problems?|issues?|fail|tests? failed)/,
  /^\W*(?:failed (?:tests|suites) \d|(?:failures|errors|failed):?\W*$|unhandled (?:errors?|rejection))/,
  /^(?:tests?(?: files| suites| result)?|failed):? +(?:\d|FAILED)/,
  /^\W*some (?:errors|warnings) were|could not compile|aborting due to|test failed, to rerun/,
  /^(?:\w*error: )?expect\(/,
  /^FAIL(?:$|\t)|^\[(?:FAILED|SKIPPED|STARTED|COMPLETED)\]/,
  /for more information|run with --?\w|^usage:/,
);
/** Source code, passed tests, warnings and help, which may all hold the word "error". */
const NO_COMPLAINT = phrases(
  /^(?:>? ?\d+ *[|│]|[|│+-] |--?\w|\/\/|["'{}]|❯)/,
  /^× /, // A finding whose file was cut off
  /^(?:[✓✔√]|ok\b|\(pass\)|PASS|--- (?:PASS|SKIP)|=== )/,
  /^(?:\S+ ){0,3}\W?(?:warn(?:ing)?|info|debug|note)\b/,
  /\b(?:0|no) (?:errors?|fail)/,
);
const LABELLED = anyOfExactly(
  /^(?:[\w./-]+: |\[\w+\] |[✗✖×❌] ?|E {2,})?(?:[\w.]*(?:Error|Exception)|error|ERROR|fatal|FATAL|panic)\b ?(?:\[\w+\])?:/,
  /^(?:npm (?:error|ERR!)|ERROR|\[ERROR\]|ERR_\w+) /,
  /: (?:command )?not found$|command not found: |: (?:No such file or directory|Permission denied)$/,
);
const SAYS_FAILED = phrases(/\b(?:fail(?:ed|ure|s)?|error|fatal|crash(?:ed)?|abort(?:ed|ing))\b|[✗✖×❌]/);
const SAYS_ABSENT = phrases(/does(?: not|n't) exist|\bis (?:required|not (?:set|defined|installed))|unrecogni[sz]ed/);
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
const GO_REASON = /^(?:\S+\.go:\d+: |--- FAIL)/;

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
/** A folder of the project that holds what was generated or left over. */
const LEFTOVERS = /(?:^|[\s'"(])(?!\/)(?:[\w.~@-]{1,80}\/){0,12}?(\.?te?mp|\.cache|dist|coverage|\.?worktrees)\//;

/** A top-level folder that a linter or compiler should leave alone, such as another tool's hidden one. */
const NO_SOURCE = /^(?:\.\/)?(\.(?!github)\w[\w-]*|build|out|target|vendor|venv)\//;

/** Unlike `normalise` alone, it keeps the names of files. */
export const keyOf = (line: string): string =>
  normalise(line.replace(/[^\s'"`(),=]+/g, (word) => (word.includes('://') ? word : baseName(word)))).slice(0, 120);

/** A clue, with the whole path of its file. */
type Finding = Clue & { path?: string };

const clueOf = (line: string): Clue => ({ key: keyOf(line), line });

function located(path: string, message: string, line: string): Finding {
  return { key: keyOf(`${path} ${message}`), line, path, kind: 'diagnostic' };
}

/** What compilers and linters say about a file. */
function diagnosticsIn(lines: string[]): Finding[] {
  let current = '';
  return lines.flatMap((line, at) => {
    current = FILE_ALONE.exec(line)?.[1] ?? current;
    const [, headed, rule] = HEADING.exec(line) ?? [];
    if (headed && rule) return located(headed, rule, line.replace(/ ━+…?$/, ''));
    const [, path, message] = FILE_AND_MESSAGE.exec(line) ?? [];
    if (path && message) return /^(?:warning|note)\b/.test(message) ? [] : located(path, message, line);
    const finding = FINDING.exec(line)?.[1];
    if (finding && current) return located(current, finding, line);
    const [pointed, above = ''] = [ARROW.exec(line)?.[1], lines[at - 1]];
    return pointed && !above.startsWith('warning') ? located(pointed, above, above) : [];
  });
}

const isComplaint = (line: string): boolean => isTelling(line) && !GENERIC.test(line) && !NO_COMPLAINT.test(line);
export const isErrorLine = (line: string): boolean => LABELLED.test(line) && isComplaint(line);

/** Each failed test, after the error that is printed with it. An assertion alone could be any test's. */
function failedTestsIn(lines: string[]): Finding[] {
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
    // Go gives the file and the reason in the next line. The same test may fail for many reasons.
    const reason = GO_REASON.test(below[0] ?? '') ? below[0] : error;
    const path = FILE_WITHIN.exec(`${line} ${reason ?? ''}`)?.[1] ?? current;
    const name = line.replace(/ [[(][\d.]+ ?m?s[\])]$/, '');
    const test = { key: `${keyOf(name)} ${keyOf(reason ?? '')}`, line: name, path };
    return error && !/assert|expect|equal/i.test(error) ? [{ ...clueOf(error), path }, test] : [test];
  });
}

/** The complaints of the most definite kind that there is. */
function complaintsIn(lines: string[]): Clue[] {
  const complaints = lines.filter(isComplaint);
  for (const kind of [LABELLED, SAYS_FAILED, SAYS_ABSENT]) {
    const found = complaints.filter((line) => kind.test(line));
    if (found.length > 0) return found.map(clueOf);
  }
  return complaints.filter(soundsWrong).map(clueOf);
}

/** Complaints about one such folder have one cause, though their files and words differ. */
function leftoversIn(findings: Finding[]): Finding[] {
  return findings.flatMap(({ line, path, kind }) => {
    const text = path && !line.includes(path) ? `${path}: ${line}` : line;
    const folder = LEFTOVERS.exec(text)?.[1] ?? (kind && NO_SOURCE.exec(path ?? '')?.[1]);
    return folder && !text.includes('node_modules') ? { key: `${folder}/`, line: text, path, kind: 'leftovers' } : [];
  });
}

/** Tests that pass print errors too. */
function afterPassedTests(lines: string[]): string[] {
  const verdict = testVerdict(lines);
  return verdict?.passed ? lines.slice(lines.lastIndexOf(verdict.line) + 1) : lines;
}

/** The lines of a failure that tell of its cause, the most telling first. */
export function cluesIn(printed: string[]): Clue[] {
  const exception = exceptionIn(printed);
  const lines = printed.map(withoutTaskPrefix).filter(Boolean);
  const named = [...failedTestsIn(lines), ...diagnosticsIn(lines)];
  const loose = exception ? [clueOf(exception)] : complaintsIn(afterPassedTests(lines));
  const leftovers = leftoversIn([...named, ...loose]);
  const distinct = new Map<string, Clue>();
  const found: Finding[] = [...leftovers, ...(named.length > 0 ? named : loose)];
  for (const { path, ...clue } of found) {
    if (!distinct.has(clue.key)) distinct.set(clue.key, { ...clue, file: path && baseName(path) });
  }
  return [...distinct.values()].slice(0, MAX_CLUES);
}

export const hasDiagnostics = (lines: string[]): boolean => diagnosticsIn(lines).length > 0;
