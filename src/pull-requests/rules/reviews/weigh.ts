import type { Config } from '../../../config/schema.js';
import type { Finding } from '../../../model/finding.js';
import type { PullRequest } from '../../../model/pull-request.js';
import { clip } from '../../../text/text.js';
import type { Review, ReviewFinding } from '../review.js';
import { Citations } from './citations.js';
import { FLAGS } from './flags.js';
import { mergeFindings } from './merge.js';
import { isBy, reviewerKey } from './reviewer.js';
import { weighFinding } from './standing.js';

const FORM = 'a table with the columns Location, Severity, Category, Description and Fix, or the same as JSON';
const MAX_NAMED_PLACES = 5;

/** What was lost between a reviewer and this report. */
function lossOf({ reviewer, error, unread = [], verdict, findings }: Review): string | undefined {
  if (error) return `No findings could be read. ${error}`;
  if (unread.length > 0) {
    const more = unread.length > MAX_NAMED_PLACES ? ` and ${unread.length - MAX_NAMED_PLACES} more` : '';
    return `What ${reviewer} wrote at ${unread.slice(0, MAX_NAMED_PLACES).join(', ')}${more} could not be read as a finding.`;
  }
  return verdict === 'rejected' && findings.length === 0
    ? `${reviewer} rejects the change, but lists no findings.`
    : undefined;
}

function lossFindings(review: Review): Finding[] {
  const description = lossOf(review);
  if (!description) return [];
  const fix = `Have the reviewer write this file before the gate runs, as ${FORM}.`;
  const { file: location, reviewer: source } = review;
  return [{ rule: 'review-unreadable', location, severity: 'WARNING', category: 'quality', description, fix, source }];
}

function missingReviewers(reviews: readonly Review[], required: readonly string[]): Finding[] {
  const delivered = reviews.filter(
    ({ error, findings, verdict, unread }) => !error && (findings.length > 0 || verdict === 'approved' || !unread),
  );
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
function byReviewer(reviews: readonly Review[]): { name: string; findings: Map<string, ReviewFinding> }[] {
  const reviewers = new Map<string, { name: string; findings: Map<string, ReviewFinding> }>();
  for (const { reviewer, findings } of reviews) {
    const entry = reviewers.get(reviewerKey(reviewer)) ?? { name: clip(reviewer, 80), findings: new Map() };
    reviewers.set(reviewerKey(reviewer), entry);
    for (const finding of findings) entry.findings.set(JSON.stringify(finding), finding);
  }
  return [...reviewers.values()];
}

/** Other reviewers' findings, held to the evidence rule and merged, with findings about the reviewers themselves. */
export function weighReviews(reviews: readonly Review[], pullRequest: PullRequest, config: Config): Finding[] {
  const citations = new Citations(reviews.length > 0 ? pullRequest.files : []);
  const reviewers = byReviewer(reviews).map(({ name, findings }) => ({
    name,
    findings: [...findings.values()].map((finding) => weighFinding(name, finding, citations)),
  }));
  const flags = reviewers.flatMap(({ name, findings }) =>
    FLAGS.flatMap(({ rule, seen, fix }): Finding[] => {
      const fault = seen(findings, pullRequest);
      const description = `The reviewer ${name} ${fault}.`;
      return fault
        ? [{ rule, location: 'reviewers', severity: 'INFO', category: 'quality', description, fix, source: name }]
        : [];
    }),
  );
  return [
    ...missingReviewers(reviews, config['pull-requests']['required-reviewers']),
    ...reviews.flatMap(lossFindings),
    ...mergeFindings(reviewers.flatMap(({ findings }) => findings)),
    ...flags,
  ];
}
