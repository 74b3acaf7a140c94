import type { WantedIssue } from '../../../config/sections/requirement.js';
import { issuesClosedBy } from '../../../markdown/references.js';
import { hasLabel, isListed } from '../../../model/issue.js';
import type { PullRequest } from '../../../model/pull-request.js';
import type { IssueLink } from '../../../model/pull-request-facts.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { obviousLink, whyNoLink } from './links.js';
import { broken, met, unchecked, uncheckedOffline } from './outcomes.js';

const either = (labels: string[]): string => labels.map((label) => `\`${label}\``).join(' or ');

/** Such as "has the label `accepted` and is assigned to you". */
export function describeWanted(wanted: NonNullable<Requirement['issue']>): string {
  const describe = ({ labels = [], assigned }: WantedIssue): string =>
    [labels.length > 0 && `has the label ${either(labels)}`, assigned && 'is assigned to you']
      .filter(Boolean)
      .join(' and ');
  const kinds = [wanted].flat().map(describe);
  return kinds.includes('') ? '' : kinds.join(', or ');
}

/** What keeps a link from being any of the wanted kinds of issue. */
function shortfall(link: IssueLink, kinds: WantedIssue[], { author }: PullRequest): string | undefined {
  if (link.target !== 'issue') return whyNoLink(link);
  if (link.issue.state === 'closed') return `${link.name} is closed.`;
  const lacks = kinds.map(({ labels = [], assigned }) =>
    [
      labels.length > 0 &&
        !labels.some((label) => hasLabel(link.issue.labels, label)) &&
        `has no label ${either(labels)}`,
      assigned && !isListed(author, link.assignees) && `is not assigned to \`${author?.login ?? 'its author'}\``,
    ].filter(Boolean),
  );
  if (lacks.some((lack) => lack.length === 0)) return undefined;
  return `${link.name} ${[...new Set(lacks.flat())].join(' and ')}.`;
}

function closingLinks({ facts, pullRequest: { body, repository } }: Case): IssueLink[] {
  if (facts.issueLinks) return facts.issueLinks.filter(({ closes }) => closes);
  return issuesClosedBy(body).map((reference) => obviousLink(reference, true, repository));
}

/** An author who has linked an open issue has nothing to mend in the description. */
function waitingFix(links: IssueLink[], wanted: NonNullable<Requirement['issue']>): string | undefined {
  const open = links.find((link) => link.target === 'issue' && link.issue.state !== 'closed');
  return (
    open &&
    `Ask a maintainer on ${open.name}. This pull request is judged again once that issue ${describeWanted(wanted)}.`
  );
}

export function weighIssue({ issue: wanted, fix }: Requirement, subject: Case): Evidence | undefined {
  if (!wanted) return undefined;
  const links = closingLinks(subject);
  if (links.length === 0) return broken('The description closes no issue.', 'description');
  const shortfalls = links.map((link) => shortfall(link, [wanted].flat(), subject.pullRequest));
  const fitting = links[shortfalls.indexOf(undefined)];
  if (fitting) return met(`It closes ${fitting.name}.`);
  const unknown = links.find(({ target }) => target === 'unchecked');
  if (!unknown)
    return { ...broken(shortfalls.slice(0, 5).join(' '), 'description'), fix: fix ?? waitingFix(links, wanted) };
  return subject.facts.issueLinks
    ? unchecked(`${unknown.name} could not be read from GitHub`, 'description')
    : uncheckedOffline(`${unknown.name} can be looked up only on GitHub`, 'description');
}
