import type { Config } from '../../config/schema.js';
import { lastLabelTouches } from '../../github/label-history.js';
import type { Repository } from '../../github/repository.js';
import { hasLabel } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import type { Thread } from './thread.js';

const CONFIDENT = 0.7;

const isArchetypeLabel = (label: string): boolean => /^archetype:/i.test(label);

export interface LabelOwnership {
  /** On the issue now, and Proofgate's. */
  own: string[];
  declined: string[];
}

/**
 * An `archetype:` label declares the archetype only if a person set it. The sticky comment remembers which are
 * Proofgate's; the issue's events are asked where there is no comment, or one of those labels has gone.
 */
export async function labelOwnership(
  repo: Repository,
  { issue, memory }: Thread,
  config: Config,
): Promise<LabelOwnership> {
  const remembered = memory?.labels ?? [];
  const vanished = remembered.filter((label) => isArchetypeLabel(label) && !hasLabel(issue.labels, label));
  const unexplained = memory ? [] : issue.labels.filter(isArchetypeLabel);
  const touches = await lastLabelTouches(repo, issue.number, [...vanished, ...unexplained]);
  const ours = [
    ...Object.values(config.issues['label-names']),
    ...remembered,
    ...unexplained.filter((label) => touches.get(label.toLowerCase())?.byProofgate),
  ];
  const takenOff = vanished.filter((label) => touches.get(label.toLowerCase())?.byProofgate === false);
  return {
    own: issue.labels.filter((label) => hasLabel(ours, label)),
    declined: [...new Set([...(memory?.declined ?? []), ...takenOff])],
  };
}

export function wantedLabels(
  { state, archetype }: IssueResult,
  { issue }: Thread,
  { own, declined }: LabelOwnership,
  config: Config,
): string[] {
  const label = `archetype:${archetype.name}`;
  const isSetByPerson = issue.labels.some((name) => isArchetypeLabel(name) && !hasLabel(own, name));
  const isConfident = archetype.declared || (archetype.confidence >= CONFIDENT && archetype.name === archetype.best);
  return [
    config.issues['label-names'][state],
    ...(isConfident && !isSetByPerson && !hasLabel(declined, label) ? [label] : []),
  ];
}
