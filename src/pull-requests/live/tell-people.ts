import { keepStickyComment, ownComments } from '../../github/comments.js';
import { wasPermitted } from '../../github/errors.js';
import { changeLabels } from '../../github/issues.js';
import { MAX_BODY_CHARS } from '../../github/limits.js';
import type { Repository } from '../../github/repository.js';
import { writeMarker } from '../../text/marker.js';
import { renderAuthorComment, SETTLED } from '../render/author-comment.js';
import { renderPullRequestReport } from '../render/summary.js';
import { renderWaitingReport } from '../render/waiting.js';
import type { JudgedCommit, JudgedPullRequest } from './judge-commit.js';
import { blocksAt, type Standing, type State, type Threshold } from './standing.js';

const COMMENT_MARKER = 'pull-request';
const MARKER_LINE = `${writeMarker(COMMENT_MARKER, { v: 1 })}\n`;

const LABELS = {
  needsWork: 'proofgate: needs work',
  ready: 'proofgate: ready for review',
  proven: 'proofgate: proven',
};

export const isVerdictLabel = (name: string): boolean => Object.values(LABELS).includes(name.toLowerCase());

export interface TellOptions {
  standing: Standing;
  threshold?: Threshold;
  /** Keep the whole report in the comment, whatever the verdict. */
  fullReport?: boolean;
  reportUrl?: string;
  postsStatus?: boolean;
}

function labelFor({ pullRequest, result }: JudgedPullRequest, state: State): string | undefined {
  if (pullRequest.isDraft || state === 'pending') return undefined;
  if (state === 'failure') return LABELS.needsWork;
  return result.proof?.outcome === 'proven' ? LABELS.proven : LABELS.ready;
}

/** The gate's workflow takes the label for the verdict, so it removes one that is left after labels were turned off. */
async function keepLabel(
  repo: Repository,
  judged: JudgedPullRequest,
  state: State,
  options: TellOptions,
): Promise<void> {
  const isWanted = judged.settings.config['pull-requests'].labels;
  if (!isWanted && !options.postsStatus) return;
  const label = isWanted ? labelFor(judged, state) : undefined;
  await changeLabels(repo, judged.pullRequest, { add: label ? [label] : [], remove: Object.values(LABELS) });
}

/** Only a rejection starts a comment. */
function textFor(
  { pullRequest, result }: JudgedPullRequest,
  state: State,
  options: TellOptions,
): { text: string; isNews: boolean } {
  const { standing, threshold = 'critical', fullReport, reportUrl } = options;
  const room = MAX_BODY_CHARS - MARKER_LINE.length;
  if (fullReport) {
    const isWaiting = standing.state === 'pending';
    return {
      text: isWaiting ? renderWaitingReport(result, standing, room) : renderPullRequestReport(result, room),
      isNews: true,
    };
  }
  if (pullRequest.isDraft) return { text: SETTLED.draft, isNews: false };
  if (state !== 'failure') return { text: SETTLED[state], isNews: false };
  return { text: renderAuthorComment(result, result.findings.filter(blocksAt(threshold)), reportUrl), isNews: true };
}

async function keepComment(
  repo: Repository,
  judged: JudgedPullRequest,
  state: State,
  options: TellOptions,
): Promise<void> {
  if (!options.fullReport && !judged.settings.config['pull-requests'].comment) return;
  const { text, isNews } = textFor(judged, state, options);
  const existing = await ownComments(repo, judged.comments, COMMENT_MARKER);
  if (existing.length === 0 && !isNews) return;
  // A comment that asks nothing need not follow each push through its wait.
  if (text === SETTLED.pending && existing[0]?.body.includes(SETTLED.success)) return;
  const { number } = judged.pullRequest;
  await keepStickyComment(repo, { number, marker: COMMENT_MARKER, body: MARKER_LINE + text, existing });
}

/** Shows each pull request's own verdict in its label and its comment, where asked. Gives whether that was allowed. */
export async function tellPeople(repo: Repository, { all }: JudgedCommit, options: TellOptions): Promise<boolean> {
  // A merge queue's commit and an overtaken one say nothing of the pull request as it is now.
  const current = all.filter(({ headCi, isOvertaken }) => !headCi && !isOvertaken);
  const writes = current.flatMap((judged) => {
    const state = options.standing.states.get(judged.pullRequest.number) ?? options.standing.state;
    return [keepLabel(repo, judged, state, options), keepComment(repo, judged, state, options)].map(wasPermitted);
  });
  return (await Promise.all(writes)).every(Boolean);
}
