import type { CommandOutcome } from './command.js';

/** `/score` gets its answer even on a question or a skipped issue. */
export async function score(): Promise<CommandOutcome> {
  return { gate: 'asked' };
}
