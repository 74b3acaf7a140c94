import { isObject, type JsonObject, numberOr, objectOr, stringOr } from '../../model/api-shapes.js';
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

export type Outcome = Pick<ToolCall, 'error' | 'exitCode'>;

export const exitedWith = (exitCode: number, output: string): Outcome =>
  exitCode === 0 ? {} : { error: output, exitCode };

const CODEX_EXIT = /^(?:Exit code:|Process exited with code) (-?\d+)$/m;
const CODEX_REFUSAL =
  /^(?:apply_patch verification failed|failed in sandbox|execution error|tool call (?:error|failed)|aborted|(?:exec command|patch) rejected)/;

/** Codex has no error flag: the exit code is in a header of the text, or in JSON. */
export function codexOutcome(output: unknown): Outcome {
  const text = textOf(isObject(output) ? output.content : output);
  const json = text.startsWith('{') ? parseObject(text) : objectOr(output);
  const exitCode = numberOr(objectOr(json.metadata).exit_code ?? json.exit_code);
  if (exitCode !== undefined) return exitedWith(exitCode, textOf(json.output));
  const bodyAt = text.search(/^Output:$/m);
  const exit = CODEX_EXIT.exec(bodyAt === -1 ? (text.split('\n', 1)[0] ?? '') : text.slice(0, bodyAt));
  if (exit) return exitedWith(Number(exit[1]), bodyAt === -1 ? text : text.slice(bodyAt + 'Output:'.length));
  return CODEX_REFUSAL.test(text) || json.success === false ? { error: text } : {};
}

/** Gemini sets no `error` for a command that fails; it describes the run in labelled lines. */
export function geminiOutcome(response: JsonObject): Outcome {
  if (response.error) return { error: textOf(response.error) };
  const text = textOf(response.llmContent);
  const exitCode = Number([...text.matchAll(/^Exit Code: (-?\d+)$/gm)].at(-1)?.[1] ?? 0);
  const output = text
    .slice(Math.max(0, text.search(/^(?:Output|Stdout): /m)))
    .replace(/^(?:(?:Exit Code|Signal|Background PIDs|Process Group PGID): .*|\w+: \((?:none|empty)\))$/gm, '')
    .replace(/^(?:Output|Stdout|Stderr): /gm, '');
  return exitedWith(exitCode, output);
}
