import { realpathSync } from 'node:fs';
import { changedFiles } from '../git/diff.js';
import { repositoryRoot } from '../git/git.js';
import { fetchChangeBase } from '../git/test-merge.js';
import { objectOr, stringOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { ChangedFile } from '../model/pull-request.js';
import type { RunFacts } from '../proof/index.js';
import type { LoadedPullRequest } from '../pull-requests/live/load.js';
import type { EvidenceFiles } from '../pull-requests/local-evidence.js';
import { provePullRequest } from '../pull-requests/prove-pull-request.js';
import { log } from './output.js';
import type { ActionRun } from './runner.js';

export interface Proved {
  facts: RunFacts;
  /** The change that was proved, as the checkout has it. */
  diff(): Promise<ChangedFile[] | undefined>;
}

/** In a `container:` job another user owns the workspace, and git refuses it unless told that it is safe. */
function trustWorkspace(workspace: string): void {
  const at = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  process.env[`GIT_CONFIG_KEY_${at}`] = 'safe.directory';
  process.env[`GIT_CONFIG_VALUE_${at}`] = realpathSync(workspace);
  process.env.GIT_CONFIG_COUNT = String(at + 1);
}

/** Runs the pull request's code. */
export async function runProof(
  { inputs, payload, workspace }: ActionRun,
  { pullRequest, settings }: Pick<LoadedPullRequest, 'pullRequest' | 'settings'>,
  files: EvidenceFiles,
): Promise<Proved> {
  trustWorkspace(workspace);
  const root = await repositoryRoot(workspace);
  if (!root) throw new InputError('`prove` needs a git checkout in the workspace. Run `actions/checkout` before it.');
  const { GITHUB_SHA, GITHUB_SERVER_URL = 'https://github.com' } = process.env;
  const [head, base] = ['head', 'base'].map((side) => stringOr(objectOr(objectOr(payload.pull_request)[side]).sha));
  const merge = stringOr(objectOr(payload.merge_group).head_sha) ?? GITHUB_SHA;
  const commit = await fetchChangeBase(
    root,
    { head, base, merge },
    { serverUrl: GITHUB_SERVER_URL, token: inputs.token },
  );
  const request = { root, base: commit, uncommitted: 'leave', say: log } as const;
  return {
    facts: await provePullRequest(pullRequest, settings, files, request),
    diff: () => changedFiles(`${commit}..HEAD`, root).catch(() => undefined),
  };
}
