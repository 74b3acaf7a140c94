import { keepStickyComment } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { changeLabels } from '../../github/issues.js';
import { hasLabel, isListed } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import { planningStatus, renderNotes } from '../../planning/index.js';
import { researchIssue } from '../../research/index.js';
import { writeMarker } from '../../text/marker.js';
import { judgeIssue } from '../rules/judge.js';
import { labelOwnership, wantedLabels } from './labels.js';
import { ISSUE_MARKER, type Memory, NO_MEMORY } from './memory.js';
import { scoreComment } from './score-comment.js';
import type { Thread } from './thread.js';

/**
 * - `asked`: someone wrote `/score`, so even a question or a skipped issue gets its answer
 * - `written`: the issue was opened, edited or reopened, or its author replied
 * - `touched`: only its labels or its neighbours changed, which never starts a score
 */
export type Trigger = 'asked' | 'written' | 'touched';

const MAX_SCORES_KEPT = 10;

function isSkipped({ issue, isAutomatic }: Thread, { settings: { config } }: GateContext): boolean {
  const { 'skip-authors': authors, 'skip-labels': labels } = config.issues;
  return isAutomatic || isListed(issue.author, authors) || labels.some((label) => hasLabel(issue.labels, label));
}

/** Brings an open issue's comment and labels up to date. Gives the result where the issue is scored. */
export async function gateIssue(
  context: GateContext,
  thread: Thread,
  trigger: Trigger,
): Promise<IssueResult | undefined> {
  const { repo, settings } = context;
  const { config } = settings;
  const { issue, sticky, memory: before = NO_MEMORY } = thread;
  const wasScored = before.scores.length > 0;
  const isDue = trigger === 'asked' || (!isSkipped(thread, context) && (trigger === 'written' || wasScored));
  const { dependencies, completion, flows } = config.planning;
  if (issue.state === 'closed' || issue.locked) return undefined;
  if (!isDue && !dependencies && !completion && Object.keys(flows).length === 0) return undefined;

  const ownership = await labelOwnership(repo, thread, config);
  const research = isDue ? await researchIssue(context.research, issue, config) : {};
  const judged = judgeIssue(issue, settings, { ownLabels: ownership.own, research });
  const planning = await planningStatus(context, thread, judged, trigger !== 'touched');
  const result = { ...judged, findings: [...judged.findings, ...planning.findings] };
  const isLeftAlone = result.question && !config.issues['score-questions'];
  const showsScore = wasScored || (isDue && (!isLeftAlone || trigger === 'asked'));
  if (isDue) await context.onScored?.(issue, result);
  if (context.dryRun) return isDue ? result : undefined;

  const managesLabels = isDue && config.issues.labels;
  const kept = managesLabels ? [] : before.labels;
  const wanted = managesLabels && !isLeftAlone ? wantedLabels(result, thread, ownership, config) : [];
  const add = [...wanted, ...planning.labels.add];
  const stale = [...(managesLabels ? ownership.own : []), ...planning.labels.remove].filter(
    (label) => !hasLabel(add, label),
  );
  const hasNewScore = showsScore && before.scores.at(-1) !== result.score;
  const memory: Memory = {
    v: 1,
    scores: hasNewScore ? [...before.scores, result.score].slice(-MAX_SCORES_KEPT) : before.scores,
    needsInfo: showsScore && result.state === 'needs-info',
    labels: [...kept, ...wanted],
    declined: ownership.declined,
    wasBlocked: planning.wasBlocked,
  };

  // Labels come off before the comment forgets them and go on after it has recorded them, so a crash between two
  // writes cannot make one of Proofgate's labels look like a person's.
  await changeLabels(repo, issue, { add: [], remove: stale });
  const hasWords = showsScore ? isDue : planning.notes.length > 0 || sticky.length > 0;
  if (hasWords && (config.issues.comment || trigger === 'asked')) {
    const text = showsScore
      ? scoreComment(
          issue,
          { result, settings, research, earlierScores: memory.scores.slice(0, -1), notes: planning.notes },
          ownership.own,
        )
      : renderNotes(planning.notes);
    const body = `${writeMarker(ISSUE_MARKER, memory)}\n${text}`;
    await keepStickyComment(repo, {
      number: issue.number,
      marker: ISSUE_MARKER,
      body,
      existing: sticky,
      exclusive: context.exclusive,
    });
  }
  await changeLabels(repo, issue, { add, remove: [] });
  return isDue ? result : undefined;
}
