import { randomUUID } from 'node:crypto';
import type { StoredCheckRun } from '../../github/checks.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';
import { numberOr, objectOr } from '../../model/api-shapes.js';
import type { CheckOutcomes } from '../../model/watch.js';
import { hasMarker, readMarker, writeMarker } from '../../text/marker.js';

/** Who is judging: the Action, the App, or the CLI, which only looks on. */
export interface Gate {
  checkName: string;
  isApp?: boolean;
  /** The verdict is the commit status, and not the job or the check run. */
  postsStatus?: boolean;
  /** It has waited as long as it may. In a merge queue, a check that still runs then keeps its result from the pull request. */
  isOutOfTime?: boolean;
  /** The workflow run that started this one, where this one has its reports. */
  reportsFromRunId?: number;
  /** The Actions job that runs it. `name` is the job's id in the workflow file. */
  job?: { name: string; runId?: number; workflowName?: string; workflowPath?: string };
}

/** What a check run says about its own making. */
export interface CheckRunStamp {
  /** The open pull requests that have its commit as their head. */
  pulls: number[];
  /** This run had CI reports or reviews, so a run without them must not overrule it. */
  hadFiles: boolean;
  /** The commit is a merge queue's, which an event of CI does not always say. */
  inQueue?: boolean;
  /** Since when a required check has been overdue, in milliseconds. */
  expectedSince?: number;
  /** The checks as they were, and the keys of those that the verdict waits for. */
  progress?: { judged: CheckOutcomes; awaited: string[] };
}

/** The commit status to require. */
export const STATUS_CONTEXT = 'proofgate/verdict';

/** Every check run of Proofgate's bears this one. */
export const HISTORY_MARKER = 'findings';
const STAMP_MARKER = 'judged';

/** Says whether the App or the Action wrote a check run, and identifies that one write. */
export function newExternalId({ isApp, job }: Gate): string {
  return `proofgate:${isApp ? 'app' : (job?.runId ?? '')}:${randomUUID()}`;
}

export function isByApp({ externalId }: Pick<StoredCheckRun, 'externalId'>): boolean {
  return externalId?.startsWith('proofgate:app:') ?? false;
}

/** The workflow run in which the Action wrote this check run. */
export function writtenInRun({ externalId }: StoredCheckRun): number | undefined {
  return Number(/^proofgate:(\d+):/.exec(externalId ?? '')?.[1]) || undefined;
}

export function isVerdict({ text }: Pick<StoredCheckRun, 'text'>): boolean {
  return hasMarker(text, HISTORY_MARKER);
}

/** The newest check run that this entry point wrote. The CLI accepts both the App's and the Action's. */
export function ownCheckRun(runs: StoredCheckRun[] | undefined, gate: Gate): StoredCheckRun | undefined {
  const isOwn = (run: StoredCheckRun): boolean => (gate.isApp ? isByApp(run) : !(gate.job && isByApp(run)));
  return runs?.find((run) => run.name === gate.checkName && isVerdict(run) && isOwn(run));
}

export function writeStamp(stamp: CheckRunStamp): string {
  const state = { v: 1, ...stamp };
  return writeMarker(STAMP_MARKER, state);
}

export function readStamp(run: StoredCheckRun | undefined): CheckRunStamp {
  const { pulls, hadFiles, inQueue, expectedSince, progress } = objectOr(readMarker(run?.text ?? '', STAMP_MARKER));
  const { judged, awaited } = objectOr(progress);
  return {
    pulls: Array.isArray(pulls) ? pulls.filter(Number.isInteger) : [],
    hadFiles: hadFiles === true,
    inQueue: inQueue === true,
    expectedSince: numberOr(expectedSince),
    progress: Array.isArray(awaited) ? { judged: objectOr(judged) as CheckOutcomes, awaited } : undefined,
  };
}

/** The runs of the workflow that the gate is running in, and of any that `knownRunIds` belong to. */
export function runsOfGate(
  runs: WorkflowRun[],
  { job }: Gate,
  knownRunIds: (number | undefined)[] = [],
): WorkflowRun[] {
  const isThisWorkflow = ({ name, path }: WorkflowRun): boolean =>
    path && job?.workflowPath ? path === job.workflowPath : name !== undefined && name === job?.workflowName;
  const known = runs.filter((run) => [job?.runId, ...knownRunIds].includes(run.id) || isThisWorkflow(run));
  return runs.filter((run) => known.some(({ workflowId }) => workflowId === run.workflowId));
}
