import { readMaskedReports } from '../ci-reports/index.js';
import type { Config } from '../config/schema.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestFacts } from '../model/pull-request-facts.js';
import { checkChangedShell } from '../shell/index.js';
import { readReviews } from './review-files.js';
import { weighReviews } from './rules/reviews/weigh.js';

/** Globs of files on this machine. */
export interface EvidenceFiles {
  reports: string[];
  baseline: string[];
  findings: string[];
  cwd: string;
}

/** A file as the pull request leaves it; `undefined` where that cannot be read. */
export type HeadReader = (path: string) => Promise<string | undefined>;

async function reviewerFindings(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  config: Config,
): Promise<PullRequestFacts['findings']> {
  if (files.findings.length === 0 && config['pull-requests']['required-reviewers'].length === 0) return [];
  return weighReviews(await readReviews(files.findings, files.cwd), pullRequest, config);
}

/** CI reports, other reviewers' findings and the shell checks. */
export async function gatherLocalEvidence(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<PullRequestFacts> {
  const [reports, baseline, reviewed = [], shell] = await Promise.all([
    readMaskedReports(files.reports, files.cwd),
    readMaskedReports(files.baseline, files.cwd),
    reviewerFindings(pullRequest, files, config),
    checkChangedShell(pullRequest.files, readHead, config),
  ]);
  return { reports, baseline, workspace: files.cwd, findings: [...reviewed, ...shell] };
}
