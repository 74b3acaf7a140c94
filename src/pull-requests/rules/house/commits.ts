import type { Commit } from '../../../model/pull-request.js';
import { clip, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { broken, met, unchecked, uncheckedOffline } from './outcomes.js';

const SIGN_OFF = /^signed-off-by:[^<\n]{2,200}<[^@<>\s]{1,200}@[^<>\s]{1,200}>[ \t]*$/im;

export function commitsOf({ facts, pullRequest }: Case): Commit[] {
  return facts.commits?.listed ?? pullRequest.commits ?? [];
}

/** What to say where some of the commits were not seen. */
export function unseenCommits({ facts: { commits }, pullRequest }: Case): Evidence | undefined {
  if (!commits)
    return pullRequest.commits?.length ? undefined : uncheckedOffline('its commits are not known here', 'commits');
  if (commits.isWhole) return undefined;
  const count = commits.listed.length;
  const why = count > 0 ? `GitHub lists only ${count} of its commits` : 'GitHub would not list its commits';
  return unchecked(why, 'commits');
}

export function nameCommit({ sha, message }: Commit): string {
  const subject = `"${clip(message.split('\n', 1)[0] ?? '', 60)}"`;
  return sha ? `\`${sha.slice(0, 7)}\` (${subject})` : subject;
}

/** A merge brings in no work of its author's, and GitHub's "Update branch" button signs off on none. */
const lacksSignOff = ({ isMerge, message }: Commit): boolean => !isMerge && !SIGN_OFF.test(message);

export function weighCommits({ commits: wanted }: Requirement, subject: Case): Evidence | undefined {
  if (!wanted) return undefined;
  const commits = commitsOf(subject);
  const [first, ...others] = commits.filter(wanted === 'signed' ? ({ isSigned }) => isSigned === false : lacksSignOff);
  if (first) {
    const lack = wanted === 'signed' ? 'signature that GitHub can verify' : '`Signed-off-by: Name <address>` line';
    const more = others.length > 0 ? ` and ${plural(others.length, 'more commit')} have` : ' has';
    return broken(`${nameCommit(first)}${more} no ${lack}.`, 'commits');
  }
  if (wanted === 'signed' && commits.some(({ isSigned }) => isSigned === undefined)) {
    const why = 'only GitHub can verify a signature';
    return subject.facts.commits
      ? unchecked('GitHub did not say whether its commits are signed', 'commits')
      : uncheckedOffline(why, 'commits');
  }
  return unseenCommits(subject) ?? met(`Every commit is ${wanted.replace('-', ' ')}.`);
}
