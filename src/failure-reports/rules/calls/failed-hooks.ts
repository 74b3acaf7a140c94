import { baseName } from '../../../text/paths.js';
import { clip } from '../../../text/text.js';
import { anyWordingExactly, phrases, wording } from '../../../text/wordings.js';
import type { FailedHook, Failure } from '../events.js';
import { breakageOf } from './breakage.js';
import { cluesIn } from './clues.js';
import { programsOf } from './commands.js';
import { excerptOf, isSpecific, linesOf, normalise } from './error-text.js';
import { isAboutOneMachine } from './noise.js';
import { COMMAND_CHARS, NAME_CHARS } from './read-failure.js';

/** The prefix that Claude Code or Copilot puts before a hook's own error. */
const LEAD = anyWordingExactly(
  { pattern: /^Failed (?:with non-blocking status code|to run): /, example: 'Failed to run: spawn guard ENOENT' },
  {
    pattern: /^Error: Hook command failed.{0,40}\nStderr: /,
    example: 'Error: Hook command failed with code 1\nStderr: no config',
  },
);
const PERSONAL_HOOK = anyWordingExactly(
  { pattern: /~[\\/]/, example: '~/bin/notify.sh' },
  { pattern: /\$\{?(?:HOME|CLAUDE_PLUGIN_ROOT)/, example: '${CLAUDE_PLUGIN_ROOT}/guard.sh' },
);
const PROJECT_HOOK = anyWordingExactly(
  { pattern: /_PROJECT_DIR/, example: '$CLAUDE_PROJECT_DIR/guard.sh' },
  { pattern: /(?:^|\s)["']?\.[\w/]/, example: 'bash .claude/guard.sh' },
);

/** How Claude Code passes on what a hook printed when it blocked a call or the end of a turn. */
const BLOCKED = wording(
  /^(?:(\w+)(?::\S{1,100})? hook error: )?\[(.{1,500}?)\]: /,
  'PreToolUse:Bash hook error: [./guard.sh]: use pnpm',
);
const NOT_THERE = phrases(
  { pattern: /(?:No such file|can't open)/, example: "python3: can't open file 'guard.py'" },
  { pattern: /(?:Cannot find module|Module not found)/, example: "Cannot find module 'guard.js'" },
  { pattern: /Permission denied/, example: 'guard.sh: Permission denied' },
);
const OPENING_LINES = 6;

/** Whether a hook's command runs a file of the project. */
export const runsProjectFile = (command: string): boolean => PROJECT_HOOK.test(command);

/** Exit code 2 means that a hook blocks on purpose. But Python and some shells also exit with 2 when its script is absent. */
export function hookThatCouldNotStart(text: string): FailedHook | undefined {
  const [lead, event = 'Stop', command] = BLOCKED.exec(text) ?? [];
  if (!lead || !command) return undefined;
  const error = text.slice(lead.length);
  const scripts = (command.match(/[^\s"']*\/[^\s"']+/g) ?? []).map(baseName);
  const opening = error.split('\n', OPENING_LINES);
  const isAbsent = opening.some((line) => NOT_THERE.test(line) && scripts.some((script) => line.includes(script)));
  const failed = isAbsent || breakageOf(opening[0] ?? '')?.breakage === 'cannot-start';
  return failed ? { kind: 'hook-failure', event, commands: [command], error } : undefined;
}

/** The hook that failed is the one that the error names, else the one that runs something of the project. */
function failedCommand({ commands, error }: FailedHook): string | undefined {
  const named = commands.find((command) => error.includes(baseName(command.split(' ', 1)[0] ?? '')));
  const shared = commands.filter((command) => !PERSONAL_HOOK.test(command));
  return named ?? shared.find(runsProjectFile) ?? shared[0] ?? commands[0];
}

/** The failure of a hook, from redacted text. One person's own hook, in their home folder or a plugin, gives none. */
export function readFailedHook(hook: FailedHook): Failure | undefined {
  const command = failedCommand(hook) ?? '';
  const lines = linesOf(hook.error.trim());
  const cause = hook.error.replace(LEAD, '');
  const headline = cluesIn(linesOf(cause))[0]?.line ?? linesOf(cause).find(isSpecific);
  if (PERSONAL_HOOK.test(command || cause) || isAboutOneMachine(cause)) return undefined;
  // However its errors differ, a hook that keeps failing is one fault.
  const signature = ['hook', normalise(command ? programsOf(command).join(' ') : (headline ?? ''))].join('\n');
  return {
    kind: 'failure',
    tool: 'hook',
    hook: clip(hook.isPrompt ? `${hook.event} prompt` : hook.event, NAME_CHARS),
    program: clip(programsOf(command)[0] ?? hook.event, NAME_CHARS),
    command: clip(command, COMMAND_CHARS) || undefined,
    error: excerptOf(lines, headline),
    headline,
    signature,
    clues: [{ key: signature, line: headline ?? '' }],
  };
}
