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
import { log } from './log.js';
import type { ActionRun } from './runner.js';

const TRUSTED = "the job has the base repository's secrets, caches and write token, also for a fork";
const REFUSALS: Record<string, string> = {
  pull_request_target: TRUSTED,
  workflow_run: TRUSTED,
  check_run: TRUSTED,
  check_suite: TRUSTED,
  status: TRUSTED,
  issue_comment: `anyone can comment, and ${TRUSTED}`,
  pull_request_review_comment: 'anyone can comment, and a comment must not start code',
  commit_comment: `anyone can comment, and ${TRUSTED}`,
  discussion_comment: `anyone can comment, and ${TRUSTED}`,
};

export function refuseUnsafeProof({ inputs, eventName }: ActionRun): void {
  const reason = inputs.prove ? REFUSALS[eventName] : undefined;
  if (!reason) return;
  throw new InputError(
    `\`prove\` is refused on ${eventName}, because it runs the pull request's code: on this event ${reason}. ` +
      'Turn it on for `pull_request`, and off for this event.',
  );
}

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
