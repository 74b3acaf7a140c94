import type { Config } from '../../config/schema.js';
import { hasLabel } from '../../model/issue.js';
import { type PlanningStatus, renderNotes } from '../../planning/index.js';
import { isSkipped } from '../rules/comment-reason.js';
import { scoreComment } from '../score-comment.js';
import type { LiveJudgement } from './judge-live.js';
import { wantedLabels } from './labels.js';
import { type Memory, NO_MEMORY } from './memory.js';
import type { Thread } from './thread.js';

/**
 * - `asked`: someone wrote `/score`, so even a question or a skipped issue gets its answer
 * - `opened`: the issue is new
 * - `written`: it was edited or reopened, or its author replied
 * - `touched`: only its labels or its neighbours changed, which never starts a score
 */
export type Trigger = 'asked' | 'opened' | 'written' | 'touched';

/** What an issue should have on GitHub. */
export interface Decision {
  add: string[];
  remove: string[];
  /** Absent where no comment is to be written or changed. */
  comment?: { text: string; memory: Memory };
}

const MAX_SCORES_KEPT = 10;

const showsScore = ({ memory }: Thread): boolean => (memory?.scores.length ?? 0) > 0;

/**
 * Whether this event calls for a score. In quiet mode, a label may be the only sign that the issue was scored
 * before.
 */
export function isDue(thread: Thread, trigger: Trigger, config: Config): boolean {
  if (trigger === 'asked') return true;
  if (thread.isAutomatic || isSkipped(thread.issue, config)) return false;
  const isLabelled = Object.values(config.issues['label-names']).some((label) => hasLabel(thread.issue.labels, label));
  return trigger !== 'touched' || showsScore(thread) || isLabelled;
}

/** After a label change, post a new comment only if it has questions: `needs-info` without them would help nobody. */
function startsComment({ result }: LiveJudgement, trigger: Trigger): boolean {
  if (trigger === 'asked') return true;
  return result.wouldComment && (trigger !== 'touched' || result.commentReason === 'ask');
}

export function decide(thread: Thread, trigger: Trigger, judgement: LiveJudgement, planning: PlanningStatus): Decision {
  const { result, ownership } = judgement;
  const { config } = judgement.settings;
  const before = thread.memory ?? NO_MEMORY;
  const due = isDue(thread, trigger, config);

  const managesLabels = due && config.issues.labels;
  const isLeftAlone = result.question && !config.issues['score-questions'];
  const wanted = managesLabels && !isLeftAlone ? wantedLabels(result, thread, ownership, config) : [];
  const add = [...wanted, ...(result.suggestedLabels ?? []), ...planning.labels.add];
  const remove = [...(managesLabels ? ownership.own : []), ...planning.labels.remove].filter(
    (label) => !hasLabel(add, label),
  );

  const hasScore = showsScore(thread) || (due && startsComment(judgement, trigger));
  const hasWords = hasScore ? due : planning.notes.length > 0 || thread.sticky.length > 0;
  if (!hasWords || !(config.issues.comment || trigger === 'asked')) return { add, remove };

  const hasNewScore = hasScore && before.scores.at(-1) !== result.score;
  const memory: Memory = {
    v: 1,
    scores: hasNewScore ? [...before.scores, result.score].slice(-MAX_SCORES_KEPT) : before.scores,
    needsInfo: hasScore && result.state === 'needs-info',
    labels: managesLabels ? wanted : ownership.own,
    declined: ownership.declined,
    wasBlocked: planning.wasBlocked,
  };
  const text = hasScore
    ? scoreComment(judgement, memory.scores.slice(0, -1), planning.notes)
    : renderNotes(planning.notes);
  return { add, remove, comment: { text, memory } };
}
