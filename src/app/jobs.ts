import type { NumberedIssue } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';
import { redact } from '../redact/redact.js';
import type { IssueText } from '../store/issues.js';
import type { NewJob } from '../store/queue.js';
import type { ReportedFailure } from '../store/reports.js';
import type { PlanningTask } from './planning-tasks.js';
import type { CommitTask, PullRequestTask } from './pull-requests/tasks.js';
import type { PullIndexTask } from './rivals/tasks.js';

/** The id decides which repository is meant. A report that came while GitHub was down may have only a name. */
export interface RepositoryReference {
  /** `owner/repo`, in lower case. */
  name: string;
  id?: number;
  installationId?: number;
}

export interface IndexTask {
  kind: 'index';
  /** Absent in the first pass. The others run once `issues.suggest-labels` is set: issues again, then their events. */
  pass?: 'labels' | 'events';
  page: number;
  /** The query of GitHub's link to this page. */
  cursor?: Record<string, string>;
  urgent: boolean;
}

export type RepositoryTask = { repository: RepositoryReference } & (
  | { kind: 'issue'; number: number; event?: IssueEvent; text?: IssueText }
  | PlanningTask
  | { kind: 'forget-issue'; number: number }
  | ({ kind: 'report'; keyId: string } & ReportedFailure)
  | IndexTask
  | CommitTask
  | PullRequestTask
  | PullIndexTask
);

/** Of one repository or, without its id, of the whole installation. */
export interface ForgetTask {
  kind: 'forget';
  repository: Partial<RepositoryReference> & { installationId: number };
  /** A deleted repository cannot have been added again, so GitHub need not be asked. */
  isDeleted?: boolean;
}

export type AppTask = RepositoryTask | ForgetTask;

export const JOB_VERSION = 1;

/** What the queue holds. A later release must still run it. */
export type JobData = AppTask & { v: typeof JOB_VERSION; receivedAt: string };

/** As much as the duplicate search reads. */
const STORED_BODY_CHARS = 16_000;

export function toIssueText(issue: NumberedIssue): IssueText {
  const { number, state, stateReason, createdAt, updatedAt, closedAt, labels } = issue;
  // Cut after redacting, so that no secret is cut in half and missed.
  const body = redact(issue.body.slice(0, 2 * STORED_BODY_CHARS)).slice(0, STORED_BODY_CHARS);
  return { number, title: redact(issue.title), body, state, stateReason, createdAt, updatedAt, closedAt, labels };
}

function keyOf(task: AppTask): string {
  const { id, name, installationId } = task.repository;
  if (task.kind === 'forget') return `forget ${installationId}`;
  // The repository is left out, since one report may give it by name and the next by id.
  if (task.kind === 'report') return `report ${task.report.fingerprint}`;
  if (task.kind === 'commit') return `commit ${id ?? name} ${task.sha}`;
  if (task.kind === 'index' || task.kind === 'index-pulls') return `${task.kind} ${id ?? name}`;
  return `${task.kind === 'linked-issue' ? task.kind : 'issue'} ${id ?? name} ${task.number}`;
}

/** A wrong verdict can let a pull request merge, while an issue's comment can wait. */
function priorityOf(task: AppTask): number {
  if (task.kind === 'index') return task.urgent ? 1 : -1;
  if (task.kind === 'index-pulls') return -1;
  if (task.kind === 'commit' || task.kind === 'pull-request') return 2;
  return task.kind === 'forget' ? 3 : 0;
}

export function toJob(identity: string, task: AppTask, delayMs = 0): NewJob<JobData> {
  // Forgetting a whole installation asks nothing of GitHub, so it need not wait while that is paused.
  const installationId = task.repository.name === undefined ? undefined : task.repository.installationId;
  return {
    identity,
    key: keyOf(task),
    group: installationId?.toString(),
    priority: priorityOf(task),
    startAfter: delayMs > 0 ? new Date(Date.now() + delayMs) : undefined,
    data: { ...task, v: JOB_VERSION, receivedAt: new Date().toISOString() },
  };
}

const RESCORING = ['opened', 'edited', 'reopened'];

/** Whether running `task` now also does the work of `later`, which waits under the same key. Both read what is live. */
export function covers(task: AppTask, later: AppTask): boolean {
  if (task.kind === 'refresh' || task.kind === 'commit') return later.kind === task.kind;
  if (task.kind !== 'issue' || later.kind !== 'issue') return false;
  if (!later.event) return true;
  if (task.event?.name !== 'issues' || later.event.name !== 'issues') return false;
  const [action, next] = [task.event.action, later.event.action];
  if (RESCORING.includes(action) && ['opened', 'edited', 'labeled', 'unlabeled'].includes(next)) return true;
  // The sender matters, since the App's own label events are passed over.
  return action.endsWith('labeled') && next.endsWith('labeled') && task.event.sender.login === later.event.sender.login;
}

/** For logs and `proofgate jobs`. */
export function describeTask(task: AppTask): string {
  const subject = task.repository.name ?? `installation ${task.repository.installationId}`;
  if (task.kind === 'commit') return `commit ${subject}@${task.sha.slice(0, 7)}`;
  const event = task.kind === 'issue' && task.event;
  return `${event ? `${event.name}.${event.action}` : task.kind} ${subject}${'number' in task ? `#${task.number}` : ''}`;
}
