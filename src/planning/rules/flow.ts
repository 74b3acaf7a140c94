import type { Config } from '../../config/schema.js';
import { type Flow, SIDE_STAGES, type StageGate } from '../../config/sections/planning.js';
import { type Document, normaliseHeading } from '../../markdown/document.js';
import { hasLabel, type IssueName } from '../../model/issue.js';
import { issueList } from './problems.js';

export interface StageFacts {
  score: number;
  document: Document;
  openBlockers: IssueName[];
  openSubIssues: IssueName[];
  /** The stages that someone has approved. */
  approved: string[];
}

export const statusLabel = (stage: string): string => `status:${stage}`;

export function flowFor(labels: string[], config: Config): Flow | undefined {
  const { flows } = config.planning;
  const chosen = Object.entries(flows).find(([name, flow]) =>
    (flow.labels ?? [name]).some((label) => hasLabel(labels, label)),
  );
  return chosen?.[1] ?? flows.default;
}

/** Of every flow, since a change of labels can move an issue from one to another. */
export function statusLabels(config: Config): string[] {
  return [...Object.values(config.planning.flows).flatMap(({ stages }) => stages), ...SIDE_STAGES].map(statusLabel);
}

/** The furthest stage that a label names; `undefined` where none does. */
export function stageOf(labels: string[], { stages }: Flow): string | undefined {
  return [...stages, ...SIDE_STAGES].findLast((stage) => hasLabel(labels, statusLabel(stage)));
}

export function stageInAnyFlow(labels: string[], config: Config): string | undefined {
  return Object.values(config.planning.flows)
    .map((flow) => stageOf(labels, flow))
    .find(Boolean);
}

function isFilled(name: string, { sections }: Document): boolean {
  const wanted = normaliseHeading(name);
  return sections.some(({ heading, blocks }) => heading.includes(wanted) && blocks.some(({ filler }) => !filler));
}

function unmetAt(stage: string, gate: StageGate, facts: StageFacts): string[] {
  const { score, document, openBlockers, openSubIssues, approved } = facts;
  return [
    gate.score !== undefined && score < gate.score && `a score of ${gate.score} or more (it has ${score})`,
    ...gate.sections.map((name) => !isFilled(name, document) && `a filled-in "${name}" section`),
    gate['no-blockers'] && openBlockers.length > 0 && `no open blockers (it waits for ${issueList(openBlockers)})`,
    gate['sub-issues-closed'] &&
      openSubIssues.length > 0 &&
      `every sub-issue closed (still open: ${issueList(openSubIssues)})`,
    gate.approval && !approved.includes(stage) && '`/approve` from someone with write access other than the author',
  ].filter((need) => typeof need === 'string');
}

/** The gates of a stage and of all before it, so that none can be jumped. */
export function gatesUpTo(stage: string, { stages, gates }: Flow): [string, StageGate][] {
  return Object.entries(gates)
    .filter(([name]) => stages.indexOf(name) <= stages.indexOf(stage))
    .sort(([a], [b]) => stages.indexOf(a) - stages.indexOf(b));
}

/** One sentence for each thing that keeps an issue out of a stage. */
export function unmetGates(stage: string, flow: Flow, facts: StageFacts): string[] {
  return gatesUpTo(stage, flow).flatMap(([name, gate]) =>
    unmetAt(name, gate, facts).map((need) => `\`${name}\` needs ${need}.`),
  );
}

/** The stage that an approval given now is for: one that was jumped, else the next that needs one. */
export function stageToApprove(current: string, { stages, gates }: Flow, approved: string[]): string | undefined {
  const isDue = (stage: string): boolean =>
    !approved.includes(stage) || stages.indexOf(stage) > stages.indexOf(current);
  return stages.find((stage) => Object.hasOwn(gates, stage) && gates[stage]?.approval && isDue(stage));
}
