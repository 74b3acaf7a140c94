import { inFile, readJson } from '../files/files.js';
import { readBranch, readCommittedFile } from '../git/branch.js';
import { objectOr, toPullRequest } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import { PAYLOAD_LIMIT } from '../model/limits.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import { judgeWithFacts } from '../pull-requests/live/judge-with-facts.js';
import { loadPullRequest } from '../pull-requests/live/load.js';
import { type EvidenceFiles, gatherLocalEvidence } from '../pull-requests/local-evidence.js';
import { judgePullRequest } from '../pull-requests/rules/judge.js';
import { pullRequestTemplatesAt, pullRequestTemplatesInCheckout } from '../pull-requests/templates/from-clone.js';
import { withPlainSpaces } from '../text/text.js';
import { connectAsObserver, type Slug } from './connect.js';
import { proveCommits } from './local-proof.js';
import { loadBranchSettings, loadSettings } from './settings.js';

/** What the user gives beside the pull request itself. */
export interface GivenDetails {
  title?: string;
  body?: string;
  labels: string[];
  files: EvidenceFiles;
  config?: string;
}

function amended<T extends PullRequest>(pullRequest: T, { title, body, labels }: GivenDetails): T {
  return {
    ...pullRequest,
    title: withPlainSpaces(title ?? pullRequest.title),
    body: withPlainSpaces(body ?? pullRequest.body),
    labels: [...pullRequest.labels, ...labels],
  };
}

export async function judgeBranch(
  base: string | undefined,
  draft: GivenDetails,
  prove = false,
): Promise<PullRequestResult> {
  const branch = await readBranch(base);
  const pullRequest = amended(branch.pullRequest, draft);
  const settings = await loadBranchSettings(draft.config, branch.base);
  const facts = await gatherLocalEvidence(
    pullRequest,
    draft.files,
    (path) => readCommittedFile(branch, path),
    settings.config,
  );
  const ran = prove ? await proveCommits(pullRequest, branch.base, draft) : {};
  const templates = await pullRequestTemplatesAt(branch.base);
  const result = judgePullRequest(pullRequest, settings, { ...facts, ...ran, templates, workspace: branch.root });
  const judged = `Judged the commits that are not in \`${branch.base}\`${branch.hasUncommitted ? ', without your uncommitted changes' : ''}.`;
  return { ...result, notes: [...result.notes, judged] };
}

/** A shell expands an unquoted glob, and every file after the first then looks like the pull request. */
export const ONE_GLOB_EACH =
  'To pass several files, repeat the option or quote a glob, as in --reports a.xml --reports b.info or --reports "out/*.xml".';

async function readPullRequestFile(path: string): Promise<PullRequest> {
  const json = await readJson(path, PAYLOAD_LIMIT);
  const pullRequest = inFile(path, () => toPullRequest(json));
  // With no diff, nothing would be required of it, and it would pass unseen.
  if (pullRequest.files.length === 0 && (pullRequest.totalFiles ?? 0) > 0 && !('files' in objectOr(json))) {
    throw new InputError(
      `${path} has no \`files\`. Add the list of changed files, or name the pull request as owner/repo#n.`,
    );
  }
  return pullRequest;
}

export async function judgeFile(path: string, draft: GivenDetails): Promise<PullRequestResult> {
  const { reports, baseline, findings } = draft.files;
  const read = await readPullRequestFile(path).catch((error: unknown) => {
    if (!(error instanceof InputError) || reports.length + baseline.length + findings.length === 0) throw error;
    throw new InputError(`${path} was taken for the pull request. ${ONE_GLOB_EACH}\n${error.message}`);
  });
  const pullRequest = amended(read, draft);
  const settings = await loadSettings(draft.config);
  const facts = await gatherLocalEvidence(pullRequest, draft.files, async () => undefined, settings.config);
  return judgePullRequest(pullRequest, settings, { ...facts, templates: await pullRequestTemplatesInCheckout() });
}

export async function judgeOnGitHub(slug: Slug, number: number, draft: GivenDetails): Promise<PullRequestResult> {
  const repo = await connectAsObserver(slug);
  const loaded = await loadPullRequest(repo, {
    number,
    settings: draft.config ? await loadSettings(draft.config) : undefined,
  });
  const options = { files: draft.files, gate: { checkName: 'Proofgate' }, searchHistory: false };
  return (await judgeWithFacts(repo, { ...loaded, pullRequest: amended(loaded.pullRequest, draft) }, options)).result;
}
