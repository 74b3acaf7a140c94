import { inFile, readLines } from '../files/files.js';
import { listLinkTargets, listRelated } from '../github/issue-links.js';
import { fullName, type Repository } from '../github/repository.js';
import { numberOr, objectOr, stringOr, toIssue } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';
import type { NumberedIssue } from '../model/issue.js';
import { numbersAtHome } from './blockers.js';
import { declaredBlockers } from './rules/dependencies.js';
import type { Task } from './rules/plan.js';

function toTask(issue: NumberedIssue, isPullRequest: boolean, native: number[], repository: string | undefined): Task {
  const open = issue.state !== 'closed';
  const blockers = open && !isPullRequest ? [...declaredBlockers(issue.body, repository), ...native] : [];
  return {
    number: issue.number,
    title: issue.title,
    labels: issue.labels,
    open,
    isPullRequest,
    hasOpenParts: issue.subIssues && issue.subIssues.completed < issue.subIssues.total,
    blockers: [...new Set(blockers)].sort((a, b) => a - b),
  };
}

export async function tasksOnGitHub(repo: Repository): Promise<Task[]> {
  const tasks: Task[] = [];
  for await (const issue of listLinkTargets(repo)) {
    const native = issue.state === 'closed' || issue.isPullRequest ? [] : await listRelated(repo, issue, 'blockedBy');
    const waitsElsewhere = native.some(({ elsewhere, state }) => elsewhere && state !== 'closed');
    tasks.push({ ...toTask(issue, issue.isPullRequest, numbersAtHome(native), fullName(repo)), waitsElsewhere });
  }
  return tasks;
}

function rowToTask(line: string): Task {
  let json: Record<string, unknown>;
  try {
    json = objectOr(JSON.parse(line));
  } catch (error) {
    throw new InputError(`not valid JSON: ${messageOf(error)}`);
  }
  const issue = toIssue({ title: '', ...json });
  if (issue.number === undefined) throw new InputError('a row needs a `number`, by which other issues name it.');
  const native = (Array.isArray(json.blocked_by) ? json.blocked_by : []).flatMap(
    (blocker) => numberOr(blocker) ?? numberOr(objectOr(blocker).number) ?? [],
  );
  const repository = /(?<![\w-])([\w-]+\/[\w.-]+)\/(?:issues|pull)\/\d+$/.exec(stringOr(json.html_url) ?? '')?.[1];
  return toTask({ ...issue, number: issue.number }, 'files' in json || Boolean(json.pull_request), native, repository);
}

/** A plan from a part of the backlog would mislead, so a bad row stops it. */
export async function tasksInFile(path: string): Promise<Task[]> {
  const tasks: Task[] = [];
  let lineNumber = 0;
  for await (const line of readLines(path)) {
    lineNumber++;
    if (line.trim()) tasks.push(inFile(`${path}:${lineNumber}`, () => rowToTask(line)));
  }
  return tasks;
}
