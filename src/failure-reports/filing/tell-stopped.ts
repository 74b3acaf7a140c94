import { keepStickyComment, listComments } from '../../github/comments.js';
import type { Repository } from '../../github/repository.js';
import type { FailureReport } from '../../model/failure-report.js';
import type { NumberedIssue } from '../../model/issue.js';
import { paragraphs } from '../../text/markdown.js';
import { hasMarker, writeMarker } from '../../text/marker.js';
import type { Filing } from '../delivery/outcome.js';
import { tallyIn } from '../render/issue.js';

const MARKER = 'stopped';

function renderStopped({ statusReason }: FailureReport): string {
  return paragraphs(
    'This failure has stopped in the agent sessions of one clone.',
    statusReason,
    'If it is fixed, you can close this issue. Should it come back after that, a new issue will link this one.',
    writeMarker(MARKER, { v: 1 }),
  );
}

/** Comments once on the open issue of a failure that has stopped. It closes nothing. */
export async function tellStopped(repo: Repository, report: FailureReport, issue?: NumberedIssue): Promise<Filing> {
  if (!issue) return { outcome: 'stopped' };
  const { number, url, locked, body } = issue;
  const isSeenElsewhere = report.lastSeen !== undefined && (tallyIn(body)?.lastSeen ?? '') > report.lastSeen;
  if (locked || isSeenElsewhere) return { outcome: 'stopped', number, url };
  const comments = await listComments(repo, number);
  const isTold = comments.some((comment) => hasMarker(comment.body, MARKER));
  if (isTold) return { outcome: 'stopped', number, url };
  await keepStickyComment(repo, { number, marker: MARKER, body: renderStopped(report), existing: [] });
  return { outcome: 'told-stopped', number, url };
}
