import { anyWordingExactly } from '../../../text/wordings.js';
import { checkOf, testVerdict } from './checks.js';
import { cluesIn } from './clues.js';
import { hidesExitCode, isUtility, programsOf } from './commands.js';
import { diagnosticsIn } from './diagnostics.js';
import { isErrorLine } from './error-lines.js';

/** A program that stops on an error prints little. Longer output with an error in it is a log or a list of findings. */
const SHORT_LINES = 25;
/** What a task runner or a tool prints last when it fails. */
const LAST_LINE_OF_FAILURE = anyWordingExactly(
  { pattern: /exited with code [1-9]/, example: 'error: script "test" exited with code 1' }, // Bun
  { pattern: /^error Command failed with exit code/, example: 'error Command failed with exit code 1.' }, // Yarn
  { pattern: /ELIFECYCLE/, example: 'ELIFECYCLE Command failed.' }, // pnpm
  { pattern: /^npm (?:error|ERR!)/, example: 'npm error code 1' },
  { pattern: /^g?make(?:\[\d+\])?: \*\*\*/, example: 'make: *** [test] Error 1' },
  { pattern: /^\S+ aborted!$/, example: 'rake aborted!' },
  { pattern: /ERROR +(?:task|run) failed/, example: 'mise ERROR task failed' },
  { pattern: /^error: Recipe .{1,80} failed/, example: 'error: Recipe `test` failed on line 3' }, // just
  { pattern: /^task: Failed to run/, example: 'task: Failed to run task "test"' },
  { pattern: /^error: could not compile/, example: 'error: could not compile `shop`' },
  { pattern: /^(?:\[INFO\] )?(?:\*\* )?BUILD FAIL(?:ED|URE)/, example: 'BUILD FAILED in 3s' }, // Gradle, Maven, Xcode
  { pattern: /^Build FAILED\.$/, example: 'Build FAILED.' }, // MSBuild
  { pattern: /^Node\.js v\d[\d.]+$/, example: 'Node.js v22.1.0' }, // The last line of a crash
  { pattern: /^thread 'main'.{0,20} panicked at /, example: "thread 'main' panicked at src/main.rs:3:1:" },
);
/** Commands whose output may hold errors harmlessly: they show a log or a help page, or only try something. */
const EXPECTS_ERRORS = anyWordingExactly(
  { pattern: /\blogs?\b/, example: 'docker logs web' },
  { pattern: /--(?:help|version)\b/, example: 'seed --help' },
  { pattern: /\|\| (?:true|echo)\b/, example: 'seed || true' },
);

/** Whether a command failed although no exit code says so. Takes lines without colours or a task's prefix. */
export function failedWithoutExitCode(command: string, lines: string[], unknownExit = false): boolean {
  const working = programsOf(command).filter((program) => !isUtility(program));
  const runsCheck = working.some(checkOf);
  if (working.length === 0 || (!runsCheck && EXPECTS_ERRORS.test(command))) return false;
  const verdict = testVerdict(lines);
  if (verdict && !verdict.passed) return runsCheck || working.length === programsOf(command).length;
  if (!unknownExit && !hidesExitCode(command)) return false;
  if (lines.some((line) => LAST_LINE_OF_FAILURE.test(line))) return true;
  if (verdict) return false;
  if (runsCheck && diagnosticsIn(lines).length > 0) return true;
  // Python's frames can fill any number of lines above the exception.
  if (lines.length > SHORT_LINES)
    return lines.slice(-SHORT_LINES).some((line) => line.startsWith('File "')) && isErrorLine(lines.at(-1) ?? '');
  return lines.some(isErrorLine) || (unknownExit && lines.length <= 3 && cluesIn(lines.slice(-1)).length > 0);
}
