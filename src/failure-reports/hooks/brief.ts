import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { MEMORY_KEPT_MS, stateFolder } from '../delivery/state.js';
import type { Agent } from '../rules/hook-payload.js';
import { parseObject } from '../rules/tool-output.js';

// The brief is written ahead of time, so that a session's start reads one small file and never the memory.

export const BRIEF_FORMAT = 1;
const MAX_BYTES = 32_000;
const MAX_LINES = 5;

/** Its name does not end in `.json`, as those of the remembered sessions beside it do. */
export const briefFile = (clone: string): string => stateFolder('memory', clone, 'brief.jsonl');

function readIfSmall(path: string): string {
  // Opening a pipe would otherwise wait for a writer.
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(file);
    const isUsable = stats.isFile() && stats.size <= MAX_BYTES && stats.mtimeMs > Date.now() - MEMORY_KEPT_MS;
    return isUsable ? readFileSync(file, 'utf8') : '';
  } finally {
    closeSync(file);
  }
}

/** Empty where there is none, or where it is damaged or older than the memory. */
export function readBrief(clone: string): string {
  try {
    const { v, text } = parseObject(readIfSmall(briefFile(clone)));
    return v === BRIEF_FORMAT && typeof text === 'string' ? text.split('\n', MAX_LINES).join('\n') : '';
  } catch {
    return '';
  }
}

/** What a hook prints at the start of a session, for its agent to show `text` to the model. */
export function asContextFor(agent: Agent, text: string): object {
  if (agent === 'cursor') return { additional_context: text };
  if (agent === 'copilot') return { additionalContext: text };
  return { hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext: text } };
}
