import { listCheckRuns, type StoredCheckRun } from '../../github/checks.js';
import type { Repository } from '../../github/repository.js';
import { isByApp, isVerdict } from './gate.js';

async function isForged(repo: Repository, run: StoredCheckRun): Promise<boolean> {
  const { app, appId, externalId } = run;
  const claimsToBeOurs = isVerdict(run) || externalId?.startsWith('proofgate:');
  if (!claimsToBeOurs || app === undefined) return false;
  if (app === 'github-actions' && !isByApp(run)) return false;
  return !(await repo.isOwn({ author: { login: `${app}[bot]`, isBot: true }, appId }));
}

/** A commit's check runs. Any App can copy Proofgate's name and markers, so those of another App are wiped. */
export async function readCheckRuns(repo: Repository, sha: string): Promise<StoredCheckRun[]> {
  const runs = await listCheckRuns(repo, sha);
  return Promise.all(
    runs.map(async (run) => ((await isForged(repo, run)) ? { ...run, text: '', externalId: undefined } : run)),
  );
}
