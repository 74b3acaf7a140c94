import { clip } from '../../../text/text.js';
import { wording } from '../../../text/wordings.js';
import type { Failure } from '../events.js';
import { breakageOf } from './breakage.js';
import { blame, passedCount, testVerdict } from './checks.js';
import { cluesIn, namesCode, withoutFoldersNamedIn } from './clues.js';
import { isUtility, printsFile, programsOf } from './commands.js';
import { isComplaint, isSentence, withoutTaskPrefix } from './error-lines.js';
import { excerptOf, isSpecific, linesOf, normalise, openingOf, soundsWrong } from './error-text.js';
import { isAboutOneMachine, isBrokenInstallation, isNoise } from './noise.js';

export const COMMAND_CHARS = 300;
const SHORT_LINES = 8;
export const NAME_CHARS = 80;

const SHELL_TOOL = wording(
  /^(?:bash|powershell|(?:local_)?shell(?:_command)?|exec_command|run_(?:shell_command|terminal_cmd))$/i,
  'run_shell_command',
);

/** Every agent has its own name for the shell, and one failure must have one fingerprint. */
export const toolFamily = (tool: string): string => (SHELL_TOOL.test(tool) ? 'shell' : tool);

/** The MCP server of a tool such as `mcp__db__query`. */
export const serverOf = (tool: string): string | undefined => /^mcp__(.+?)__/.exec(tool)?.[1];

/** A call that failed, redacted. `command` is empty for a tool that is no shell. */
export interface FailedCall {
  id?: string;
  tool: string;
  command: string;
  output: string;
  exitCode?: number;
}

/** The failure that a call shows, or `undefined` if it says nothing about the repository. */
export function readFailure({ id, tool, command, output, exitCode }: FailedCall): Failure | undefined {
  const programs = programsOf(command);
  // The contents of a file that the command printed must not be quoted.
  const lines = printsFile(command) ? linesOf(output).filter(soundsWrong) : linesOf(output);
  const opening = openingOf(lines);
  const verdict = testVerdict(lines.map(withoutTaskPrefix));
  const summary = verdict?.passed === false ? verdict.line : undefined;
  const broken = summary ? undefined : breakageOf(opening.join('\n'));
  const missing = command || broken?.breakage === 'unknown-skill' ? broken?.name : undefined;
  const { program = tool, check } = blame(programs, output, Boolean(summary));
  const clues = cluesIn(lines);
  const headline = clues[0]?.line ?? summary ?? opening.find(isComplaint) ?? opening[0] ?? lines.find(isSpecific);
  const error = excerptOf(lines, headline);
  if (!command && !headline) return undefined;
  if (!summary && isNoise({ tool, command, program, programs, error, exitCode, missing })) return undefined;
  // Long output may mention a network or a login by chance, so there only the headline can blame the machine.
  const cause = isUtility(program) || lines.length <= SHORT_LINES ? error : (headline ?? '');
  if (!summary && !namesCode(clues[0]) && (isAboutOneMachine(cause) || isBrokenInstallation(error))) return undefined;

  const shown = clip(command, COMMAND_CHARS);
  const identity = broken?.name ? [broken.breakage, broken.name] : opening.map(normalise);
  const signature = [toolFamily(tool), ...(identity.length > 0 ? identity : [...programs, normalise(shown)])].join(
    '\n',
  );
  // In two cases the signature is the only clue: a missing program, which each shell words differently, and a short
  // message with no word such as "error".
  const saysOneThing =
    clues.length === 0 && !verdict && lines.length <= SHORT_LINES && (broken || isSentence(headline ?? ''));
  const whole = headline && (missing || saysOneThing);
  return {
    kind: 'failure',
    id,
    tool,
    program: clip(program, NAME_CHARS),
    command: shown || undefined,
    error,
    headline,
    exitCode,
    signature,
    check,
    breakage: broken?.breakage,
    missing,
    clues: whole ? [{ key: signature, line: headline }] : withoutFoldersNamedIn(clues, command),
    summary,
    passedCount: summary ? passedCount(lines) : undefined,
    testsPassed: verdict?.passed || undefined,
  };
}
