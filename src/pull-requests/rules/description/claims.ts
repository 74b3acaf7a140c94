import type { Statement } from './statements.js';

// A refuted claim blocks a pull request, so these take only wording that its author could not dispute.

const NO_ADJECTIVE =
  'to|for|in|on|of|with|from|by|at|as|when|that|so|around|about|no|not|run|running|skip|skipping|ignore|exclude';
const TESTS = `(?:(?!(?:${NO_ADJECTIVE}) )[\\w-]{1,20},? ){0,4}tests?(?: cases?| coverage| suite)?`;
const PURPOSE =
  '(?:for|that|which|covering|verifying|ensuring|checking|reproducing|proving|in `|with \\d|to (?:cover|verify|prove|ensure|check|catch|confirm|guard|prevent|reproduce|validate|make sure|lock|pin|`))';
/** "test" must be the thing added, and not a word in front of it, as in "a test script". */
const ENDS_THERE = `(?=$|[.,;:!)]| [(\`—–-]| ${PURPOSE}| (?:and|too|as well)\\b)`;
const AUTHOR = "(?:(?:i|we)(?:'ve| have)? |this (?:pr |pull request |change |commit |patch )?)?(?:also |then )?";
const WORK =
  '(?:fix|clos|resolv|updat|chang|remov|handl|mov|renam|implement|replac|correct|refactor|guard|add|us|switch|simplif)(?:e?s|e?d|ies|ied)|makes|made|keeps|kept';
/** The sentence starts with its author, or with other work of theirs: "Fixed the loop and added…". */
const OPENING = `^[^\\p{L}\\d\`]*(?:${AUTHOR}(?:${WORK})\\b[^;]{0,200}?(?: and|[,;]) )?${AUTHOR}`;
const claim = (source: string): RegExp => new RegExp(source, 'iu');

const CLAIMS = [
  claim(`${OPENING}(?:added(?:(?:/| or | and )updated)?|adds|wrote|written|created|implemented) ${TESTS}${ENDS_THERE}`),
  claim(`^this (?:pr|pull request|change|commit|patch) (?:also )?(?:includes|comes with) ${TESTS}${ENDS_THERE}`),
  claim(
    `^\\W*${TESTS}(?: for the changes?)?:? (?:(?:was|were|has been|have been) )?(?:also )?(?:added(?:/updated)?|included)(?=$|[.!]| (?:for|covering|to cover)\\b| in \`)`,
  ),
  claim('\\b(?:covered|verified|tested) (?:by|with) (?:a |the )?new (?:regression |unit |integration )?tests?\\b'),
];
/** As in a commit message; outside a list it is more often a template's instruction. */
const LISTED_CLAIM = claim(`^add ${TESTS}${ENDS_THERE}`);

const PLANNED_OR_DENIED = /\b(?:not|never|will|would|should|could|may|might|must|once|until|unless)\b|n't\b|'ll\b/i;
const CONDITIONAL =
  /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant)\b|\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b|\bn\/a\b|\bnot (?:needed|applicable|required|necessary)\b|\?/i;
const SOMEWHERE_ELSE =
  /\b(?:follow-?up|later|separate(?:ly)?|previous|earlier|upstream|downstream|another|repo(?:sitory)?|next pr|temporar\w+|removed|reverted|but)\b|\b(?:in|by|to) (?:pr |commit )?(?:[\w./-]*#\d|https?:|[0-9a-f]{7,}\b)/i;
/** A release note or a list of merged commits ends each line with where it came from. */
const LOG_ENTRY = /\((?:#\d+|[0-9a-f]{7,40})\)\.?$| by @[\w-]+ in /;
const TEST_PATH = /(?<=\b(?:added|adds|created) )`[^`\s]*(?:test|spec)[^`\s]*\.\w+`/gi;

const DOCS = '(?:docs?|documentation)';
const DOCS_ONLY = claim(
  `^\\W*(?:no functional changes?, )?(?:(?:this|it)(?: pr| change| patch)?(?: is|'s)? (?:a |an )?)?` +
    `(?:${DOCS}(?: changes?| updates?)?[ -]only(?: (?:change|update|pr|fix|patch)s?)?|only (?:changes|touches|updates) (?:the )?${DOCS}|only ${DOCS} (?:changes?|changed))` +
    '(?=$|[.,;:!]| [(—–-])',
);
const NO_CODE = /^\W*no (?:source )?code (?:changes|(?:was |is )?(?:changed|touched))[.!]?$/i;

function withoutQuotations(text: string): string {
  return text.replace(/`[^`]*`/g, '`…`').replace(/["“][^"“”]*["”]/g, '"…"');
}

function claimsTests({ text, block, elsewhere }: Statement): boolean {
  if (elsewhere || block.kind === 'row' || !/test|spec/i.test(text) || LOG_ENTRY.test(text)) return false;
  const plain = withoutQuotations(text.replace(TEST_PATH, 'tests'));
  const match = [...CLAIMS, ...(block.kind === 'item' ? [LISTED_CLAIM] : [])]
    .map((pattern) => pattern.exec(plain))
    .find(Boolean);
  if (!match) return false;
  const end = match.index + match[0].length;
  const [before, after] = [plain.slice(0, end), plain.slice(end).split(';')[0] ?? ''];
  // In prose, "a test that fails if…" describes the test; in a box, any "if" is the template's.
  const isConditional = CONDITIONAL.test(plain) || (block.checked === true && /\bif\b|\(for /i.test(plain));
  return !PLANNED_OR_DENIED.test(before) && !isConditional && !SOMEWHERE_ELSE.test(after);
}

export function findTestClaim(statements: Statement[]): Statement | undefined {
  const claims = statements.filter(claimsTests);
  return claims.find(({ bareBox }) => !bareBox) ?? claims[0];
}

/** "No code changes" is the claim only in a change that calls itself docs; in a feature it is news for its callers. */
export function findDocsOnlyClaim(statements: Statement[], isCalledDocs: boolean): Statement | undefined {
  return statements.find(({ text, elsewhere, block }) => {
    // One item of a list may speak of one part of the change.
    if (elsewhere || (block.kind !== 'paragraph' && !block.checked) || CONDITIONAL.test(text)) return false;
    return DOCS_ONLY.test(text) || (isCalledDocs && NO_CODE.test(text));
  });
}
