import type { Places } from '../../redact/personal.js';
import { redact } from '../../redact/redact.js';
import { baseName } from '../../text/paths.js';
import { clip } from '../../text/text.js';
import { wording } from '../../text/wordings.js';
import { checkOf, testVerdict } from './calls/checks.js';
import { leftoversKey } from './calls/clues.js';
import { doesProjectWork, editsFiles, programsOf, withoutHeredocs, withoutLongStrings } from './calls/commands.js';
import { clueOf, isErrorLine, withoutTaskPrefix } from './calls/error-lines.js';
import { hookThatCouldNotStart, readFailedHook } from './calls/failed-hooks.js';
import { failedWithoutExitCode } from './calls/hidden-failure.js';
import { COMMAND_CHARS, NAME_CHARS, readFailure, serverOf, toolFamily } from './calls/read-failure.js';
import { admitsFailure, callsPreExisting, readFinishedTask, readLastMessage } from './detection/success-claims.js';
import type { Activity, AgentEvent, FailedHook, Success, ToolCall } from './events.js';

const READ_CHARS = 200_000;
const LONGEST_LINE = 1000;
const MAX_LISTED = 20;

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with one
const COLOUR = /\u001b\[[\d;?]{0,40}[a-zA-Z]/g;

const EDIT_TOOL = wording(
  /^(?:(?:multi|notebook)?edit|write|create|replace|delete|(?:apply_)?patch|str_?replace\w*|(?:write|edit)_file)$/i,
  'MultiEdit',
);
const EXIT_LINE = wording(/^(?:Error: )?Exit code:? (-?\d+)[ \t]*(?:\n|$)/i, 'Error: Exit code 1');
const PATCHED_FILE = wording(/(?<=^\*\*\* (?:Add|Update|Delete) File: ).+/gm, '*** Update File: src/cart.ts');

/**
 * Shortens a long text to its start and its end, where summaries are. It cuts between words, since half a secret would
 * not be redacted.
 */
function readable(text: string): string {
  if (text.length <= READ_CHARS) return text;
  const half = READ_CHARS / 2;
  const head = text.slice(0, Math.max(0, text.lastIndexOf('\n', half), text.lastIndexOf(' ', half)));
  const tailAt = text.indexOf('\n', text.length - half);
  return tailAt === -1 ? head : head + text.slice(tailAt);
}

function commandOf({ tool, input }: ToolCall): string {
  const command = toolFamily(tool) === 'shell' ? (input.command ?? input.cmd) : undefined;
  if (!Array.isArray(command)) return typeof command === 'string' ? command : '';
  return /^-l?c$/.test(String(command[1])) ? String(command[2]) : command.join(' ');
}

function editedFiles({ input }: ToolCall): string[] {
  const { file_path, filePath, path, paths, patch, patchText, command } = input;
  const patched = [patch, patchText, command].flatMap(
    (text) => (typeof text === 'string' && text.match(PATCHED_FILE)) || [],
  );
  return [file_path, filePath, path, paths, patched].flat().filter((file) => typeof file === 'string');
}

type Clean = (text: string) => string;

function observeSuccess(command: string, lines: string[], clean: Clean): AgentEvent[] {
  const events: AgentEvent[] = editsFiles(command) ? [{ kind: 'edit' }] : [];
  const programs = programsOf(command);
  const program = command ? programs.at(-1) : 'shell';
  if (!program) return events;
  const checks = new Set(programs.flatMap((name) => checkOf(name) ?? []).filter((check) => check !== 'other'));
  // A commit hook or a task with any name may run the tests.
  const testsPassed = testVerdict(lines)?.passed;
  if (testsPassed) checks.add('test');
  const errors = testsPassed ? [...new Set(lines.filter(isErrorLine))].slice(0, MAX_LISTED) : [];
  const harmless = errors.length > 0 ? errors.map((line) => clueOf(clean(line)).key) : undefined;
  const success: Success = { kind: 'success', program: clip(program, NAME_CHARS), checks: [...checks], harmless };
  if (programs.some(doesProjectWork)) success.command = clip(command, COMMAND_CHARS);
  if (testsPassed) success.testsPassed = true;
  return [...events, success];
}

function observeEdit(call: ToolCall, clean: Clean): AgentEvent {
  const paths = editedFiles(call).slice(0, MAX_LISTED).map(clean);
  const leftovers = paths.flatMap((path) => leftoversKey(path, path) ?? []);
  const files = paths.map((path) => clip(baseName(path), NAME_CHARS));
  return { kind: 'edit', files, leftovers: leftovers.length > 0 ? leftovers : undefined };
}

function observeHook(hook: FailedHook, clean: Clean): AgentEvent[] {
  const failure = readFailedHook({
    ...hook,
    event: clean(hook.event),
    commands: hook.commands.map((command) => withoutLongStrings(clean(command))),
    error: clean(hook.error),
  });
  return failure ? [failure] : [];
}

function observeRemark(message: string): AgentEvent[] {
  if (callsPreExisting(message)) return [{ kind: 'pre-existing' }];
  return admitsFailure(message) ? [{ kind: 'admission' }] : [];
}

function observeCall(call: ToolCall, clean: Clean): AgentEvent[] {
  if (call.error === undefined && EDIT_TOOL.test(call.tool)) return [observeEdit(call, clean)];
  const command = withoutLongStrings(clean(withoutHeredocs(readable(commandOf(call)))));
  const printed = (call.error ?? call.output ?? '').replace(/<\/?tool_use_error>/g, '').trim();
  if (call.error === undefined) {
    if (serverOf(call.tool)) return [{ kind: 'success', program: clip(clean(call.tool), NAME_CHARS), checks: [] }];
    // A shell may run an earlier command again by an alias, so that only its output tells what ran.
    if (!command && toolFamily(call.tool) !== 'shell') return [];
    const lines = readable(printed).replace(COLOUR, '').split('\n').map(withoutTaskPrefix);
    const read = lines.filter((line) => line && line.length <= LONGEST_LINE);
    if (!failedWithoutExitCode(command, read, call.unknownExit)) return observeSuccess(command, read, clean);
  }
  const hook = hookThatCouldNotStart(printed);
  if (hook) return observeHook(hook, clean);
  const exitLine = EXIT_LINE.exec(printed);
  const failure = readFailure({
    // Where transcripts are published, ids may have been replaced by one word.
    id: /\d/.test(call.id ?? '') ? call.id : undefined,
    tool: clip(clean(call.tool), NAME_CHARS),
    command,
    output: clean(printed.slice(exitLine?.[0].length ?? 0)).trim(),
    exitCode: call.exitCode ?? (exitLine ? Number(exitLine[1]) : undefined),
  });
  if (failure) return [failure];
  // The tests ran but their result is hidden, as by a `grep` with no match. An earlier failure no longer stands.
  const tests = programsOf(command).find((program) => checkOf(program) === 'test');
  return tests ? [{ kind: 'success', program: clip(tests, NAME_CHARS), checks: ['test'] }] : [];
}

/**
 * The events that are kept of an activity, redacted and bounded. Rejected calls and the agent's own mistakes give none.
 */
export function observe(activity: Activity, places: Places = {}): AgentEvent[] {
  const clean = (text = ''): string => redact(readable(text), places);
  switch (activity.kind) {
    case 'call':
      return observeCall(activity, clean);
    case 'hook-failure':
      return observeHook(activity, clean);
    case 'task-done':
      return [readFinishedTask(clean(activity.subject), clean(activity.description))];
    case 'remark':
      return observeRemark(readable(activity.message));
    default: {
      const events: AgentEvent[] = callsPreExisting(readable(activity.message)) ? [{ kind: 'pre-existing' }] : [];
      return [...events, readLastMessage(clean(activity.message))];
    }
  }
}
