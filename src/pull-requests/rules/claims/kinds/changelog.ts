import { listNames } from '../../../../text/text.js';
import { phrases, wording } from '../../../../text/wordings.js';
import { type Action, isA, namesOf } from '../actions.js';
import { type ClaimKind, contradicted, doubted, unconfirmed, verified } from '../kind.js';
import { looselyChanges } from '../loose-wording.js';
import { words } from '../words.js';

export const CHANGELOG_PATH = phrases(
  { pattern: /(?:change-?log|chlog)/, example: 'CHANGELOG.md' },
  { pattern: /changeset/, example: '.changeset/round-totals.md' },
  { pattern: /(?:rel(?:ease)?[-_]?notes|whats-?new)/, example: 'docs/release-notes/2.1.md' },
  {
    pattern: /(?:^|\/)(?:\.?changes?|news|newsfragments|history|unreleased|releases)(?:[./]|$)/,
    example: 'news/41.bugfix.rst',
  },
);

const CHANGELOG = words('changelog changelogs changelog.md changeset changesets newsfragment');
const TAILS = words('entry entries file files note notes line item fragment section update');
const ENTRIES = words('entry entries note line item');

const isChangelog = (action: Pick<Action, 'thing'>): boolean =>
  isA(action, CHANGELOG, TAILS) ||
  action.thing.join(' ').endsWith('news fragment') ||
  namesOf(action).some((name) => /^changelog(?:\.\w+)?$/i.test(name));

/** An item of a list of changes that needs no verb. */
const PRESENTED = wording(
  /^\W*(?:an? )?(?:patch|minor|major) changesets?(?: for\b|\W*$)/i,
  'Patch changeset for `cart`',
);
const LOOSELY = looselyChanges('changelog', 'release notes');
const HEADING_OF_AN_ENTRY = wording(/^(?:release notes?|changelog)(?: entry)?$/, 'changelog entry');
/** Tools keep each entry in a small new file, in a folder of any name. */
const MAY_BE_AN_ENTRY = /\/.*\.(?:md|rst|txt|ya?ml|json|toml)$/i;

const WRITES = words('add update include document');

function writesEntry(action: Action): boolean {
  const [link, ...place] = action.rest;
  const isPutThere =
    (link === 'to' || link === 'in') && place.slice(0, 2).some((word) => isChangelog({ thing: [word] }));
  const isEntry = isChangelog(action) || (isPutThere && (isA(action, ENTRIES) || action.verb === 'document'));
  return WRITES.has(action.verb) && isEntry;
}

/** Many projects keep the release note in the description, so this claim need not mean a file. */
function writesReleaseNote({ verb, thing, rest: [link = '', next = ''] }: Action): boolean {
  const isNote = thing.at(-1) === 'release' && /^notes?$/.test(link) && !/^[a-z]{5}/.test(next);
  return WRITES.has(verb) && isNote;
}

export const changelog: ClaimKind = {
  name: 'changelog',
  fix: 'Push the changelog entry, or correct the description.',
  read: ({ actions, text, labelled }) =>
    actions.some(writesEntry) ||
    actions.some(writesReleaseNote) ||
    PRESENTED.test(text) ||
    LOOSELY.test(text) ||
    LOOSELY.test(labelled),
  isSure: ({ actions, block }) => !block.checked && actions.some((action) => writesEntry(action) && !action.isLoose),
  check({ block }, { diff, search, document }) {
    const paths = diff.files.map(({ path }) => path).filter((path) => CHANGELOG_PATH.test(path));
    if (paths.length > 0) return verified(`Changes ${listNames(paths)}.`);
    const lack = 'The diff changes no changelog.';
    if (diff.partial || (block.checked && diff.code.length === 0)) return unconfirmed(lack);
    // The change may be to a tool that writes changelogs.
    if (['changelog', 'changeset', 'release note'].some(search.anywhere)) return unconfirmed(lack);
    const isInDescription =
      document.blocks.some(({ language }) => language === 'release-note') ||
      document.sections.some(
        ({ heading, blocks }) =>
          HEADING_OF_AN_ENTRY.test(heading) && !blocks.includes(block) && blocks.some(({ filler }) => !filler),
      );
    if (isInDescription) return unconfirmed('The entry seems to be in the description.');
    const entry = diff.files.find(
      ({ path, status, kind }) => status === 'added' && kind !== 'test' && MAY_BE_AN_ENTRY.test(path),
    );
    return entry ? doubted(`No changelog was recognised, but the entry may be \`${entry.path}\`.`) : contradicted(lack);
  },
  examples: {
    claims: [
      'Added a changelog entry.',
      'CHANGELOG updated.',
      'Added a release note.',
      'Added an entry to `CHANGELOG.md`.',
      'Includes a changeset.',
      'Added a news fragment.',
      'Noted in the changelog.',
      '- [x] This change is documented in CHANGELOG.md',
      '- Changelog: entry under Unreleased',
      '- Patch changeset for `cart`.',
      '- [x] A changeset for the relevant packages was added (for fixes)',
    ],
    others: [
      'Fixes the changelog script.',
      'Changelog: none',
      'No changelog entry is needed.',
      'Added a changelog link to the footer.',
      '- [ ] Updated the changelog',
    ],
  },
};
