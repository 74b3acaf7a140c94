import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import type { PullRequest } from '../../model/pull-request.js';
import type { Review } from '../../model/review.js';

export function weighReviews(reviews: readonly Review[], _pullRequest: PullRequest, _config: Config): Finding[] {
  return reviews.flatMap(({ reviewer, findings }) =>
    findings.map((finding) => ({ ...finding, rule: 'review', source: reviewer })),
  );
}
