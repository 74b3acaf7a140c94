import type { Config } from '../../../config/schema.js';
import type { Finding } from '../../../model/finding.js';
import type { PullRequest } from '../../../model/pull-request.js';
import type { ReviewerVerdict } from '../../../model/pull-request-result.js';
import { clip } from '../../../text/text.js';
import { Citations, needsReading } from './citations.js';
import { type WeighedFinding, weighedText, weighFinding } from './evidence-rule.js';
import { mergeFindings } from './merge.js';
import type { AgentReview } from './review.js';
import { isBy, reviewerKey } from './reviewer.js';
import { HABITS } from './reviewer-habits.js';

export interface WeighedReviews {
  findings: Finding[];
  reviewers: ReviewerVerdict[];
}

interface Reviewer {
  name: string;
  reviews: AgentReview[];
  findings: WeighedFinding[];
}

const FORM = 'a table with the columns Location, Severity, Category, Description and Fix, or the same as JSON';
const MAX_NAMED_PLACES = 5;
/** Each costs a request. */
const MAX_FILES_MEASURED = 10;

/** What was lost between a reviewer and this report. */
function lossOf({ reviewer, error, unread = [], verdict, findings }: AgentReview): string | undefined {
  if (error) return `No findings could be read. ${error}`;
  if (unread.length > 0) {
    const more = unread.length > MAX_NAMED_PLACES ? ` and ${unread.length - MAX_NAMED_PLACES} more` : '';
    return `What ${reviewer} wrote at ${unread.slice(0, MAX_NAMED_PLACES).join(', ')}${more} could not be read as a finding.`;
  }
  return verdict === 'rejected' && findings.length === 0
    ? `${reviewer} rejects the change, but lists no findings.`
    : undefined;
}

function lossFindings(review: AgentReview): Finding[] {
  const description = lossOf(review);
  if (!description) return [];
  const fix = `Have the reviewer write this file before the gate runs, as ${FORM}.`;
  const { file: location, reviewer: source } = review;
  return [{ rule: 'review-unreadable', location, severity: 'WARNING', category: 'quality', description, fix, source }];
}

function isDelivered({ error, findings, verdict, unread }: AgentReview): boolean {
  return !error && (findings.length > 0 || verdict === 'approved' || !unread);
}

function missingReviewers(reviews: readonly AgentReview[], required: readonly string[]): Finding[] {
  const delivered = reviews.filter(isDelivered);
  const others = clip([...new Set(delivered.map(({ reviewer }) => reviewer))].join(', '), 200);
  return [...new Set(required)]
    .filter((name) => !delivered.some((review) => isBy(review, name)))
    .map((name) => ({
      rule: 'reviewer-missing',
      location: 'reviewers',
      severity: 'CRITICAL',
      category: 'quality',
      description: `The required reviewer ${name} delivered nothing.${others && ` There are reviews from ${others}.`}`,
      fix: `Run it before the gate and pass its file in \`findings\`. With nothing to report, \`### ${name}: APPROVED\` will do.`,
      source: name,
    }));
}

/** One entry for each reviewer, over all its files. A finding that it delivered twice counts once. */
function byReviewer(all: readonly AgentReview[], citations: Citations): Reviewer[] {
  const groups = new Map<string, { name: string; reviews: AgentReview[] }>();
  for (const review of all) {
    const group = groups.get(reviewerKey(review.reviewer)) ?? { name: clip(review.reviewer, 80), reviews: [] };
    groups.set(reviewerKey(review.reviewer), group);
    group.reviews.push(review);
  }
  return [...groups.values()].map(({ name, reviews }) => {
    const distinct = new Map(reviews.flatMap(({ findings }) => findings).map((one) => [JSON.stringify(one), one]));
    return { name, reviews, findings: [...distinct.values()].map((one) => weighFinding(name, one, citations)) };
  });
}

function verdictOf({ name, reviews, findings }: Reviewer): ReviewerVerdict {
  const given = (['rejected', 'approved'] as const).find((word) => reviews.some(({ verdict }) => verdict === word));
  return {
    name,
    verdict: given ?? (reviews.some(isDelivered) ? 'commented' : 'missing'),
    findings: findings.length,
    critical: findings.filter(({ severity }) => severity === 'CRITICAL').length,
    lowered: findings.filter(({ severity, claimed }) => severity !== claimed).length,
  };
}

/** The changed files that reviewers cite past the end of the patch. Only their length can confirm such a line. */
export function filesToMeasure(reviews: readonly AgentReview[], { files }: PullRequest): string[] {
  const citations = new Citations(files, new Map(files.map(({ path }) => [path, Infinity])));
  const furthest = new Map<string, number>();
  for (const finding of reviews.flatMap(({ findings }) => findings)) {
    for (const { path, line } of citations.citedLines(weighedText(finding), citations.read(finding.location))) {
      furthest.set(path, Math.max(line, furthest.get(path) ?? 0));
    }
  }
  const cited = files.filter((file) => furthest.has(file.path) && needsReading(file, furthest.get(file.path) ?? 0));
  return cited.slice(0, MAX_FILES_MEASURED).map(({ path }) => path);
}

/** Other reviewers' findings, held to the evidence rule and merged, with findings about the reviewers themselves. */
export function weighReviews(
  reviews: readonly AgentReview[],
  pullRequest: PullRequest,
  config: Config,
  lengths?: ReadonlyMap<string, number>,
): WeighedReviews {
  const reviewers = byReviewer(reviews, new Citations(pullRequest.files, lengths));
  const habits = reviewers.flatMap(({ name, findings }) =>
    HABITS.flatMap(({ rule, seen, fix }): Finding[] => {
      const fault = seen(findings, pullRequest);
      const description = `The reviewer ${name} ${fault}.`;
      return fault
        ? [{ rule, location: 'reviewers', severity: 'INFO', category: 'quality', description, fix, source: name }]
        : [];
    }),
  );
  const missing = missingReviewers(reviews, config['pull-requests']['required-reviewers']);
  const silent = missing
    .filter(({ source }) => !reviews.some((review) => isBy(review, source)))
    .map(({ source }) => ({ name: source, reviews: [], findings: [] }));
  return {
    findings: [
      ...missing,
      ...reviews.flatMap(lossFindings),
      ...mergeFindings(reviewers.flatMap(({ findings }) => findings)),
      ...habits,
    ],
    reviewers: [...silent, ...reviewers].map(verdictOf),
  };
}
