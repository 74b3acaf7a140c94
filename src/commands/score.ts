import type { Outcome } from './command.js';

/** `/score` gets its answer even on a question or a skipped issue. */
export async function score(): Promise<Outcome> {
  return { gate: 'asked' };
}
