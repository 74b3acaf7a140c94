import { listNames } from '../../../../text/text.js';
import { type Action, isA, namesOf } from '../actions.js';
import { type ClaimKind, contradicted, doubted, unconfirmed, verified } from '../kind.js';
import { words } from '../words.js';

export const CHANGELOG_PATH =
  /change-?log|changeset|release[-_]?notes|(?:^|\/)(?:\.?changes|news|newsfragments|history|unreleased)(?:[./]|$)/i;

const CHANGELOG = words('changelog changelogs changelog.md changeset changesets newsfragment');
const TAILS = words('entry entries file files note notes line item fragment section update');
const ENTRIES = words('entry entries note line item');

const isChangelog = (action: Pick<Action, 'thing'>): boolean =>
  isA(action, CHANGELOG, TAILS) || namesOf(action).some((name) => /^changelog(?:\.\w+)?$/i.test(name));

function writesEntry(action: Action): boolean {
  if (!['add', 'update', 'include', 'document'].includes(action.verb)) return false;
  const [link, ...place] = action.rest;
  const isPutThere =
    (link === 'to' || link === 'in') && place.slice(0, 2).some((word) => isChangelog({ thing: [word] }));
  const isReleaseNote =
    action.thing.at(-1) === 'release' && /^notes?$/.test(link ?? '') && !/^[a-z]{5}/.test(place[0] ?? '');
  return isChangelog(action) || isReleaseNote || (isPutThere && (isA(action, ENTRIES) || action.verb === 'document'));
}

export const changelog: ClaimKind = {
  name: 'changelog',
  fix: 'Push the changelog entry, or correct the description.',
  read: ({ actions }) => actions.some(writesEntry),
  check({ bareBox }, { diff, search }) {
    const paths = diff.files.map(({ path }) => path).filter((path) => CHANGELOG_PATH.test(path));
    if (paths.length > 0) return verified(`Changes ${listNames(paths)}.`);
    const lack = 'The diff changes no changelog.';
    if (diff.partial || (bareBox && diff.code.length === 0)) return unconfirmed(lack);
    // The change may be to a tool that writes changelogs.
    if (['changelog', 'changeset', 'release note'].some(search.anywhere)) return unconfirmed(lack);
    return bareBox ? doubted(lack) : contradicted(lack);
  },
  examples: {
    claims: [
      'Added a changelog entry.',
      'CHANGELOG updated.',
      'Added a release note.',
      'Added an entry to `CHANGELOG.md`.',
      'Includes a changeset.',
    ],
    others: ['No changelog entry is needed.', 'Added a changelog link to the footer.', '- [ ] Updated the changelog'],
  },
};
