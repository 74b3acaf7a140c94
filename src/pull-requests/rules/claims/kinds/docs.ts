import { listNames } from '../../../../text/text.js';
import type { Case } from '../../case.js';
import { addedProse } from '../../diff/lines.js';
import { type Action, isA, namesOf } from '../actions.js';
import { rareWords } from '../common-words.js';
import { type Assertion, type ClaimKind, contradicted, doubted, unconfirmed, verified } from '../kind.js';
import { words } from '../words.js';
import { CHANGELOG_PATH } from './changelog.js';

const DOCS = words('docs doc documentation readme readmes readme.md guide guides tutorial');
const TAILS = words('page pages section sections file files site entry note notes example examples update updates');
const POINTERS = words('link links reference references pointer url');
/** "Document why it is slow" and "documented it" are mostly said of a comment. */
const REMARKS = words('why that it');
const PLACES = words('to in');
const DOCS_FILE =
  /\.(?:mdx?|rst|adoc|txt|html|[1-8])$|(?:^|\/)(?:docs?|documentation|man)\/|\b(?:doc\.go|package-info\.java)$/i;
const NOW_SAY = /^\W*(?:the )?(?:docs|documentation|readme) now (?:say|describe|explain|cover|list|mention|show)/i;
const IN_CODE = /\b(?:comments?|doc ?strings?|(?:js|ts|java|rust|go|k)docs?|inline|help|api doc\w*)\b/i;
/** A comment that repeats this share of a claim's rarer words is what the claim speaks of. */
const ENOUGH_SHARED = 0.6;

const isDocs = (action: Pick<Action, 'thing'>): boolean =>
  isA(action, DOCS, TAILS) || namesOf(action).some((name) => /^readme/i.test(name));

/** "Added an example to the README". */
function isPutInDocs({ thing, rest }: Action): boolean {
  if (isA({ thing }, POINTERS)) return false;
  const end = rest.findIndex((word) => DOCS.has(word));
  return PLACES.has(rest[0] ?? '') && end > 0 && end < 4 && !/^[a-z]/.test(rest[end + 1] ?? '');
}

function writesDocs(action: Action): boolean {
  if (action.verb === 'document')
    return action.thing.length > 0 || /^(?:how|why|what|that|it|in)$/.test(action.rest[0] ?? '');
  if (action.verb === 'include') return isDocs(action) && !action.thing.includes('new');
  return (action.verb === 'add' || action.verb === 'update') && (isDocs(action) || isPutInDocs(action));
}

function isInComments({ text, actions }: Assertion, comments: string, { diff }: Case): boolean {
  if (IN_CODE.test(text) || diff.code.length === 0) return true;
  if (actions.some(({ verb, thing, rest }) => verb === 'document' && REMARKS.has(thing[0] ?? rest[0] ?? '')))
    return true;
  const wanted = rareWords(text);
  const found = new Set(rareWords(comments));
  return wanted.length > 1 && wanted.filter((word) => found.has(word)).length >= wanted.length * ENOUGH_SHARED;
}

export const docs: ClaimKind = {
  name: 'docs',
  covers: ['docs-updated'],
  fix: 'Push the change to the docs, or correct the description.',
  read: ({ actions, text }) => actions.some(writesDocs) || NOW_SAY.test(text),
  check(assertion, subject) {
    const { text, bareBox, actions, block } = assertion;
    const { diff, search } = subject;
    const namesReadme = actions.some(({ thing }) => thing.some((word) => /^`?readme/i.test(word)));
    const pages = diff.files
      .filter(
        ({ path, kind }) => (kind === 'docs' || kind === 'meta' || DOCS_FILE.test(path)) && !CHANGELOG_PATH.test(path),
      )
      .map(({ path }) => path);
    if (pages.length > 0) {
      const lacksReadme = namesReadme && !diff.partial && !pages.some((path) => /readme/i.test(path));
      return lacksReadme
        ? doubted('Docs change, but no README does.')
        : verified(`Docs change in ${listNames(pages)}.`);
    }
    if (diff.partial) return unconfirmed('GitHub lists only a part of the files.');
    if (namesReadme) return contradicted('The diff changes no README, and no other docs.');
    const comments = diff.files.flatMap(addedProse).join('\n');
    if (comments && isInComments(assertion, comments, subject)) return verified('Comments in the code change.');
    // A template's box is ticked for comments too, and for docs that are kept in another repository.
    if (bareBox || block.checked || !search.isComplete || diff.code.length === 0)
      return unconfirmed('No docs file changes.');
    if (comments) return doubted('No docs file changes, only comments in the code.');
    const isPlain = actions.some(isDocs) && !IN_CODE.test(text);
    return (isPlain ? contradicted : doubted)('The diff changes no docs and adds no comment.');
  },
  examples: {
    claims: [
      'Updated the README.',
      '- add the flag and document its limits',
      'Docs and the man page are updated.',
      'Added an example to the docs.',
      'The README now explains the limit.',
      '- update cache documentation, tests and the tracker',
    ],
    others: [
      'Stripe documents this limit.',
      'Will update the docs in another PR.',
      'Added a documentation link to the header.',
      'Add a link to the docs.',
      '`Sheet` is documented as not thread-safe.',
    ],
  },
};
