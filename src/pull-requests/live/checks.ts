import { TEST_CHECKS } from '../../config/requirements/general.js';
import type { Check, StoredCheckRun } from '../../github/checks.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { listStatuses, type StoredStatus } from '../../github/statuses.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';
import { HANDOVER_JOB } from '../handover/jobs.js';
import { failedByGate, readCheckRuns, readWorkflowRuns } from './check-runs.js';
import { type Gate, isVerdict, runsOfGate, STATUS_CONTEXT, writtenInRun } from './gate.js';

/** All of CI on one commit. A list is `undefined` where the token may not read it. */
export interface CommitChecks {
  sha: string;
  runs: StoredCheckRun[] | undefined;
  statuses: StoredStatus[] | undefined;
}

export async function loadChecks(repo: Repository, sha: string): Promise<CommitChecks> {
  const [runs, statuses] = await Promise.all([
    ifPermitted(readCheckRuns(repo, sha)),
    ifPermitted(unlessGone(listStatuses(repo, sha)).then((found) => found ?? [])),
  ]);
  return { sha, runs, statuses };
}

export function unreadChecksNotes({ runs, statuses }: CommitChecks): string[] {
  return [
    !runs && 'Other checks were not read: the token lacks `checks: read`.',
    !statuses && 'Commit statuses were not read: the token lacks `statuses: read`.',
  ].filter((note) => note !== false);
}

/** A job's check is called `test`, `test (ubuntu)` in a matrix, or `ci / test` in a called workflow. */
export function isNamedAfterJob({ name }: Check, jobName: string | undefined): boolean {
  const bare = name.split(' (')[0]?.split(' / ').at(-1) ?? '';
  return bare.toLowerCase().replaceAll(' ', '-') === jobName?.toLowerCase();
}

/** Whether a check run or a status is a gate's, to go by its name. A job that hands over evidence is CI like any other. */
export function isNamedAfterGate(name: string, { checkName }: Gate): boolean {
  return name === checkName || (/proofgate/i.test(name) && !HANDOVER_JOB.test(name));
}

/** The checks, in any workflow, that are named as the gate's job is. */
export function namesakesOfJob(runs: StoredCheckRun[], { job }: Gate): StoredCheckRun[] {
  if (!job) return [];
  const here = runs.filter(({ workflowRunId }) => workflowRunId !== undefined && workflowRunId === job.runId);
  const [first, ...others] = here.filter(({ outcome }) => outcome === 'running');
  // A job with a `name:` shows under that, not its id. It is recognised as the only one of this run that is still going.
  const isRenamed = others.length === 0 && !here.some((run) => isNamedAfterJob(run, job.name));
  return runs.filter((run) => isNamedAfterJob(run, job.name) || (isRenamed && run.name === first?.name));
}

function workflowRunOf(check: Check, workflows: WorkflowRun[]): WorkflowRun | undefined {
  return workflows.find(
    ({ id, suite }) => id === check.workflowRunId || (suite !== undefined && suite === check.suite),
  );
}

/** Newer checks of the same name, in other suites, that have another outcome. */
function newerNamesakes(run: StoredCheckRun, runs: StoredCheckRun[]): StoredCheckRun[] {
  if (run.outcome === 'passed' || run.outcome === 'skipped') return [];
  return runs.filter(
    ({ id, name, suite, outcome }) =>
      name === run.name && id > run.id && suite !== run.suite && outcome !== run.outcome,
  );
}

/** A workflow that runs again for the same event, as after an edit, gets a new suite. That is a re-run of its jobs. */
function wasRunAgain(run: StoredCheckRun, runs: StoredCheckRun[], workflows: WorkflowRun[]): boolean {
  const earlier = workflowRunOf(run, workflows);
  return newerNamesakes(run, runs).some((newer) => {
    const later = workflowRunOf(newer, workflows);
    const isSameJob = later !== undefined && later.workflowId === earlier?.workflowId && later.event === earlier.event;
    return isSameJob && (newer.outcome === 'passed' || newer.outcome === 'failed' || newer.outcome === 'running');
  });
}

async function checksOf(
  repo: Repository,
  { sha, runs = [], statuses = [] }: CommitChecks,
  gate: Gate,
): Promise<Check[]> {
  const gateRunIds = [gate.job?.runId, ...runs.map(writtenInRun)].filter((id) => id !== undefined);
  const isInGateRun = ({ workflowRunId }: Check): boolean => gateRunIds.some((id) => id === workflowRunId);
  const namesakes = namesakesOfJob(runs, gate);
  const isOwn = (run: StoredCheckRun): boolean =>
    isVerdict(run) || isNamedAfterGate(run.name, gate) || (namesakes.includes(run) && isInGateRun(run));
  const candidates = runs.filter((run) => !isOwn(run));
  const rejections = await failedByGate(repo, candidates, gate, gateRunIds);
  const others = candidates.filter((run) => !rejections.includes(run));
  // Which workflow a check belongs to costs a request, and matters only where names collide.
  const namesCollide = others.some((run) => namesakes.includes(run) || newerNamesakes(run, others).length > 0);
  const workflows = namesCollide ? await readWorkflowRuns(repo, sha) : [];
  const ofGate = runsOfGate(workflows, gate, gateRunIds);
  const isGateJob = (run: StoredCheckRun): boolean => {
    const workflow = workflowRunOf(run, workflows);
    if (workflow) return ofGate.includes(workflow);
    // If the workflow is unknown, a check of the same name counts as an earlier gate run, unless that could hide tests.
    return run.name === gate.job?.name && (run.outcome === 'running' || !TEST_CHECKS.test(run.name));
  };
  const evidence = others.filter(
    (run) => !(namesakes.includes(run) && isGateJob(run)) && !wasRunAgain(run, others, workflows),
  );
  const ofOthers = statuses.filter(({ name }) => name.toLowerCase() !== STATUS_CONTEXT);
  return [...evidence, ...ofOthers].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** The checks that count as evidence: all except Proofgate's own and those that a re-run has replaced. */
export async function evidenceChecks(
  repo: Repository,
  { ci, headCi }: { ci: CommitChecks; headCi?: CommitChecks },
  gate: Gate,
): Promise<Check[]> {
  const [own, ofHead = []] = await Promise.all([checksOf(repo, ci, gate), headCi && checksOf(repo, headCi, gate)]);
  const ended = ofHead.filter(({ outcome }) => outcome !== 'running');
  const isOverdue = (check: Check): boolean =>
    gate.isOutOfTime === true && check.outcome === 'running' && ended.some(({ name }) => name === check.name);
  const kept = own.filter((check) => !isOverdue(check));
  // A merge queue seldom repeats every check, so what it leaves out keeps its result from the pull request.
  const ranInQueue = new Set(kept.filter(({ outcome }) => outcome !== 'skipped').map(({ name }) => name));
  return [...kept, ...ended.filter(({ name }) => !ranInQueue.has(name))];
}
