import { loadPullRequest } from '../gates/pull-request/load.js';
import type { Subject } from './pull-request-event.js';
import type { Run } from './runner.js';

/** The rules load while the first requests are under way, so this file imports none of them. */
export async function runPullRequest(run: Run, subject: Subject): Promise<void> {
  const [loaded, { concludePullRequest }] = await Promise.all([
    loadPullRequest(run.repo, { ...subject, configPath: run.inputs.config }),
    run.requestsSent().then(() => import('./conclude-pull-request.js')),
  ]);
  await concludePullRequest(run, subject, loaded);
}
