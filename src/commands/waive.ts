import type { Invocation, Outcome } from './command.js';

/** The pull request gate reads every `/waive` itself, so the command only has to make it run again. */
export async function waive({ context, event }: Invocation): Promise<Outcome> {
  if (!context.dryRun) await context.onWaived?.(event);
  return {};
}
