import { loadPullRequest } from '../gates/pull-request/load.js';
import type { Subject } from './pull-request-event.js';
import type { Run } from './runner.js';

/** Loading blocks the process, so it is done in parts, and any request that is due goes out between them. */
async function loadRules(run: Run): Promise<typeof import('./conclude-pull-request.js')> {
  await run.requestsSent();
  await import('../config/schema.js');
  await run.requestsSent();
  await import('../markdown/document.js');
  await run.requestsSent();
  return import('./conclude-pull-request.js');
}

/** The rules load while the requests are under way, so this file imports none of them. */
export async function runPullRequest(run: Run, subject: Subject): Promise<void> {
  const [loaded, { concludePullRequest }] = await Promise.all([
    loadPullRequest(run.repo, { ...subject, configPath: run.inputs.config }),
    loadRules(run),
  ]);
  await concludePullRequest(run, subject, loaded);
}
