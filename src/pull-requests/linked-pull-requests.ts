import { needsOf } from '../config/requirements/facts-needed.js';
import type { Config } from '../config/schema.js';
import { listOpenPullRequests } from '../github/pull-requests.js';
import { fullName, type Repository } from '../github/repository.js';
import { isInRepository, issuesClosedBy } from '../markdown/references.js';
import { type JsonObject, numberOr, objectOr, stringOr } from '../model/api-shapes.js';
import { hasLabel } from '../model/issue.js';

/** A change to an issue that a rule may have been waiting for. */
export interface IssueChange {
  number: number;
  action: string;
  label?: string;
}

const ACTIONS = ['labeled', 'unlabeled', 'assigned', 'unassigned', 'closed', 'reopened'];

export function toIssueChange(event: string, payload: JsonObject): IssueChange | undefined {
  const number = numberOr(objectOr(payload.issue).number);
  const action = String(payload.action);
  if (event !== 'issues' || number === undefined || !ACTIONS.includes(action)) return undefined;
  return { number, action, label: stringOr(objectOr(payload.label).name) };
}

/** Whether the change can alter the verdict on a pull request that closes the issue. */
export function bearsOnRules({ action, label }: IssueChange, config: Config): boolean {
  return needsOf(config).issues.some(({ labels = [], assigned = false }) => {
    if (action.endsWith('labeled')) return label === undefined ? labels.length > 0 : hasLabel(labels, label);
    return assigned || !action.endsWith('assigned');
  });
}

/** The open pull requests that close an issue. It costs a request for each hundred that are open. */
export async function listPullRequestsClosing(repo: Repository, issue: number): Promise<number[]> {
  const closes = (body: string): boolean =>
    body.includes(String(issue)) &&
    issuesClosedBy(body).some((each) => each.number === issue && isInRepository(each, fullName(repo)));
  const numbers = new Set<number>();
  for await (const page of listOpenPullRequests(repo)) {
    for (const { number, body } of page) if (closes(body)) numbers.add(number);
  }
  return [...numbers];
}
