import type { Config } from '../../config/schema.js';
import type { PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import { isShellTarget } from '../../shell/targets.js';

/** Globs of files on this machine. */
export interface EvidenceFiles {
  reports: string[];
  baseline: string[];
  findings: string[];
  cwd: string;
}

/** A file as the pull request leaves it; `undefined` where that cannot be read. */
export type HeadReader = (path: string) => Promise<string | undefined>;

async function readReports(globs: string[], cwd: string): Promise<PullRequestFacts['reports']> {
  return globs.length > 0 ? (await import('./read-reports.js')).readMaskedReports(globs, cwd) : [];
}

async function reviewerFindings(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  config: Config,
): Promise<PullRequestFacts['findings']> {
  if (files.findings.length === 0 && config['pull-requests']['required-reviewers'].length === 0) return [];
  const { readReviews } = await import('../../local/reviews.js');
  const { weighReviews } = await import('../../evidence/reviews/weigh.js');
  return weighReviews(await readReviews(files.findings, files.cwd), pullRequest, config);
}

async function shellFindings(
  { files }: PullRequest,
  readHead: HeadReader,
  config: Config,
): Promise<PullRequestFacts['findings']> {
  if (!config.shell.enabled || !files.some(isShellTarget)) return [];
  return (await import('../check-shell.js')).checkChangedShell(files, readHead, config);
}

/** CI reports, other reviewers' findings and the shell checks. Each reader is loaded only where it has work. */
export async function gatherLocalEvidence(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<PullRequestFacts> {
  const [reports, baseline, reviewed = [], shell = []] = await Promise.all([
    readReports(files.reports, files.cwd),
    readReports(files.baseline, files.cwd),
    reviewerFindings(pullRequest, files, config),
    shellFindings(pullRequest, readHead, config),
  ]);
  return { reports, baseline, workspace: files.cwd, findings: [...reviewed, ...shell] };
}
