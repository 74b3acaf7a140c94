import { readMaskedReports } from '../ci-reports/index.js';
import type { Config } from '../config/schema.js';
import type { PullRequest } from '../model/pull-request.js';
import type { PullRequestFacts } from '../model/pull-request-facts.js';
import { checkChangedShell } from '../shell/index.js';
import type { HandedEvidence } from './handover/schema.js';
import { readReviews } from './review-files.js';
import { filesToMeasure, type WeighedReviews, weighReviews } from './rules/reviews/reviewer-findings.js';
import { type MergeChanges, mapTestedLines } from './test-merge.js';

/** Globs of files on this machine. */
export interface EvidenceFiles {
  reports: string[];
  baseline: string[];
  findings: string[];
  cwd: string;
  /** Set where the reports come from a test merge, and not from the head. */
  mergeChanges?: MergeChanges;
  /** What other jobs read or ran. Files that are given here take its place. */
  handed?: HandedEvidence;
}

/** A file as the pull request leaves it; `undefined` where that cannot be read. */
export type HeadReader = (path: string) => Promise<string | undefined>;

async function reviewed(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<WeighedReviews | undefined> {
  if (files.findings.length === 0 && files.handed?.reviews) return files.handed.reviews;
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

type Reports = Pick<HandedEvidence, 'reports' | 'baseline' | 'workspace' | 'testedLines'>;

async function reported(pullRequest: PullRequest, files: EvidenceFiles): Promise<Reports> {
  const { handed, cwd, mergeChanges } = files;
  if (files.reports.length === 0 && handed?.reports?.length) {
    const { reports, baseline, workspace, testedLines } = handed;
    return { reports, baseline, workspace, testedLines };
  }
  const [reports, baseline] = await Promise.all([
    readMaskedReports(files.reports, cwd),
    readMaskedReports(files.baseline, cwd),
  ]);
  const testedLines = mergeChanges && (await mapTestedLines(pullRequest.files, reports, cwd, mergeChanges));
  return { reports, baseline, workspace: cwd, testedLines };
}

/** What the files say, for a job that hands that to the gate. */
export async function readEvidenceFiles(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<HandedEvidence> {
  const reviews = files.findings.length > 0 ? await reviewed(pullRequest, files, readHead, config) : undefined;
  return { ...(await reported(pullRequest, files)), reviews };
}

/** CI reports, other reviewers' findings and the shell checks. */
export async function gatherLocalEvidence(
  pullRequest: PullRequest,
  files: EvidenceFiles,
  readHead: HeadReader,
  config: Config,
): Promise<PullRequestFacts> {
  const [reports, reviews, shell] = await Promise.all([
    reported(pullRequest, files),
    reviewed(pullRequest, files, readHead, config),
    checkChangedShell(pullRequest.files, readHead, config),
  ]);
  return {
    ...reports,
    proof: files.handed?.proof,
    commands: files.handed?.commands,
    reviewers: reviews?.reviewers,
    findings: [...(reviews?.findings ?? []), ...shell],
  };
}
