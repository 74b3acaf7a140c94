import { anyOfExactly } from '../../../text/patterns.js';
import { checkOf, testVerdict } from './checks.js';
import { cluesIn } from './clues.js';
import { hidesExitCode, isUtility, programsOf } from './commands.js';
import { isErrorLine } from './complaints.js';
import { diagnosticsIn } from './diagnostics.js';

/** A program that gives up prints little. Longer output that holds an error is a log, or a list of findings. */
const SHORT_LINES = 25;
/** What a task runner or a tool prints last when it fails. */
const ENDS_BADLY = anyOfExactly(
  /exited with code [1-9]|^error Command failed with exit code/, // Bun, Yarn
  /ELIFECYCLE|^npm (?:error|ERR!)/,
  /^g?make(?:\[\d+\])?: \*\*\*|^\S+ aborted!$/,
  /ERROR +(?:task|run) failed|^error: Recipe .{1,80} failed|^task: Failed to run/, // mise, Turborepo, just, Task
  /^error: could not compile/, // cargo
  /^(?:\[INFO\] )?(?:\*\* )?BUILD FAIL(?:ED|URE)/, // Gradle, Maven, Xcode
  /^Build FAILED\.$/, // MSBuild
  /^Node\.js v\d[\d.]+$|^thread 'main'.{0,20} panicked at /, // A crash
);
/** It shows a log or a help page, or only tries whether something works. */
const EXPECTS_ERRORS = /\blogs?\b|--(?:help|version)\b|\|\| (?:true|echo)\b/;

/** Whether a command failed although no exit code says so. Takes lines without colours or a task's prefix. */
export function failedUnseen(command: string, lines: string[], unknownExit = false): boolean {
  const working = programsOf(command).filter((program) => !isUtility(program));
  const runsCheck = working.some(checkOf);
  if (working.length === 0 || (!runsCheck && EXPECTS_ERRORS.test(command))) return false;
  const verdict = testVerdict(lines);
  if (verdict && !verdict.passed) return runsCheck || working.length === programsOf(command).length;
  if (!unknownExit && !hidesExitCode(command)) return false;
  if (lines.some((line) => ENDS_BADLY.test(line))) return true;
  if (verdict) return false;
  if (runsCheck && diagnosticsIn(lines).length > 0) return true;
  // Python's frames can fill any number of lines above the exception.
  if (lines.length > SHORT_LINES)
    return lines.slice(-SHORT_LINES).some((line) => line.startsWith('File "')) && isErrorLine(lines.at(-1) ?? '');
  return lines.some(isErrorLine) || (unknownExit && lines.length <= 3 && cluesIn(lines.slice(-1)).length > 0);
}
