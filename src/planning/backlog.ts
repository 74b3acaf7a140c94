import { inFile } from '../files/files.js';
import { type JsonRow, readJsonRows } from '../files/json-rows.js';
import { listLinkTargets, listRelated } from '../github/issue-links.js';
import { fullName, type Repository } from '../github/repository.js';
import { numberOr, objectOr, stringOr, toIssue } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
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

function rowToTask(row: JsonRow): Task {
  if ('error' in row) throw new InputError(row.error.replace(/^Not/, 'not'));
  const json = objectOr(row.value);
  const issue = toIssue({ title: '', ...json });
  if (issue.number === undefined) throw new InputError('a row needs a `number`, by which other issues name it.');
  const native = (Array.isArray(json.blocked_by) ? json.blocked_by : []).flatMap(
    (blocker) => numberOr(blocker) ?? numberOr(objectOr(blocker).number) ?? [],
  );
  const repository = /(?<![\w-])([\w-]+\/[\w.-]+)\/(?:issues|pull)\/\d+$/.exec(
    stringOr(json.html_url ?? json.url) ?? '',
  )?.[1];
  return toTask({ ...issue, number: issue.number }, 'files' in json || Boolean(json.pull_request), native, repository);
}

/** A plan from a part of the backlog would mislead, so a bad row stops it. */
export async function tasksInFile(path: string): Promise<Task[]> {
  const tasks: Task[] = [];
  for await (const row of readJsonRows(path)) {
    tasks.push(inFile(row.item ? `${path}, item ${row.item}` : `${path}:${row.line}`, () => rowToTask(row)));
  }
  return tasks;
}
