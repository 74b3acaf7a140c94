import { memoised } from '../../../text/memo.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { agentSign } from './agents.js';
import { unseenCommits } from './commits.js';
import { unchecked, uncheckedOffline } from './outcomes.js';

/** Whether a requirement's `for` includes this pull request. */
type Audience = { includes: boolean; reason: string } | { includes: 'unknown'; doubt: Evidence };

function outsiders({ facts: { authorPermission }, pullRequest: { author } }: Case): Audience {
  const rule = 'this rule is for outsiders, and';
  if (!authorPermission)
    return { includes: 'unknown', doubt: uncheckedOffline(`${rule} only GitHub knows the author's access`, 'author') };
  const name = `\`${author?.login ?? 'ghost'}\``;
  if (authorPermission === 'unchecked')
    return { includes: 'unknown', doubt: unchecked(`${rule} GitHub would not say what access ${name} has`, 'author') };
  return authorPermission === 'read'
    ? { includes: true, reason: 'This is asked of authors without write access.' }
    : { includes: false, reason: `It is for outsiders, and ${name} has write access.` };
}

const agents = memoised((subject: Case): Audience => {
  const sign = agentSign(subject);
  if (sign) return { includes: true, reason: `This is asked of agents' work, and ${sign}.` };
  const doubt = unseenCommits(subject);
  if (doubt)
    return {
      includes: 'unknown',
      doubt: { ...doubt, evidence: `${doubt.evidence} The rule is for agents' work, which a commit may show.` },
    };
  return { includes: false, reason: "It is for agents' work, and there is no sign of an agent." };
});

export function audienceOf(requirement: Requirement, subject: Case): Audience | undefined {
  if (requirement.for === 'outsiders') return outsiders(subject);
  return requirement.for === 'agents' ? agents(subject) : undefined;
}

/** Adds to an unmet requirement why it is asked of this author, or that this could not be checked. */
export function forAudience(lack: Evidence, requirement: Requirement, subject: Case): Evidence {
  const audience = audienceOf(requirement, subject);
  if (!audience) return lack;
  const seen = lack.evidence ?? 'It was not found.';
  if (audience.includes !== 'unknown') return { ...lack, evidence: `${seen} ${audience.reason}` };
  const { evidence, doubtful } = audience.doubt;
  if (subject.facts.fromHistory) return { status: 'not-applicable', evidence };
  return { ...lack, evidence: `${seen} ${evidence}`, doubtful: lack.doubtful || doubtful };
}
