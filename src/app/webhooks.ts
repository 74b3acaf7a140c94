import type { Probot } from 'probot';
import { isWorthHandling } from '../commands/event-filter.js';
import { toIssueEvent } from '../github/events.js';
import { type JsonObject, numberOr, objectOr, stringOr, toIssue } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { IssueEvent } from '../model/issue-event.js';
import { redact } from '../redact/redact.js';
import type { IssueText } from '../store/issues.js';
import { noteReceipt } from '../store/receipts.js';
import { type AppTask, type RepositoryReference, toIssueText, toJob } from './jobs.js';
import { planningTasks } from './planning-tasks.js';
import { gateTasks } from './pull-requests/tasks.js';
import { pullIndexTasks } from './rivals/tasks.js';
import type { Services } from './services.js';

export const WEBHOOKS = [
  'issues',
  'issue_comment',
  'issue_dependencies',
  'sub_issues',
  'installation',
  'installation_repositories',
  'repository',
  'pull_request',
  'pull_request_review',
  'pull_request_review_comment',
  'check_run',
  'check_suite',
  'status',
  'merge_group',
] as const;

/** An edit waits this long, so that those that follow it are handled in the same run. */
const EDIT_DELAY_MS = 1000;
const CHANGE_THE_INDEX = ['opened', 'edited', 'closed', 'reopened', 'labeled', 'unlabeled'];

/** The gate's own labels come back for nearly every issue, and nothing is learnt from them. */
const changesIndex = ({ action, label = '' }: IssueEvent): boolean =>
  CHANGE_THE_INDEX.includes(action) && !/^(?:quality|archetype):/i.test(label);

function toReference(value: unknown, installationId: number | undefined): RepositoryReference {
  const { id, full_name, owner, name } = objectOr(value);
  const fullName = stringOr(full_name) ?? `${stringOr(objectOr(owner).login) ?? ''}/${stringOr(name) ?? ''}`;
  if (!/^[^/]+\/[^/]+$/.test(fullName)) throw new InputError('The payload names no repository.');
  return { id: numberOr(id), name: fullName.toLowerCase(), installationId };
}

/** An issue that cannot be read from the payload is still handled: the gate reads the live one. */
function textIn(payload: JsonObject, { number, action, label, sender }: IssueEvent): IssueText | undefined {
  const botLabels = action === 'labeled' && label && sender.isBot ? [label] : undefined;
  try {
    return { ...toIssueText({ ...toIssue(payload.issue), number }), botLabels };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function issueTasks(name: string, payload: JsonObject, installationId: number | undefined): AppTask[] {
  const event = toIssueEvent(name, payload);
  if (!event) return [];
  const { number, action, comment } = event;
  const repository = toReference(payload.repository, installationId);
  const ofIssue = name === 'issues' && !event.isPullRequest;
  if (ofIssue && ['deleted', 'transferred'].includes(action)) return [{ kind: 'forget-issue', repository, number }];
  const text = ofIssue && changesIndex(event) ? textIn(payload, event) : undefined;
  if (!isWorthHandling(event)) return text ? [{ kind: 'issue', repository, number, text }] : [];
  const redacted = { ...event, comment: comment && { ...comment, body: redact(comment.body) } };
  return [{ kind: 'issue', repository, number, text, event: redacted }];
}

function lifeCycleTasks(name: string, payload: JsonObject, installationId: number): AppTask[] {
  const each = (list: unknown): RepositoryReference[] =>
    (Array.isArray(list) ? list : []).map((entry) => toReference(entry, installationId));
  // Indexing begins by noting the repository's name, and ends there if it has been indexed before.
  const index = (list: unknown, urgent = false): AppTask[] =>
    each(list).map((repository) => ({ kind: 'index', repository, page: 1, urgent }));
  const forget = (list: unknown, isDeleted?: boolean): AppTask[] =>
    each(list).map((repository) => ({ kind: 'forget', repository: { ...repository, installationId }, isDeleted }));
  switch (`${name}.${payload.action}`) {
    case 'installation.created':
      return index(payload.repositories);
    case 'installation.deleted':
      return [{ kind: 'forget', repository: { installationId } }];
    case 'installation_repositories.added':
    case 'installation_repositories.removed':
      return [...forget(payload.repositories_removed), ...index(payload.repositories_added)];
    case 'repository.renamed':
    case 'repository.transferred':
      return index([payload.repository], true);
    case 'repository.deleted':
      return forget([payload.repository], true);
    default:
      return [];
  }
}

export function tasksFor(name: string, body: unknown): AppTask[] {
  const payload = objectOr(body);
  const installationId = numberOr(objectOr(payload.installation).id);
  const lifeCycle = installationId === undefined ? [] : lifeCycleTasks(name, payload, installationId);
  const others = [...gateTasks(name, payload), ...planningTasks(name, payload), ...pullIndexTasks(name, payload)].map(
    (task) => ({
      ...task,
      repository: toReference(payload.repository, installationId),
    }),
  );
  return [...issueTasks(name, payload, installationId), ...others, ...lifeCycle];
}

export const deliveryIdentity = (delivery: string, part = 0): string => `delivery ${delivery} ${part}`;

/** The Probot app of `proofgate serve`. It only stores: the work is done after GitHub has its answer. */
export function storeWebhooks({ queue, db, settings }: Services): (app: Probot) => void {
  return (app) =>
    app.on([...WEBHOOKS], async ({ id, name, payload }) => {
      const delay = name === 'issues' && objectOr(payload).action === 'edited' ? EDIT_DELAY_MS : 0;
      await queue.add(tasksFor(name, payload).map((task, part) => toJob(deliveryIdentity(id, part), task, delay)));
      if (settings.webhookProxyUrl) await noteReceipt(db, id);
    });
}
