import { baseName } from '../../../text/paths.js';
import { anyWordingExactly, phrases, wording } from '../../../text/wordings.js';
import type { Clue } from '../events.js';
import { isSpecific, normalise, soundsWrong } from './error-text.js';

/** What a task runner puts before each line: `[lint:go] `, `web:test: `, `apps/api test: `. */
const TASK_PREFIX = wording(
  /^(?:\[(?!warn\])[a-z][\w:/@-]{0,40}\]|[\w@/-]{1,40}:[a-z][\w:-]{1,30}:|[\w@-]+\/[\w/-]+ [a-z:]+:)(?: |$)/,
  '[lint:go] 2 issues',
);

/** A line inside a box, as Python's Typer draws around an error. */
const BOXED = /^│ (.*)│$/;

export const withoutTaskPrefix = (line: string): string =>
  line.trim().replace(TASK_PREFIX, '').replace(BOXED, '$1').trim();

/** Tools print these after any failure, so they do not tell one failure from another. */
const GENERIC = phrases(
  {
    pattern: /exit(?:ed)?(?: with)?(?: error)?(?: exit)? (?:code|status)/,
    example: 'script "test" exited with code 1',
  },
  { pattern: /exited \(\d/, example: 'command pnpm run build exited (1)' },
  { pattern: /\(code \d+\)/, example: 'husky - pre-commit script failed (code 1)' },
  { pattern: /(?:ELIFECYCLE|ERR_PNPM_RECURSIVE)/, example: 'ELIFECYCLE Test failed.' },
  {
    pattern: /^(?:g?make|ninja)(?:\[\d+\])?: (?!\*\*\* No rule|.{1,100}(?:No such file|not found))/,
    example: 'make: *** [test] Error 1',
  },
  { pattern: /^\S+ aborted!$/, example: 'rake aborted!' },
  {
    pattern: /^npm (?:error|ERR!)(?:$| (?:code|path|command|errno|workspace|location|Lifecycle|A complete log|To see))/,
    example: 'npm error code 1',
  },
  {
    pattern: /^\W*(?:error:? )?(?:task|build|tests?|run|lint|checks?|compilation|recipe \S+) failed/,
    example: 'ERROR task failed',
  },
  {
    pattern: /^\W*(?:found |failed (?:tests|suites) )?\d+ (?:errors?|problems?|issues?|fail|tests? failed)/,
    example: 'Found 3 errors.',
  },
  { pattern: /^\W*failed (?:tests|suites) \d/, example: '⎯⎯ Failed Tests 2 ⎯⎯' },
  { pattern: /^\W*(?:failures?|errors?|failed):?\W*$/, example: 'failures:' },
  { pattern: /^\W*unhandled (?:errors?|rejection)/, example: '⎯⎯ Unhandled Errors ⎯⎯' },
  { pattern: /^(?:tests?(?: files| suites| result)?|failed):? +(?:\d|FAILED)/, example: 'Tests: 1 failed, 4 passed' },
  { pattern: /failed to compile\W?$/, example: 'Failed to compile.' },
  { pattern: /could not compile/, example: 'error: could not compile `shop`' },
  { pattern: /aborting due to/, example: 'error: aborting due to 2 previous errors' },
  { pattern: /test failed, to rerun/, example: 'error: doctest failed, to rerun pass `--doc`' },
  { pattern: /^(?:\w*error: )?expect\(/, example: 'Error: expect(received).toBe(expected)' },
  { pattern: /^(?:E +)?AssertionError: (?:expected|assert) /, example: 'AssertionError: expected 1 to be 2' },
  { pattern: /^FAIL(?:$|\t)/, example: 'FAIL\tshop/cart\t0.2s' },
  { pattern: /^\[(?:FAILED|SKIPPED|STARTED|COMPLETED)\]/, example: '[FAILED] eslint --fix' },
  { pattern: /for more information/, example: "For more information, try '--help'." },
  { pattern: /run with --?\w/, example: 'Run with --verbose to see the error' },
  { pattern: /^(?:error: )?usage:/, example: 'Usage: seed [options]' },
  { pattern: /^(?:all operations |operation )?abort(?:ed|ing)\W?$/, example: 'Aborting' },
  { pattern: /^process didn't exit successfully/, example: "process didn't exit successfully: `shop` (signal: 6)" },
  { pattern: /^✘ (?:Test run with|Suite )/, example: '✘ Suite CartTests failed' },
  { pattern: /^error Command failed/, example: 'error Command failed.' },
  { pattern: /^error: failed to push some refs/, example: "error: failed to push some refs to 'origin'" },
);
/** Lines that may hold the word "error" and report none: source code, passed tests, warnings and help. */
const NO_COMPLAINT = phrases(
  { pattern: /^>? ?\d+ *[|│]/, example: '12 | throw new Error(text)' },
  { pattern: /^[|│+-] /, example: '- error: null' },
  { pattern: /^--?\w/, example: '--strict  Fail on any error' },
  { pattern: /^(?:\/\/|["'{}❯])/, example: '"error": null,' },
  { pattern: /^[\w.]+\(.*\);?$/, example: 'console.error(text);' },
  { pattern: /^× /, example: '× Unexpected any.' }, // A finding whose file was cut off
  { pattern: /^(?:[✓✔√◇]|ok\b|\(pass\)|PASS|--- (?:PASS|SKIP)|=== )/, example: '✓ shows an error' },
  {
    pattern: /^(?!error|fatal)(?:\S*[^a-z\s] |\S+ (?=warn)){0,3}\W?(?:warn(?:ing)?|info|debug|note)\b/,
    example: '10:02:11 WARN lookup failed',
  },
  { pattern: /\b(?:0|no) (?:errors?|fail)/, example: 'Found 0 errors.' },
  {
    pattern: /\b(?:deprecation|experimental) ?warning\b/,
    example: '(node:7) DeprecationWarning: this will fail in v3',
  },
);
const LABELLED = anyWordingExactly(
  {
    pattern:
      /^(?:[\w./-]+: |\[\w+\] |[✗✖×❌] ?|E {2,})?(?:[\w.]*(?:Error|Exception)|error|ERROR|fatal|FATAL|panic)\b ?(?:\[\w+\])?:/,
    example: 'TypeError: total is not a function',
  },
  { pattern: /^(?:[A-Z]\w+::)+[A-Z]\w+: \w/, example: 'PG::ConnectionBad: no server' },
  { pattern: /^(?:npm (?:error|ERR!)|ERROR|\[ERROR\]|ERR_\w+) /, example: 'npm error Missing script: "lint"' },
  { pattern: /: (?:command )?not found$/, example: 'sh: 1: vale: not found' },
  { pattern: /command not found: /, example: 'zsh: command not found: vale' },
  { pattern: /: (?:No such file or directory|Permission denied)$/, example: './seed.sh: Permission denied' },
);
const SAYS_FAILED = phrases(
  { pattern: /\b(?:fail(?:ed|ure|s)?|error|fatal|crash(?:ed)?|abort(?:ed|ing))\b/, example: 'The upload failed' },
  { pattern: /[✗✖×❌]/, example: '✗ No schema' },
);
const SAYS_ABSENT = phrases(
  { pattern: /does(?: not|n't) exist/, example: 'relation "users" does not exist' },
  { pattern: /\bis (?:required|not (?:set|defined|installed|recognized))/, example: 'Chromium is not installed' },
  { pattern: /unrecogni[sz]ed/, example: "unrecognized subcommand 'bun'" },
);
const SAYS_UNDONE = wording(/\b(?:did not|didn't|never|no rule)\b/i, 'The server did not start');
/** The program says that it goes on without something, so this is not why it stopped. */
const CARRIES_ON = wording(/\b(?:skipping|ignoring|continuing|falling back|optional)\b/i, 'No cache found, continuing');
/** A package that is not installed or not built, as opposed to a wrong path in the agent's own import. */
const ABSENT_PACKAGE = anyWordingExactly({
  pattern: /(?:Cannot find (?:module|package)|No module named|cannot load such file --) ['"]?(@?\w[\w./-]+)/,
  example: "No module named 'yaml'",
});
/** A variable of the environment that the project needs. */
const ABSENT_SETTING = anyWordingExactly(
  {
    pattern: /\b[A-Z]+_[A-Z\d_]+\W?(?: \w+){0,2} (?:is (?:required|missing|not set)|must be set)/,
    example: 'MAIL_HOST is required',
  },
  { pattern: /\b[Mm]issing (?:\w+:? ){0,3}\W?[A-Z]+_[A-Z\d_]+/, example: 'Missing variable MAIL_HOST' },
);

/** The key by which an error line is recognised again. Unlike `normalise`, it keeps the names of files. */
export const keyOf = (line: string): string =>
  normalise(line.replace(/[^\s'"`(),=]+/g, (word) => (word.includes('://') ? word : baseName(word)))).slice(0, 120);

/** A missing package is one cause whichever file imports it, so its name is the whole key. */
export function clueOf(line: string): Clue {
  const name = ABSENT_PACKAGE.exec(line)?.[1];
  if (name) return { key: `package ${name}`, line, kind: 'absent' };
  return { key: keyOf(line), line, kind: ABSENT_SETTING.test(line) ? 'absent' : undefined };
}

export const isComplaint = (line: string): boolean =>
  isSpecific(line) && !GENERIC.test(line) && !NO_COMPLAINT.test(line);
const PROGRESS = wording(
  /^\W*(?:\w+ )?(?:\w+ed|written|ran|done|found) (?:\d|to |in )/i,
  'Results written to out.json',
);

/** Prose, as opposed to a status code, a path, a row of results or a note of progress. */
export const isSentence = (line: string): boolean =>
  isComplaint(line) && !PROGRESS.test(line) && /\b[a-z']+[.,:]? [a-z']+[.,:]? [a-z']+\b/i.test(line);
export const isErrorLine = (line: string): boolean => LABELLED.test(line) && isComplaint(line);

/** Lines with an error label if there are any, else those that say "failed", else vaguer ones. */
export function complaintsIn(lines: string[]): Clue[] {
  const complaints = lines.filter(isComplaint);
  const labelled = complaints.filter((line) => LABELLED.test(line));
  if (labelled.length > 0) return labelled.map(clueOf);
  const fatal = complaints.filter((line) => !CARRIES_ON.test(line));
  for (const kind of [SAYS_FAILED, SAYS_ABSENT]) {
    const found = fatal.filter((line) => kind.test(line));
    if (found.length > 0) return found.map(clueOf);
  }
  // Among vague lines, the last is the likeliest to say why the program stopped.
  return fatal
    .filter((line) => soundsWrong(line) || SAYS_UNDONE.test(line))
    .reverse()
    .map(clueOf);
}
