import { TEST_CHECKS } from '../../config/requirements/general.js';
import type { Repository } from '../../github/repository.js';
import { type DeclaredJob, declaredJobs, readWorkflowFile, WORKFLOWS_FOLDER } from '../../github/workflow-files.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';
import type { CheckRun } from '../../model/pull-request.js';
import type { JudgedPullRequest } from './judge-commit.js';

// A job has no check until the jobs that it `needs:` have ended. Only its workflow's file says that it is coming.

const EXPRESSION = /\$\{\{.*?\}\}/s;
/** Each takes a request, and the pull request can add any number. */
const MAX_CALLED_FILES = 5;
const MAX_JOBS = 300;

/** Whether the check could be the job's: an expression stands for any text, and a matrix adds its values in brackets. */
function fits(check: string, name: string): boolean {
  const [first = '', ...others] = name.split(EXPRESSION);
  const last = others.pop();
  if (last === undefined) return check === name || check.startsWith(`${name} (`);
  let end = check.startsWith(first) ? first.length : -1;
  for (const part of others)
    end = end !== -1 && check.includes(part, end) ? check.indexOf(part, end) + part.length : -1;
  return end !== -1 && (check.slice(end).endsWith(last) || check.includes(`${last} (`, end));
}

const showsTests = (shown: CheckRun[]): boolean => shown.some(({ name }) => TEST_CHECKS.test(name));

/** The id may be all that says what a job does. In a workflow of tests, a matrix may hold more of them. */
function likelyNames({ id, name, hasMatrix }: DeclaredJob, shown: CheckRun[]): string[] {
  const names = EXPRESSION.test(name) ? [name, id] : [name];
  return hasMatrix && showsTests(shown) ? [...names, `${id} (test)`] : names;
}

/** The likely names of the checks that these jobs have yet to show. */
function namesToCome(jobs: DeclaredJob[], shown: CheckRun[]): string[] {
  const plain = jobs.filter(({ name }) => !EXPRESSION.test(name));
  const unclaimed = shown.filter((check) => !plain.some(({ name }) => fits(check.name, name)));
  const isBetweenJobs = !shown.some(({ outcome }) => outcome === 'running');
  return jobs.flatMap((job) => {
    const { name, uses } = job;
    const candidates = EXPRESSION.test(name) ? unclaimed : shown;
    if (uses === undefined) return candidates.some((check) => fits(check.name, name)) ? [] : likelyNames(job, shown);
    // A call that is skipped shows under its own name. Of one that runs, nothing says which job is the last.
    const own = candidates.filter((check) => fits(check.name, name) || fits(check.name, `${name} / \${{}}`));
    const isOver = own.length > 0 && !isBetweenJobs && own.every(({ outcome }) => outcome !== 'running');
    return isOver ? [] : `${name} / test`;
  });
}

async function readJobs(
  repo: Repository,
  path: string,
  { ci, pullRequest }: JudgedPullRequest,
): Promise<DeclaredJob[]> {
  // A workflow that the base branch gained later runs too, from the test merge.
  const text =
    (await readWorkflowFile(repo, path, ci.sha)) ?? (await readWorkflowFile(repo, path, pullRequest.baseRef));
  return declaredJobs(text ?? '').slice(0, MAX_JOBS);
}

/** A called workflow's jobs show as `caller / job`, or as `caller (values) / job` in a matrix. */
function calledBy(caller: DeclaredJob, jobs: DeclaredJob[], shown: CheckRun[]): DeclaredJob[] {
  const own = shown.filter((check) => fits(check.name, caller.name));
  if (own.length > 0 && own.every(({ name, outcome }) => outcome === 'skipped' && !name.includes(' / '))) return [];
  const prefix = own.length > 0 && !EXPRESSION.test(caller.name) ? `${caller.name} (\${{}})` : caller.name;
  return jobs.map((job) => ({ ...job, id: `${caller.id} / ${job.id}`, name: `${prefix} / ${job.name}` }));
}

/** The names of the jobs that the workflow's files declare, and that have no check yet. */
export async function jobsToCome(
  repo: Repository,
  { id, path }: WorkflowRun,
  judged: JudgedPullRequest,
): Promise<string[]> {
  const shown = (judged.ci.runs ?? []).filter(({ workflowRunId }) => workflowRunId === id);
  // GitHub's own workflows, such as the default setup of CodeQL, have no file.
  const jobs = path?.startsWith(`${WORKFLOWS_FOLDER}/`) ? await readJobs(repo, path, judged) : [];
  if (jobs.length === 0) return showsTests(shown) ? ['test'] : [];
  const local = new Set(jobs.flatMap(({ uses }) => (uses?.startsWith(`./${WORKFLOWS_FOLDER}/`) ? uses : [])));
  const reads = [...local]
    .slice(0, MAX_CALLED_FILES)
    .map(async (uses) => [uses, await readJobs(repo, uses.slice(2), judged)] as const);
  const called = new Map(await Promise.all(reads));
  const all = jobs.flatMap((job) => {
    const inner = called.get(job.uses ?? '') ?? [];
    return inner.length > 0 ? calledBy(job, inner, shown) : job;
  });
  return namesToCome(all.slice(0, MAX_JOBS), shown);
}
