import { touchesWaiver } from '../../commands/waive.js';
import { type Check, toRunCheck } from '../../github/checks.js';
import { toCommitEvent } from '../../github/commit-events.js';
import { toStatusCheck } from '../../github/statuses.js';
import { type JsonObject, numberOr, objectOr, stringOr, toActor } from '../../model/api-shapes.js';
import { isNamedAfterGate } from '../../pull-requests/live/checks.js';
import { isByApp, isVerdict, STATUS_CONTEXT } from '../../pull-requests/live/gate.js';
import { isVerdictLabel } from '../../pull-requests/live/tell-people.js';
import { isActionJob } from './action-presence.js';
import type { CommitToJudge } from './gate-commit.js';
import { APP_GATE } from './notices.js';

export interface CommitTask extends CommitToJudge {
  kind: 'commit';
  /**
   * - `change`: a pull request or its reviews changed, or someone asked for a re-run.
   * - `ci`: a check began or ended.
   * - `action`: the Action is at work on this commit.
   * - `overtaken`: a push has followed this commit.
   * - `timer`: it is time to see whether a webhook was missed.
   */
  cause: 'change' | 'ci' | 'action' | 'overtaken' | 'timer';
  check?: Check;
}

/** For a comment, whose event does not say which commit is the head. */
export interface PullRequestTask {
  kind: 'pull-request';
  number: number;
}

const CHANGES: Record<string, string[]> = {
  pull_request: [
    'opened',
    'edited',
    'synchronize',
    'reopened',
    'closed',
    'labeled',
    'unlabeled',
    'ready_for_review',
    'converted_to_draft',
  ],
  pull_request_review: ['submitted', 'edited', 'dismissed'],
  merge_group: ['checks_requested'],
  check_run: ['rerequested'],
  check_suite: ['rerequested'],
};

type News = Pick<CommitTask, 'cause' | 'check'>;

function checkRunNews(run: JsonObject): News | undefined {
  if (isByApp({ externalId: stringOr(run.external_id) })) return undefined;
  const name = stringOr(run.name) ?? '';
  const check = toRunCheck({
    id: numberOr(run.id) ?? 0,
    name,
    status: stringOr(run.status),
    conclusion: stringOr(run.conclusion),
  });
  const isAction = isActionJob(check) || isVerdict({ text: stringOr(objectOr(run.output).text) ?? '' });
  if (isAction) return { cause: 'action' };
  return isNamedAfterGate(name, APP_GATE) ? undefined : { cause: 'ci', check };
}

function newsIn(name: string, payload: JsonObject): News | undefined {
  const isEcho = isVerdictLabel(stringOr(objectOr(payload.label).name) ?? '') && toActor(payload.sender).isBot;
  if (isEcho || payload.context === STATUS_CONTEXT) return undefined;
  if (CHANGES[name]?.includes(String(payload.action))) return { cause: 'change' };
  if (name === 'check_run') return checkRunNews(objectOr(payload.check_run));
  if (name === 'check_suite' && payload.action === 'completed') return { cause: 'ci' };
  if (name !== 'status') return undefined;
  const { context, state, description } = payload;
  const check = toStatusCheck({ context: String(context), state: String(state), description: stringOr(description) });
  return { cause: 'ci', check };
}

function waiverTasks(payload: JsonObject): PullRequestTask[] {
  const number = numberOr(objectOr(payload.issue).number);
  return number !== undefined && touchesWaiver(payload) ? [{ kind: 'pull-request', number }] : [];
}

/** What the pull request gate has to do for a webhook. */
export function gateTasks(name: string, payload: JsonObject): (CommitTask | PullRequestTask)[] {
  if (name === 'issue_comment') return waiverTasks(payload);
  const news = newsIn(name, payload);
  if (!news) return [];
  const { sha, ...event } = toCommitEvent(name, payload);
  if (!sha) return event.numbers.map((number) => ({ kind: 'pull-request', number }));
  const task: CommitTask = { kind: 'commit', sha, ...event, ...news };
  return event.previousSha
    ? [task, { kind: 'commit', sha: event.previousSha, numbers: [], cause: 'overtaken' }]
    : [task];
}
