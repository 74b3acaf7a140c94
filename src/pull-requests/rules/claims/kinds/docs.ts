import { baseName } from '../../../../text/paths.js';
import { listNames } from '../../../../text/text.js';
import { phrases, wording } from '../../../../text/wordings.js';
import type { Case } from '../../case.js';
import { addedProse } from '../../diff/code-lines.js';
import type { DiffFile } from '../../diff/diff.js';
import { changesOnlyWording } from '../../diff/logic.js';
import { type Action, isA, namesOf } from '../actions.js';
import { type ClaimKind, type ClaimSentence, contradicted, doubted, unconfirmed, verified } from '../kind.js';
import { looselyChanges } from '../loose-wording.js';
import { LINKS } from '../vocabulary.js';
import { rareWords, words } from '../words.js';
import { CHANGELOG_PATH } from './changelog.js';

const DOCS = words('docs doc documentation documentations readme readmes readme.md guide guides tutorial');
const TAILS = words('page pages section sections file files site entry note notes example examples update updates');
const POINTERS = words('link links reference references pointer url');
/** "Document why it is slow" and "documented it" are mostly said of a comment. */
const REMARKS = words('why that it');
const PLACES = words('to in');
const OTHER_NAME_OF_DOCS = wording(/\b(?:api reference|man pages?|user manual)$/, 'the man page');
const DOCS_FILE = phrases(
  { pattern: /\.(?:mdx?|rst|adoc|txt|html|[1-8])$/, example: 'guide.rst' },
  { pattern: /(?:^|\/)(?:docs?|documentation|man)\//, example: 'docs/sidebar.js' },
  { pattern: /\b(?:doc\.go|package-info\.java)$/, example: 'cart/doc.go' },
);
const LOOSELY = looselyChanges('readme', 'docs', 'documentation');
const PLAINLY_DOCS = /^`?(?:docs|documentation|readme)/i;
const KEPT_ELSEWHERE = wording(/\b(?:wiki|website|site|portal|confluence|notion)\b/i, 'Updated the docs on the wiki.');
const DOC_COMMENT = /^\s*(?:\/\/[/!]|\/\*\*|\* |r?""")/;
const IN_CODE = wording(
  /\b(?:comments?|doc ?strings?|(?:js|ts|java|rust|go|k)docs?|inline|help|api doc\w*)\b/i,
  'Updated the docs in the docstring.',
);
/** A comment that repeats this share of a claim's rarer words is what the claim speaks of. */
const ENOUGH_SHARED = 0.6;

const isDocs = (action: Pick<Action, 'thing'>): boolean =>
  isA(action, DOCS, TAILS) ||
  OTHER_NAME_OF_DOCS.test(action.thing.join(' ')) ||
  namesOf(action).some((name) => /^readme/i.test(name));

/** "Added an example to the README", "added a list of types to the README file". */
function isPutInDocs({ thing, rest }: Action): boolean {
  if (isA({ thing }, POINTERS)) return false;
  const end = rest.findIndex((word) => DOCS.has(word) || /^`readme/i.test(word));
  const next = rest[end + 1] ?? '';
  const isPlace = rest.slice(Math.max(0, end - 3), Math.max(0, end)).some((word) => PLACES.has(word));
  return isPlace && (!/^[a-z]/.test(next) || TAILS.has(next) || LINKS.has(next) || next === 'and');
}

function writesDocs(action: Action): boolean {
  if (action.verb === 'document')
    return action.thing.length > 0 || /^(?:how|why|what|that|it|in)$/.test(action.rest[0] ?? '');
  if (action.verb === 'include') return isDocs(action) && !action.thing.includes('new');
  return (action.verb === 'add' || action.verb === 'update') && (isDocs(action) || isPutInDocs(action));
}

