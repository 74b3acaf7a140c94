import type { LoadedConfig } from '../config/schema.js';
import type { PullRequest } from '../model/pull-request.js';
import { gatherProof, type ProofRequest, type RunFacts, stamps } from '../proof/index.js';
import type { EvidenceFiles } from './local-evidence.js';
import { judgePullRequest } from './rules/judge.js';

/** The proof of a pull request, and the results of the commands that its requirements name. */
export async function provePullRequest(
  pullRequest: PullRequest,
  settings: LoadedConfig,
  { reports, baseline, findings, cwd }: EvidenceFiles,
  request: Omit<ProofRequest, 'config' | 'commands' | 'evidence'>,
): Promise<RunFacts> {
  const { requirements } = judgePullRequest(pullRequest, settings);
  const commands = requirements.flatMap(({ id, command }) => (command ? { id, command } : []));
  const matches = await Promise.all([reports, baseline, findings].map((globs) => stamps(globs, cwd)));
  const evidence = matches.flatMap((files) => [...files.keys()]);
  return gatherProof({ ...request, config: settings.config, commands, evidence });
}
