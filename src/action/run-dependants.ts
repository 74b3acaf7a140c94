import { withCommands } from '../commands/table.js';
import type { Config } from '../config/schema.js';
import { wasPermitted } from '../github/errors.js';
import { refreshBlockedBy } from '../issues/live/events.js';
import { gateContext } from './context.js';
import { log } from './log.js';
import type { ActionRun } from './runner.js';

/** Closing or reopening a pull request changes the status of the issues that wait for it. */
export async function runDependants(run: ActionRun, number: number, { planning }: Config): Promise<void> {
  if (!planning.dependencies || !['closed', 'reopened'].includes(String(run.payload.action))) return;
  if (await wasPermitted(refreshBlockedBy(withCommands(await gateContext(run)), number))) return;
  log('The issues that wait for this pull request were not updated; that needs `issues: write`.');
}
