import type { Statement } from './statements.js';

// A refuted claim blocks a pull request, so these take only wording that its author could not dispute.

const QUALIFIER =
  '(?:an?|the|some|two|three|four|five|several|\\d+|new|more|extra|additional|missing|comprehensive|thorough|extensive|corresponding|dedicated|targeted|focused|full|failing|automated|regression|unit|integration|e2e|end-to-end|snapshot|property|and)';
const TESTS = `(?:${QUALIFIER},? ){0,5}(?:tests?(?: cases?| coverage)?|specs)`;
/** "test" must be the thing added, and not a word in front of it, as in "a test script". */
const ENDS_THERE =
  '(?=$|[.,;:!)]| [(`—–-]| (?:for|to|that|which|in|and|with|so|as|too|around|of|cover\\w*|\\w+ing)\\b)';

const ADDED = new RegExp(
  `\\b(?:added|wrote|written|added/updated|added or updated|added and updated) ${TESTS}${ENDS_THERE}`,
  'i',
);
const ADDS = new RegExp(
  `(?:^|\\b(?:pr|change|commit|patch|this|it|also|and) )(?:adds|includes|comes with) ${TESTS}${ENDS_THERE}`,
  'i',
);
const WERE_ADDED = new RegExp(
  `^\\W*${TESTS}:? (?:(?:was|were|is|are|has been|have been) )?(?:also )?(?:added|written|included)\\b`,
  'i',
);
const COVERED_BY_NEW =
  /\b(?:covered|verified|tested) (?:by|with) (?:a |the )?new (?:regression |unit |integration )?tests?\b/i;
/** As in a commit message; outside a list it is more often a template's instruction. */
const LISTED_ADD = new RegExp(`^add ${TESTS}${ENDS_THERE}`, 'i');

const NEGATED_OR_PLANNED =
  /\b(?:no|not|never|without|neither|nor|none|nothing|cannot|unable|will|would|should|could|can|may|might|must|please|todo|once|until|unless|whether|ensure|make sure|already|previously|earlier|originally|recently|newly|last)\b|n't\b|'ll\b|#\d|\b(?:the|an?|any|those|these) $/i;
const CONDITIONAL =
  /\bif\b|\b(?:where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant)\b|\bor (?!updated\b)|\bn\/a\b|\?|: (?:no|none|0)\b/i;
const SOMEWHERE_ELSE =
  /\b(?:follow-?up|later|separate(?:ly)?|previous|earlier|upstream|downstream|another|other (?:pr|repo)|next pr|locally|manual(?:ly)?|temporar\w+|removed|reverted)\b|\b(?:in|by|to) (?:pr |commit )?(?:[\w./-]*#\d|https?:|[0-9a-f]{7,}\b)/i;
const DOCS_ONLY =
  /^\W*(?:(?:this|it)(?: pr| change| patch)?(?: is|'s) (?:a |an )?)?(?:(?:docs?|documentation)[ -]only(?: (?:change|update|pr|fix|patch)s?)?|only (?:changes|touches|updates) (?:the )?(?:docs|documentation)|only (?:docs|documentation) (?:changes?|changed)|no (?:source )?code (?:changes|(?:was |is )?(?:changed|touched)))(?=$|[.,;:!]| [(—–-])/i;

function withoutQuotations(text: string): string {
  return text.replace(/`[^`]*`/g, '`…`').replace(/["“][^"“”]*["”]/g, '"…"');
}

function claimsTests({ text, block, elsewhere }: Statement): boolean {
  if (elsewhere || block.kind === 'row' || !/test|specs/i.test(text)) return false;
  const plain = withoutQuotations(text);
  const patterns = [ADDED, ADDS, WERE_ADDED, COVERED_BY_NEW, ...(block.kind === 'item' ? [LISTED_ADD] : [])];
  const match = patterns.map((pattern) => pattern.exec(plain)).find(Boolean);
  if (!match) return false;
  const after = plain.slice(match.index);
  // In prose, "a test that fails if…" describes the test; in a box, any condition is the template's.
  const condition = block.checked
    ? plain
    : plain.replace(/\b(?:that|which|for|to|covering)\b(?!.*\bif (?:needed|applicable|necessary)).*/i, '');
  const clause =
    plain
      .slice(0, match.index)
      .split(/[;—]|, (?:and|so) /)
      .at(-1) ?? '';
  return !NEGATED_OR_PLANNED.test(clause) && !CONDITIONAL.test(condition) && !SOMEWHERE_ELSE.test(after);
}

export function findTestClaim(statements: Statement[]): Statement | undefined {
  const claims = statements.filter(claimsTests);
  return claims.find(({ bareBox }) => !bareBox) ?? claims[0];
}

export function findDocsOnlyClaim(statements: Statement[]): Statement | undefined {
  const isClaim = ({ text, elsewhere }: Statement): boolean =>
    !elsewhere && DOCS_ONLY.test(text) && !CONDITIONAL.test(text);
  // One item of a list may speak of one part of the change.
  return statements.find(
    (statement) => isClaim(statement) && (statement.block.kind === 'paragraph' || statement.block.checked),
  );
}
