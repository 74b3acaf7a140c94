import { listNames } from '../../../../text/text.js';
import { anyWording, wording } from '../../../../text/wordings.js';
import { changesOnlyWording } from '../../diff/logic.js';
import { type ClaimKind, contradicted, unconfirmed, verified } from '../kind.js';

const OPENING = wording(
  /^\W*(?:no functional changes?, )?(?:(?:this|it)(?: pr| change| patch)?(?: is|'s)? (?:an? )?)?/,
  'This is a docs-only change.',
);
const ONLY_DOCS = anyWording(
  {
    pattern: /(?:docs?|documentation)(?: changes?| updates?)?[ -]only(?: (?:change|update|pr|fix|patch)s?)?/,
    example: 'Docs only.',
  },
  {
    pattern: /only (?:changes|touches|updates) (?:the )?(?:docs?|documentation)/,
    example: 'This only touches the docs.',
  },
  { pattern: /only (?:docs?|documentation) (?:changes?|changed)/, example: 'Only docs changed.' },
);
const WORDING = new RegExp(`${OPENING.source}(?:${ONLY_DOCS.source})(?=$|[.,;:!]| [(—–-])`, 'i');
/** This claims "docs only" only if the title says docs. In a feature, it tells users that their own code can stay. */
const NO_CODE = wording(
  /^\W*no (?:source )?code (?:changes|(?:was |is )?(?:changed|touched))[.!]?$/i,
  'No code changes.',
);
const DOCS_IN_CODE = wording(
  /\b(?:comments?|doc ?strings?|(?:js|ts|java|rust|go)doc|help text|typos?|wording|messages?)\b/i,
  'Corrects two docstrings.',
);

export const docsOnly: ClaimKind = {
  name: 'docs-only',
  covers: ['docs-only'],
  brings: 'docs-only',
  fix: 'Correct the description, or move the code to a pull request of its own.',
  read({ text, block }, { title }) {
    // One item of a list may speak of one part of the change.
    if (block.kind !== 'paragraph' && !block.checked) return false;
    return WORDING.test(text) || (/\bdoc|readme|typo/i.test(title) && NO_CODE.test(text));
  },
  check(_, { diff, title, statements }) {
    // Docstrings and help texts are docs that live in code. Without a patch, only the author's word can say so.
    const speaksOfWording = [title, ...statements.map(({ text }) => text)].some((text) => DOCS_IN_CODE.test(text));
    const code = diff.code.filter((file) => (file.lines ? !changesOnlyWording(file) : !speaksOfWording));
    if (code.length > 0) return contradicted(`Code changes in ${listNames(code.map(({ path }) => path))}.`);
    const isSeen = !diff.partial && diff.code.every(({ lines }) => lines);
    return isSeen ? verified('No source code changes.') : unconfirmed('A part of the diff was not seen.');
  },
  examples: {
    claims: ['Docs only.', 'This is a documentation-only change.', 'This PR only updates documentation.'],
    others: ['The docs only mention the old flag.', '- Docs only: the new page', 'No code changes.'],
  },
};
