import { readMaskedReports } from '../ci-reports/index.js';
import type { Config } from '../config/schema.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestFacts } from '../model/pull-request-facts.js';
import { checkChangedShell } from '../shell/index.js';
import { readReviews } from './review-files.js';
import { filesToMeasure, type WeighedReviews, weighReviews } from './rules/reviews/weigh.js';
import { type MergeChanges, mapTestedLines } from './test-merge.js';

/** Globs of files on this machine. */
export interface EvidenceFiles {
  reports: string[];
  baseline: string[];
  findings: string[];
  cwd: string;
  /** Set where the reports come from a test merge, and not from the head. */
  mergeChanges?: MergeChanges;
}

/** A file as the pull request leaves it; `undefined` where that cannot be read. */
export type HeadReader = (path: string) => Promise<string | undefined>;

async function reviewed(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<WeighedReviews | undefined> {
  if (files.findings.length === 0 && config['pull-requests']['required-reviewers'].length === 0) return undefined;
  const reviews = await readReviews(files.findings, files.cwd);
  const lengths = new Map<string, number>();
  const reads = filesToMeasure(reviews, pullRequest).map(async (path) => {
    const text = await readHead(path);
    if (text) lengths.set(path, text.replace(/\n$/, '').split('\n').length);
  });
  await Promise.all(reads);
  return weighReviews(reviews, pullRequest, config, lengths);
}

/** CI reports, other reviewers' findings and the shell checks. */
export async function gatherLocalEvidence(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<PullRequestFacts> {
  const [reports, baseline, reviews, shell] = await Promise.all([
    readMaskedReports(files.reports, files.cwd),
    readMaskedReports(files.baseline, files.cwd),
    reviewed(pullRequest, files, readHead, config),
    checkChangedShell(pullRequest.files, readHead, config),
  ]);
  return {
    reports,
    baseline,
    workspace: files.cwd,
    testedLines:
      files.mergeChanges && (await mapTestedLines(pullRequest.files, reports, files.cwd, files.mergeChanges)),
    reviewers: reviews?.reviewers,
    findings: [...(reviews?.findings ?? []), ...shell],
  };
}
