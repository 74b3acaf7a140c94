import { archetypeRows } from '../../classify/archetypes.js';
import type { Config } from '../../config/schema.js';
import { lastLabelTouches } from '../../github/label-history.js';
import type { Repository } from '../../github/repository.js';
import { hasLabel } from '../../model/issue.js';
import { ISSUE_STATES, type IssueResult } from '../../model/issue-result.js';
import { labelFilter } from '../../research/index.js';
import type { Ruling } from '../rules/maintainer-labels.js';
import type { Thread } from './thread.js';

const CONFIDENT = 0.7;

const isArchetypeLabel = (label: string): boolean => /^archetype:/i.test(label);

export interface LabelOwnership {
  /** On the issue now, and Proofgate's. */
  own: string[];
  /** Taken off by a person, and not to be put back. */
  declined: string[];
  /** On the issue now, and set by Proofgate because similar issues have them. It never takes these off. */
  fromHistory: string[];
  /** Labels that similar issues have, and that this issue has never had. */
  toSet: string[];
  /** A state whose label a person put on. */
  ruling?: Ruling;
}

/**
 * Which of the state and `archetype:` labels are Proofgate's, and which a person put on or took off. A quiet gate has no
 * comment to remember that in, so the issue's events are the record. They are not read for a new issue without such
 * labels, nor where a comment's marker accounts for every one.
 */
export async function labelOwnership(
  repo: Repository,
  { issue, memory }: Thread,
  config: Config,
  { isNew, suggested = [] }: { isNew: boolean; suggested?: string[] },
): Promise<LabelOwnership> {
  const names = config.issues['label-names'];
  const stateLabels = Object.values(names);
  const remembered = memory?.labels ?? [];
  const present = issue.labels.filter(
    (label) => isArchetypeLabel(label) || hasLabel([...stateLabels, ...remembered], label),
  );
  const isAsRemembered = present.length === remembered.length && present.every((label) => hasLabel(remembered, label));
  const isAccountedFor = isAsRemembered && (memory !== undefined || isNew || !config.issues.labels);
  const declinable = [names['needs-info'], ...archetypeRows(config).map(({ name }) => `archetype:${name}`)];
  const absent = suggested.filter((label) => !hasLabel(issue.labels, label));
  const suggestable = issue.labels.filter(labelFilter(config));
  const touches = await lastLabelTouches(repo, issue.number, [
    ...(isAccountedFor ? [] : [...present, ...declinable]),
    // The event of a new issue may be delivered again after someone has taken a label off.
    ...(isNew && absent.length === 0 ? [] : [...absent, ...suggestable]),
  ]);

  const isOwn = (label: string): boolean => {
    const touch = touches.get(label.toLowerCase());
    // A repository that moves from the Action to the App keeps the state labels of the other bot.
    if (hasLabel(stateLabels, label)) return !touch?.added || touch.byProofgate || touch.byBot;
    return touch?.added ? touch.byProofgate : hasLabel(remembered, label);
  };
  const isTakenOff = (label: string): boolean => {
    const touch = touches.get(label.toLowerCase());
    return touch !== undefined && !touch.added && !touch.byProofgate && !touch.byBot;
  };
  const state = ISSUE_STATES.findLast((one) => hasLabel(present, names[one]) && !isOwn(names[one]));
  return {
    own: present.filter(isOwn),
    declined: [...new Set([...(memory?.declined ?? []), ...declinable.filter(isTakenOff)])],
    fromHistory: suggestable.filter((label) => touches.get(label.toLowerCase())?.byProofgate),
    toSet: absent.filter((label) => !touches.has(label.toLowerCase())),
    ruling: state && { state, label: names[state] },
  };
}

export function wantedLabels(
  { state, archetype, kind }: IssueResult,
  { issue }: Thread,
  { own, declined, ruling }: LabelOwnership,
  config: Config,
): string[] {
  const label = `archetype:${archetype.name}`;
  const isSetByPerson = issue.labels.some((name) => isArchetypeLabel(name) && !hasLabel(own, name));
  const isConfident = archetype.declared || (archetype.confidence >= CONFIDENT && archetype.name === archetype.best);
  return [
    ...(ruling ? [] : [config.issues['label-names'][state]]),
    ...(isConfident && kind !== 'spam' && !isSetByPerson && !hasLabel(declined, label) ? [label] : []),
  ];
}
