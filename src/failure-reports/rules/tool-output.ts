import { isObject, type JsonObject, numberOr, objectOr, stringOr } from '../../model/api-shapes.js';
import { anyWordingExactly, wording } from '../../text/wordings.js';
import type { ToolCall } from './events.js';

/** An object, also where it comes as JSON text. Anything else gives an empty one. */
export function parseObject(value: unknown): JsonObject {
  if (typeof value !== 'string') return objectOr(value);
  try {
    return objectOr(JSON.parse(value));
  } catch {
    return {};
  }
}

/** The text of a string, a list of content blocks or an error object. */
export function textOf(content: unknown): string {
  const parts = Array.isArray(content) ? content : [content];
  return parts.flatMap((part) => stringOr(isObject(part) ? (part.text ?? part.message) : part) ?? []).join('\n');
}

export interface CallOutcome extends Pick<ToolCall, 'error' | 'output' | 'exitCode' | 'unknownExit'> {
  /** The command has not ended. A later call or notice gives its result under this id. */
  runningAs?: string;
}

export const exitedWith = (exitCode: number, output: string): CallOutcome =>
  exitCode === 0 ? { output } : { error: output, exitCode };

const CODEX_EXIT = wording(/^(?:Exit code:|Process exited with code) (-?\d+)$/m, 'Process exited with code 1');
const CODEX_RUNNING = wording(/^Process running with session ID (\d+)$/m, 'Process running with session ID 7');
const CODEX_REFUSAL = anyWordingExactly(
  { pattern: /^apply_patch verification failed/, example: 'apply_patch verification failed: no such file' },
  { pattern: /^(?:failed in sandbox|execution error|aborted)/, example: 'aborted by user' },
  { pattern: /^tool call (?:error|failed)/, example: 'tool call error: no server' },
  { pattern: /^(?:exec command|patch) rejected/, example: 'patch rejected by user' },
);

/** Codex has no error flag: the exit code is in a header of the text, in JSON or, for its hooks, nowhere. */
export function codexOutcome(response: unknown): CallOutcome {
  const text = textOf(isObject(response) ? response.content : response);
  const json = text.startsWith('{') ? parseObject(text) : objectOr(response);
  const exitCode = numberOr(objectOr(json.metadata).exit_code ?? json.exit_code);
  if (exitCode !== undefined) return exitedWith(exitCode, textOf(json.output));
  const bodyAt = text.search(/^Output:$/m);
  const header = bodyAt === -1 ? (text.split('\n', 1)[0] ?? '') : text.slice(0, bodyAt);
  const output = bodyAt === -1 ? text : text.slice(bodyAt + 'Output:'.length);
  const exit = CODEX_EXIT.exec(header);
  if (exit) return exitedWith(Number(exit[1]), output);
  const runningAs = CODEX_RUNNING.exec(header)?.[1];
  if (runningAs) return { runningAs, output };
  return CODEX_REFUSAL.test(text) || json.success === false ? { error: text } : { output, unknownExit: true };
}

const GEMINI_FRAME = anyWordingExactly(
  { pattern: /^<\/?untrusted_context>$/gm, example: '<untrusted_context>' },
  { pattern: /^(?:Exit Code|Signal|Background PIDs|Process Group PGID): .*/, example: 'Exit Code: 1' },
  { pattern: /^\w+: \((?:none|empty)\)$/, example: 'Error: (none)' },
  { pattern: /^(?:Output|Stdout|Stderr): /, example: 'Output: done' },
);
const GEMINI_EXIT = wording(/^Exit Code: (-?\d+)$/gm, 'Exit Code: 1');
const GEMINI_RUNNING = wording(
  /^Command (?:moved to|is running in)(?: the)? background\D{0,20}(\d+)/m,
  'Command moved to background (PID: 7)',
);

/** Gemini sets no `error` for a command that fails; it describes the run in labelled lines. */
export function geminiOutcome(content: unknown, error: unknown): CallOutcome {
  if (error) return { error: textOf(error) };
  const text = textOf(content);
  const runningAs = GEMINI_RUNNING.exec(text.slice(0, 200))?.[1];
  if (runningAs) return { runningAs };
  const exitCode = Number([...text.matchAll(GEMINI_EXIT)].at(-1)?.[1] ?? 0);
  return exitedWith(exitCode, text.slice(Math.max(0, text.search(/^(?:Output|Stdout): /m))).replace(GEMINI_FRAME, ''));
}

const COPILOT_EXIT = wording(
  /^<(?:shellId: \S+ completed|exited) with exit code (-?\d+)>$/,
  '<exited with exit code 1>',
);
const COPILOT_RUNNING = wording(
  /^<command (?:with|started).{0,60}?(?:shellId|sessionId): ([\w-]+)/i,
  '<command with shellId: 7 is still running>',
);

/** Copilot calls a failed command a success, and adds the exit code as a last line. */
export function copilotOutcome(content: unknown): CallOutcome {
  const text = textOf(content).trimEnd();
  const lastAt = text.lastIndexOf('\n') + 1;
  const [output, last] = [text.slice(0, lastAt), text.slice(lastAt)];
  const exit = COPILOT_EXIT.exec(last);
  if (exit) return exitedWith(Number(exit[1]), output);
  const runningAs = COPILOT_RUNNING.exec(last)?.[1];
  return runningAs ? { runningAs, output } : { output: text };
}
