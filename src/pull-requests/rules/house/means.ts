import { matchesRegex } from '../../../config/patterns.js';
import { MEANS_OF_PROOF } from '../../../config/sections/requirement.js';
import { hasLabel } from '../../../model/issue.js';
import { clip, listNames } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
import { weighCommits } from './commits.js';
import { weighForbidden } from './forbidden.js';
import { describeWanted, weighIssue } from './issue.js';
import { broken, met } from './outcomes.js';
import { weighPicture } from './picture.js';
import { weighTemplate } from './template.js';
import { findSaid } from './visible-text.js';

const COMMIT_FIXES = {
  'signed-off': 'sign off on each commit with `git rebase --signoff <base>`, and push again',
  signed:
    'sign each commit with a key that GitHub knows, as in `git rebase --force-rebase --gpg-sign <base>`, and push again',
};

function weighTitle({ 'title-matches': pattern }: Requirement, { title }: Case): Evidence | undefined {
  if (!pattern) return undefined;
  return matchesRegex(title, pattern)
    ? met('The title has the form that is asked for.')
    : broken(`"${clip(title, 80)}" does not have the form that is asked for.`, 'title');
}

function weighOwnText(
  { 'description-matches': pattern }: Requirement,
  { pullRequest, facts }: Case,
): Evidence | undefined {
  if (!pattern) return undefined;
  const said = findSaid(pullRequest.body, facts.templates, (text) => matchesRegex(text, pattern));
  return said === undefined
    ? broken('The description does not say what is asked for.', 'description')
    : { status: 'stated', evidence: `"${clip(said.trim(), 120)}"` };
}

function weighLabels(requirement: Requirement, { pullRequest }: Case): Evidence | undefined {
  const { labelled = [] } = requirement;
  const label = labelled.find((name) => hasLabel(pullRequest.labels, name));
  if (label) return met(`It has the label \`${label}\`.`);
  // Beside other means, a label is a maintainer's way out, and its absence is not the fault.
  const isAlone = labelled.length > 0 && !MEANS_OF_PROOF.some((key) => key !== 'labelled' && requirement[key]);
  return isAlone ? broken(`It has none of the labels ${listNames(labelled, 5)}.`, 'labels') : undefined;
}

const MEANS = [
  weighLabels,
  weighTemplate,
  weighTitle,
  weighOwnText,
  weighIssue,
  weighCommits,
  weighForbidden,
  weighPicture,
];

/** What the means of house rules show. As with all means, any one of them meets the requirement. */
export function weighHouseRules(requirement: Requirement, subject: Case): Evidence | undefined {
  const offered = MEANS.flatMap((weigh) => weigh(requirement, subject) ?? []);
  const kept = offered.find(({ status }) => status !== 'missing');
  if (kept || !offered[0]) return kept;
  return {
    ...offered[0],
    evidence: offered.map(({ evidence }) => evidence).join(' '),
    doubtful: offered.some(({ doubtful }) => doubtful),
    // A title or a signature is as wrong on a small change as on a large one.
    severity: requirement.core && requirement.declared ? 'CRITICAL' : 'WARNING',
  };
}

/** How to meet a requirement by those means, each as a clause. */
export function houseRuleFixes(requirement: Requirement): string[] {
  const { 'title-matches': title, issue, commits, forbids, shows, template, labelled = [] } = requirement;
  const wanted = issue && describeWanted(issue);
  const removals = [
    (forbids?.text ?? forbids?.['commit-text']) && 'take out the text that is not allowed',
    forbids?.paths && `leave ${listNames(forbids.paths, 5)} unchanged`,
  ];
  return [
    template && "fill in each section of the repository's pull request template",
    title && `change the title so that it matches \`${title}\``,
    requirement['description-matches'] &&
      `add text that matches \`${requirement['description-matches']}\` to the description`,
    issue &&
      `write \`Closes #123\` in the description, naming an open issue of this repository${wanted && ` that ${wanted}`}`,
    commits && COMMIT_FIXES[commits],
    removals.filter(Boolean).join(', and '),
    shows === 'image' && 'add a screenshot or a video to the description',
    labelled[0] && `ask a maintainer for the label \`${labelled[0]}\``,
  ].filter((fix): fix is string => Boolean(fix));
}
