import { type JsonObject, numberOr, objectOr, stringOr } from '../model/api-shapes.js';

export interface PlanningTask {
  /**
   * - `refresh`: something that the issue waits for has changed.
   * - `unblock`: a pull request was closed or reopened, and issues may wait for it.
   * - `neighbours`: an issue was closed or reopened, and issues of other repositories may wait for it.
   */
  kind: 'refresh' | 'unblock' | 'neighbours';
  number: number;
}

/** For each event of the sidebar's links, the field that holds the issue that waits. */
const WAITING_ISSUE: Record<string, string> = { issue_dependencies: 'blocked_issue', sub_issues: 'parent_issue' };

function taskFor(kind: PlanningTask['kind'], issue: unknown): PlanningTask[] {
  const number = numberOr(objectOr(issue).number);
  return number === undefined ? [] : [{ kind, number }];
}

/** A payload does not say where the issues that it blocks are, only how many. */
function mayMatterElsewhere({ parent_issue_url, repository_url, issue_dependencies_summary }: JsonObject): boolean {
  const hasParentElsewhere = stringOr(parent_issue_url)?.startsWith(`${repository_url}/`) === false;
  return hasParentElsewhere || Number(objectOr(issue_dependencies_summary).total_blocking) > 0;
}

/** What a webhook means for the issues that wait for others. */
export function planningTasks(name: string, payload: JsonObject): PlanningTask[] {
  const field = WAITING_ISSUE[name];
  if (field) {
    // Of a link between two repositories, each gets a webhook of its own.
    const { id } = objectOr(payload.repository);
    return (objectOr(payload[`${field}_repo`]).id ?? id) === id ? taskFor('refresh', payload[field]) : [];
  }
  if (payload.action !== 'closed' && payload.action !== 'reopened') return [];
  if (name === 'pull_request') return taskFor('unblock', payload.pull_request);
  return name === 'issues' && mayMatterElsewhere(objectOr(payload.issue)) ? taskFor('neighbours', payload.issue) : [];
}
