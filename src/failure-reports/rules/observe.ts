import type { Places } from '../../redact/personal.js';
import { redact } from '../../redact/redact.js';
import { clip } from '../../text/text.js';
import { breakageOf, isNoise } from './detection/causes.js';
import { readFinishedTask, readLastMessage } from './detection/claims.js';
import {
  blame,
  checkOf,
  editsFiles,
  printsFile,
  programsOf,
  withoutHeredocs,
  withoutLongStrings,
} from './detection/commands.js';
import { normalise, onlyComplaints, readError } from './detection/error-text.js';
import type { Activity, AgentEvent, Failure, ToolCall } from './events.js';

const COMMAND_CHARS = 300;
const NAME_CHARS = 80;
const READ_CHARS = 200_000;

const SHELL_TOOL =
  /^(?:bash|powershell|(?:local_)?shell(?:_command)?|exec_command|run_(?:shell_command|terminal_cmd))$/i;
const EDIT_TOOL =
  /^(?:(?:multi|notebook)?edit|write|create|replace|delete|apply_patch|str_?replace\w*|(?:write|edit)_file)$/i;
const EXIT_LINE = /^(?:Error: )?Exit code:? (-?\d+)[ \t]*(?:\n|$)/i;

/** Every agent has its own name for the shell, and one failure must have one fingerprint. */
export const toolFamily = (tool: string): string => (SHELL_TOOL.test(tool) ? 'shell' : tool);

/** Drops whole words only, since a secret that is cut in two would not be recognised. */
function readable(text: string): string {
  if (text.length <= READ_CHARS) return text;
  return text.slice(0, Math.max(0, text.lastIndexOf('\n', READ_CHARS), text.lastIndexOf(' ', READ_CHARS)));
}

function commandOf({ tool, input }: ToolCall): string | undefined {
  const command = SHELL_TOOL.test(tool) ? (input.command ?? input.cmd) : undefined;
  if (!Array.isArray(command)) return typeof command === 'string' ? command : undefined;
  return /^-l?c$/.test(String(command[1])) ? String(command[2]) : command.join(' ');
}

/** The command without its secrets and without the text that it carries; empty for a tool that is no shell. */
function bareCommand(call: ToolCall, places: Places): string {
  const command = commandOf(call);
  return command ? withoutLongStrings(redact(withoutHeredocs(readable(command)), places)) : '';
}

function observeSuccess(call: ToolCall, places: Places): AgentEvent[] {
  if (EDIT_TOOL.test(call.tool)) return [{ kind: 'edit' }];
  const command = bareCommand(call, places);
  const programs = programsOf(command);
  const checks = programs.flatMap((program) => checkOf(program) ?? []).filter((check) => check !== 'other');
  const program = programs.at(-1);
  const events: AgentEvent[] = editsFiles(command) ? [{ kind: 'edit' }] : [];
  return program ? [...events, { kind: 'success', program: clip(program, NAME_CHARS), checks }] : events;
}

function observeFailure(call: ToolCall, output: string, places: Places): Failure[] {
  const unwrapped = output.replace(/<\/?tool_use_error>/g, '').trim();
  const exitLine = EXIT_LINE.exec(unwrapped);
  const exitCode = call.exitCode ?? (exitLine ? Number(exitLine[1]) : undefined);
  const text = redact(readable(unwrapped.slice(exitLine?.[0].length ?? 0)), places).trim();
  const tool = clip(redact(call.tool), NAME_CHARS);
  const command = bareCommand(call, places);
  const programs = programsOf(command);
  const { opening, headline, excerpt } = readError(printsFile(command) ? onlyComplaints(text) : text);
  if (isNoise({ tool, command, programs, error: excerpt, exitCode })) return [];

  const { program = tool, check } = blame(programs, text);
  const broken = breakageOf(opening.join('\n'));
  const identity = broken?.name ? [broken.breakage, broken.name] : opening.map(normalise);
  const failure: Failure = {
    kind: 'failure',
    id: call.id,
    tool,
    program: clip(program, NAME_CHARS),
    command: clip(command, COMMAND_CHARS) || undefined,
    error: excerpt,
    headline,
    exitCode,
    signature: [
      toolFamily(tool),
      ...(identity.length > 0 ? identity : [...programs, normalise(clip(command, COMMAND_CHARS))]),
    ].join('\n'),
    check,
    breakage: broken?.breakage,
  };
  return [failure];
}

/** What is worth keeping of an activity, redacted and bounded. Rejections and the agent's own slips leave nothing. */
export function observe(activity: Activity, places: Places = {}): AgentEvent[] {
  const clean = (text = ''): string => redact(readable(text), places);
  if (activity.kind === 'turn-end') return [readLastMessage(clean(activity.message))];
  if (activity.kind !== 'call' && activity.kind !== 'task-done') return [];
  if (activity.kind === 'task-done') return [readFinishedTask(clean(activity.subject), clean(activity.description))];
  return activity.error === undefined
    ? observeSuccess(activity, places)
    : observeFailure(activity, activity.error, places);
}
