import { baseName } from '../../../text/paths.js';
import { anyOfExactly } from '../../../text/patterns.js';
import type { Clue } from '../events.js';
import { isTelling, normalise, soundsWrong } from './error-text.js';
import { phrases } from './phrases.js';

/** What a task runner puts before each line: `[lint:go] `, `web:test: `, `apps/api test: `. */
const TASK_PREFIX =
  /^(?:\[(?!warn\])[a-z][\w:/@-]{0,40}\]|[\w@/-]{1,40}:[a-z][\w:-]{1,30}:|[\w@-]+\/[\w/-]+ [a-z:]+:)(?: |$)/;

/** A line inside a box, as Python's Typer draws around an error. */
const BOXED = /^│ (.*)│$/;

export const withoutTaskPrefix = (line: string): string =>
  line.trim().replace(TASK_PREFIX, '').replace(BOXED, '$1').trim();

/** Lines that follow from any failure, and so tell of none. */
const GENERIC = phrases(
  /exit(?:ed)?(?: with)?(?: error)?(?: exit)? (?:code|status)|exited \(\d|\(code \d+\)|ELIFECYCLE|ERR_PNPM_RECURSIVE/,
  /^(?:g?make|ninja)(?:\[\d+\])?: (?!\*\*\* No rule|.{1,100}(?:No such file|not found))|^\S+ aborted!$/,
  /^npm (?:error|ERR!)(?:$| (?:code|path|command|errno|workspace|location|Lifecycle|A complete log|To see))/,
  /^\W*(?:error:? )?(?:task|build|tests?|run|lint|checks?|compilation|recipe \S+) failed/,
  /^\W*(?:found |failed (?:tests|suites) )?\d+ (?:errors?|problems?|issues?|fail|tests? failed)/,
  /^\W*(?:failed (?:tests|suites) \d|(?:failures?|errors?|failed):?\W*$|unhandled (?:errors?|rejection))/,
  /^(?:tests?(?: files| suites| result)?|failed):? +(?:\d|FAILED)/,
  /^\W*some (?:errors|warnings) were|failed to compile\W?$|could not compile|aborting due to|test failed, to rerun/,
  /^(?:\w*error: )?expect\(|^(?:E +)?AssertionError: (?:expected|assert) /,
  /^FAIL(?:$|\t)|^\[(?:FAILED|SKIPPED|STARTED|COMPLETED)\]/,
  /for more information|run with --?\w|^(?:error: )?usage:/,
  /^╭─|^(?:all operations |operation )?abort(?:ed|ing)\W?$|^thread caused non-unwinding panic/,
  /^(?:error: )?(?:hook )?command failed with (?:exit )?code|^process didn't exit successfully/,
  /^✘ (?:Test run with|Suite )/,
  /^Failed: +\S+#/, // Turborepo's list of tasks
  /^error Command failed|^error: failed to push some refs/,
);
/** Source code, passed tests, warnings and help, which may all hold the word "error". */
const NO_COMPLAINT = phrases(
  /^(?:>? ?\d+ *[|│]|[|│+-] |--?\w|\/\/|["'{}]|❯)/,
  /^[\w.]+\(.*\);?$/, // A call in a quoted line of source
  /^× /, // A finding whose file was cut off
  /^(?:[✓✔√◇]|ok\b|\(pass\)|PASS|--- (?:PASS|SKIP)|=== )/,
  /^(?!error|fatal)(?:\S*[^a-z\s] |\S+ (?=warn)){0,3}\W?(?:warn(?:ing)?|info|debug|note)\b/, // After a time or a prefix
  /\b(?:0|no) (?:errors?|fail)|\b(?:deprecation|experimental) ?warning\b/,
);
const LABELLED = anyOfExactly(
  /^(?:[\w./-]+: |\[\w+\] |[✗✖×❌] ?|E {2,})?(?:[\w.]*(?:Error|Exception)|error|ERROR|fatal|FATAL|panic)\b ?(?:\[\w+\])?:/,
  /^(?:[A-Z]\w+::)+[A-Z]\w+: \w/, // Ruby
  /^(?:npm (?:error|ERR!)|ERROR|\[ERROR\]|ERR_\w+) /,
  /: (?:command )?not found$|command not found: |: (?:No such file or directory|Permission denied)$/,
);
const SAYS_FAILED = phrases(/\b(?:fail(?:ed|ure|s)?|error|fatal|crash(?:ed)?|abort(?:ed|ing))\b|[✗✖×❌]/);
const SAYS_ABSENT = phrases(
  /does(?: not|n't) exist|\bis (?:required|not (?:set|defined|installed|recognized))|unrecogni[sz]ed/,
);
const SAYS_UNDONE = phrases(/\b(?:did not|didn't|never|no rule)\b/);
/** The program says that it goes on without something, so this is not why it stopped. */
const CARRIES_ON = phrases(
  /\b(?:skipping|ignoring|continuing|falling back|optional)\b/,
  /, .{0,60}(?:disabled|(?:switched|turned) off|will not be \w+)\.?$/,
);
/** A package that is not installed or not built, as opposed to a wrong path in the agent's own import. */
const ABSENT_PACKAGE =
  /(?:Cannot find (?:module|package)|No module named|cannot load such file --) ['"]?(@?\w[\w./-]+)/;
/** A variable of the environment that the project needs. */
const ABSENT_SETTING = anyOfExactly(
  /\b[A-Z]+_[A-Z\d_]+\W?(?: \w+){0,2} (?:is (?:required|missing|not set)|must be set)/, // MAIL_HOST is required
  /\b[Mm]issing (?:\w+:? ){0,3}\W?[A-Z]+_[A-Z\d_]+/, // Missing MAIL_HOST
);

/** Unlike `normalise` alone, it keeps the names of files. */
export const keyOf = (line: string): string =>
  normalise(line.replace(/[^\s'"`(),=]+/g, (word) => (word.includes('://') ? word : baseName(word)))).slice(0, 120);

/** A package is absent for every file that asks for it, so its name is the whole key. */
export function clueOf(line: string): Clue {
  const name = ABSENT_PACKAGE.exec(line)?.[1];
  if (name) return { key: `package ${name}`, line, kind: 'absent' };
  return { key: keyOf(line), line, kind: ABSENT_SETTING.test(line) ? 'absent' : undefined };
}

export const isComplaint = (line: string): boolean =>
  isTelling(line) && !GENERIC.test(line) && !NO_COMPLAINT.test(line);
/** "Checked 12 files", "Results written to out.json" */
const PROGRESS = phrases(/^\W*(?:\w+ )?(?:\w+ed|written|ran|done|found) (?:\d|to |in )/);

/** Prose, as opposed to a status code, a path, a row of results or a note of progress. */
export const isSentence = (line: string): boolean =>
  isComplaint(line) && !PROGRESS.test(line) && /\b[a-z']+[.,:]? [a-z']+[.,:]? [a-z']+\b/i.test(line);
export const isErrorLine = (line: string): boolean => LABELLED.test(line) && isComplaint(line);

/** The complaints of the most definite kind that there is. */
export function complaintsIn(lines: string[]): Clue[] {
  const complaints = lines.filter(isComplaint);
  const labelled = complaints.filter((line) => LABELLED.test(line));
  if (labelled.length > 0) return labelled.map(clueOf);
  const fatal = complaints.filter((line) => !CARRIES_ON.test(line));
  for (const kind of [SAYS_FAILED, SAYS_ABSENT]) {
    const found = fatal.filter((line) => kind.test(line));
    if (found.length > 0) return found.map(clueOf);
  }
  // Of vague ones, the last is the likeliest to be why the program stopped.
  return fatal
    .filter((line) => soundsWrong(line) || SAYS_UNDONE.test(line))
    .reverse()
    .map(clueOf);
}
