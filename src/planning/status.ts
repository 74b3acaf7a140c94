import type { GateContext } from '../github/context.js';
import type { LabelChange } from '../github/issues.js';
import type { Finding } from '../model/finding.js';
import { hasLabel } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import { plural } from '../text/text.js';
import { BLOCKED_LABEL, findCycle, loadBlockers, loadParts, namesOf } from './blockers.js';
import { flowFor, stageOf, statusLabel, statusLabels, unmetGates } from './rules/flow.js';
import { cycleFinding, issueList, missingFinding } from './rules/problems.js';
import type { PlannedThread } from './stage-facts.js';
import { loadStageFacts } from './stage-facts.js';

export interface PlanningStatus {
  /** Lines for the sticky comment. */
  notes: string[];
  findings: Finding[];
  labels: LabelChange;
  wasBlocked: boolean;
}

async function dependencyStatus(
  { repo, settings }: GateContext,
  { issue, memory }: PlannedThread,
): Promise<PlanningStatus> {
  const wasBlocked = memory?.wasBlocked ?? false;
  if (!settings.config.planning.dependencies)
    return { notes: [], findings: [], labels: { add: [], remove: [] }, wasBlocked };
  const { open, closed, missing } = await loadBlockers(repo, issue);
  const cycle = await findCycle(repo, issue, open);
  const findings = [
    ...(cycle ? [cycleFinding(cycle)] : []),
    ...missing.slice(0, 3).map((number) => missingFinding(issue.number, number)),
  ];
  const notes = findings.map(({ description, fix }) => `${description} ${fix}`);
  if (open.length > 0) {
    return {
      notes: [`Blocked by ${issueList(namesOf(open))}.`, ...notes],
      findings,
      labels: { add: [BLOCKED_LABEL], remove: [] },
      wasBlocked: true,
    };
  }
  // A `blocked` label on an issue that names no blocker is a person's, and stays.
  const isLifted = wasBlocked || (closed.length > 0 && hasLabel(issue.labels, BLOCKED_LABEL));
  const lifted =
    isLifted && closed.length > 0
      ? [`Unblocked: ${issueList(namesOf(closed))} ${closed.length === 1 ? 'is' : 'are'} closed.`]
      : [];
  return {
    notes: [...lifted, ...notes],
    findings,
    labels: { add: [], remove: isLifted ? [BLOCKED_LABEL] : [] },
    wasBlocked: lifted.length > 0,
  };
}

async function flowStatus(
  context: GateContext,
  thread: PlannedThread,
  score: number,
  mayEnter: boolean,
): Promise<{ notes: string[]; add: string[] }> {
  const { config } = context.settings;
  const { labels } = thread.issue;
  const flow = flowFor(labels, config);
  const stage = flow && stageOf(labels, flow);
  if (!flow) return { notes: [], add: [] };
  if (!stage) {
    const isOutside = mayEnter && !statusLabels(config).some((label) => hasLabel(labels, label));
    return { notes: [], add: isOutside ? flow.stages.slice(0, 1).map(statusLabel) : [] };
  }
  const unmet = unmetGates(stage, flow, await loadStageFacts(context, thread, flow, stage, score));
  return {
    notes: unmet.length > 0 ? [`\`${statusLabel(stage)}\` is set past a gate that is not met: ${unmet.join(' ')}`] : [],
    add: [],
  };
}

async function partsNotes({ repo, settings }: GateContext, { issue }: PlannedThread): Promise<string[]> {
  if (!settings.config.planning.completion) return [];
  const { open, closed } = await loadParts(repo, issue);
  return open.length === 0 && closed > 0
    ? [`Its last sub-issue is closed: ${plural(closed, 'sub-issue')} in all.`]
    : [];
}

/** What the planning gates have to say about an open issue. A gate that is off makes no request. */
export async function planningStatus(
  context: GateContext,
  thread: PlannedThread,
  result: IssueResult,
  mayEnterFlow: boolean,
): Promise<PlanningStatus> {
  const [status, flow, parts] = await Promise.all([
    dependencyStatus(context, thread),
    flowStatus(context, thread, result.score, mayEnterFlow && !result.question),
    partsNotes(context, thread),
  ]);
  return {
    ...status,
    notes: [...status.notes, ...flow.notes, ...parts],
    labels: { ...status.labels, add: [...status.labels.add, ...flow.add] },
  };
}