/** In "adds docs to the search index" and "updates docs in Mongo", they are the product's data. */
function mayBeData({ thing, rest }: Action): boolean {
  const isPlaced = /^(?:in|into|from|to (?:the|an?)) (?!`)/.test(rest.join(' '));
  return thing.join(' ') === 'docs' && isPlaced && !rest.some((word) => DOCS.has(word));
}

function surelyWritesDocs(action: Action): boolean {
  const isPlain = isDocs(action) && action.thing.some((word) => PLAINLY_DOCS.test(word));
  return writesDocs(action) && isPlain && !action.isLoose && !mayBeData(action);
}

const addsDocComment = (file: DiffFile): boolean => addedProse(file).some((line) => DOC_COMMENT.test(line));

function isInComments({ text, actions }: ClaimSentence, comments: string, { diff }: Case): boolean {
  if (IN_CODE.test(text) || diff.code.length === 0) return true;
  const namesFile = ({ path }: DiffFile): boolean => text.includes(baseName(path));
  if (diff.code.some((file) => namesFile(file) && addedProse(file).length > 0)) return true;
  if (actions.some(({ verb, thing, rest }) => verb === 'document' && REMARKS.has(thing[0] ?? rest[0] ?? '')))
    return true;
  const wanted = rareWords(text);
  const found = new Set(rareWords(comments));
  return wanted.length > 1 && wanted.filter((word) => found.has(word)).length >= wanted.length * ENOUGH_SHARED;
}

/** A page of the docs, as against the code of an example that is kept beside them. */
function isPage({ path, kind }: DiffFile): boolean {
  if (CHANGELOG_PATH.test(path) || kind === 'test') return false;
  return (
    DOCS_FILE.test(path) || kind === 'meta' || (kind === 'docs' && !/(?:^|\/)(?:examples?|samples?)\//i.test(path))
  );
}

export const docs: ClaimKind = {
  name: 'docs',
  covers: ['docs-updated'],
  fix: 'Push the change to the docs, or correct the description.',
  read: ({ actions, text, labelled }) => actions.some(writesDocs) || LOOSELY.test(text) || LOOSELY.test(labelled),
  // Never sure for a ticked box, which may mean docs in another repository, or for a "guide", which may be a feature.
  isSure: ({ actions, text, block }, { title }) =>
    // If the title says docs, what looks like code in the patch may be the middle of a docstring.
    !/\bdoc(?:s|umentation|strings?)\b/i.test(title) &&
    !block.checked &&
    !IN_CODE.test(text) &&
    !KEPT_ELSEWHERE.test(text) &&
    actions.some(surelyWritesDocs),
  check(assertion, subject) {
    const { actions, block } = assertion;
    const { diff, search } = subject;
    const namesReadme = actions.some(({ thing }) => thing.some((word) => /^`?readme/i.test(word)));
    const pages = diff.files.filter(isPage).map(({ path }) => path);
    if (pages.length > 0) {
      const lacksReadme = namesReadme && !diff.partial && !pages.some((path) => /readme/i.test(path));
      return lacksReadme
        ? doubted('Docs change, but no README does.')
        : verified(`Docs change in ${listNames(pages)}.`);
    }
    if (diff.partial) return unconfirmed('GitHub lists only a part of the files.');
    const comments = diff.files.flatMap(addedProse).join('\n');
    // A change to comments alone may mention the README only as the place that their text came from.
    const lacksAny = comments && diff.code.length === 0 ? doubted : contradicted;
    if (namesReadme) return lacksAny('The diff changes no README, and no other docs.');
    if (comments && isInComments(assertion, comments, subject)) return verified('Comments in the code change.');
    if (!search.isComplete || diff.code.length === 0) return unconfirmed('No docs file changes.');
    if (block.checked && diff.code.some(addsDocComment)) return unconfirmed('Only doc comments in the code change.');
    if (diff.code.some(changesOnlyWording)) return doubted('No docs file changes, only wording in the code.');
    if (comments) return doubted('No docs file changes, only comments in the code.');
    const examples = diff.files.some(({ path, kind }) => kind === 'docs' && !CHANGELOG_PATH.test(path));
    return examples
      ? doubted('No docs file changes, only examples.')
      : contradicted('The diff changes no docs and adds no comment.');
  },
  examples: {
    claims: [
      'Updated the README.',
      '- add the flag and document its limits',
      'Docs and the man page are updated.',
      'Added an example to the docs.',
      'Added a list of types to the README file.',
      'Added an API reference.',
      'Update the types (both kinds), docs and samples.',
      '- Docs: a new section on limits',
      '- [x] Documentation has been written / revised (for features)',
      'The README now explains the limit.',
      '- [x] I have made corresponding changes to the documentation',
      'Also fixed the README.',
      'Fixes a typo in the docs.',
      'Expanding the docs for the cart.',
      '- [x] Changes are documented in the README',
      '- README: explain the limit',
      'Docs: describe the limit.',
      'Improve the documentation regarding ports.',
      '- update cache documentation, tests and the tracker',
    ],
    others: [
      'Stripe documents this limit.',
      'This document introduces the design.',
      'The key has two parts - document + partition.',
      'Will update the docs in another PR.',
      'Added a documentation link to the header.',
      'Add a link to the docs.',
      'I made no changes to the docs.',
      '- [x] My change requires a change to the documentation',
      'Fixes the docs build.',
      'This is documented in the README.',
      'Docs: https://example.com/docs',
      '`Sheet` is documented as not thread-safe.',
    ],
  },
};
