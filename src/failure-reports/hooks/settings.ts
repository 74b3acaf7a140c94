import type { JsonObject } from '../../model/api-shapes.js';
import type { Agent } from '../rules/hook-payload.js';

const TIMEOUT_SECONDS = 10;

export interface HookSettings {
  /** From the clone's root. */
  file: string;
  /** The file is never meant to be committed. */
  personal?: boolean;
  /** Keys that the file needs beside `hooks`. */
  base?: JsonObject;
  /** Each event, with the tools that it is narrowed to. */
  events: Record<string, string | undefined>;
  entry(command: string, matcher: string | undefined): JsonObject;
  remark?: string;
}

const grouped =
  (timeout: number): HookSettings['entry'] =>
  (command, matcher) => ({ matcher, hooks: [{ type: 'command', command, timeout }] });
const every = (...names: string[]): HookSettings['events'] =>
  Object.fromEntries(names.map((name) => [name, undefined]));

/** Hook successful calls too: they show that the agent is still editing, or that a test has passed since. */
export const HOOK_SETTINGS: Record<Agent, HookSettings> = {
  claude: {
    file: '.claude/settings.local.json',
    personal: true,
    events: {
      PostToolUse: 'Bash|PowerShell|Edit|MultiEdit|Write|NotebookEdit|TodoWrite',
      ...every('PostToolUseFailure', 'TaskCompleted', 'Stop', 'SessionStart', 'SessionEnd'),
    },
    entry: grouped(TIMEOUT_SECONDS),
  },
  codex: {
    file: '.codex/hooks.json',
    events: every('PostToolUse', 'Stop', 'SessionStart', 'SessionEnd'),
    // The most that Codex allows at the end of a session.
    entry: grouped(3),
    remark: 'Codex runs these hooks only after you have trusted them.',
  },
  gemini: {
    file: '.gemini/settings.json',
    events: every('AfterTool', 'AfterAgent', 'SessionStart', 'SessionEnd'),
    entry: grouped(TIMEOUT_SECONDS * 1000),
  },
  cursor: {
    file: '.cursor/hooks.json',
    base: { version: 1 },
    events: every('postToolUse', 'postToolUseFailure', 'afterAgentResponse', 'sessionStart', 'sessionEnd'),
    entry: (command) => ({ command, timeout: TIMEOUT_SECONDS }),
  },
  copilot: {
    file: '.github/hooks/proofgate.json',
    base: { version: 1 },
    events: every('postToolUse', 'postToolUseFailure', 'agentStop', 'sessionStart', 'sessionEnd'),
    entry: (command) => ({ type: 'command', bash: command, powershell: command, timeoutSec: TIMEOUT_SECONDS }),
  },
};
