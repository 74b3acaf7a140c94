import type { Block } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';
import type { Case } from '../case.js';
import { isAsserted, type Statement, wordCount } from '../description/statements.js';
import { FEW_LINES } from '../diff/logic.js';
import { actionsIn } from './actions.js';
import type { Assertion } from './kind.js';
import { ownWords } from './words.js';

const CONDITIONAL = anyOf(
  /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant|any)\b/, // if needed
  /\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b/, // added, or not needed
  /\bn\/a\b|\bnot (?:needed|applicable|required|necessary)\b|: (?:no|none)\W*$/, // Tests added: none
  /\?/,
);
/** In prose, "a test that fails if…" describes the test. In a box, such words are the template's. */
const BOX_CONDITION = /\b(?:if|unless|when|where|any|necessary|relevant|appropriate)\b|\(for /i;

const OTHER_WORK = anyOf(
  /\b(?:follow[- ]?ups?|later|separately|upstream|downstream|temporar\w+)\b/, // in a follow-up
  /\b(?:separate|previous|earlier|another|next|other|companion|parent|base) (?:prs?|pull|commit|change|branch)/,
  /\b(?:in|to) (?:the|a|our) (?:\S+ ){0,2}repo(?:sitory)?\b/, // in the e2e repo
  /\b(?:in|by|to|from|see|via):? (?:pr |commit )?(?:[\w./-]*#\d|https?:|(?=\d*[a-f])[0-9a-f]{7,}\b|v\d)/, // in #41
  /\b(?:in|since) (?:\w+ )?\d+\.\d|[—–-] #\d+/, // added in NumPy 1.22
  /\b(?:then|but|and|since) (?:\w+ )?(?:reverted|(?:removed|dropped|deleted|took) (?:it|them))/, // and took it out
  /\bnot (?:\w+ )?(?:committed|included|pushed)|\bto commit\b|\b(?:throwaway|scratch)\b/, // too flaky to commit
);
/** A line of a release note, or of a list of merged commits, says where it came from. */
const LOG_ENTRY = /\((?:#\d+|[0-9a-f]{7,40})\)\.?$| by @[\w-]+ in |^(?:#\d+ )?`?[0-9a-f]{7,40}\b/;
const RELEASE_OR_UPDATE = anyOf(
  /^(?:\w+(?:\(.*\))?: )?(?:version packages|(?:prepare |publish )?release\b|bump\b|v?\d+\.\d+)/, // chore: release 2.1
  /^\w+\((?:deps|deps-dev|release)\)/, // chore(deps): update zod
  /\b(?:update|upgrade|bump) .{1,100} to v?\d/, // Update zod to v4
);
const MAX_LABEL_CHARS = 200;
const ANSWERS_YES = /^\W*yes\b/i;
const ANSWERS_NO = /^\W*(?:no|none|not|n\/a|nothing|existing)\b/i;

/** A revert, a release and a dependency update describe work that was done elsewhere. */
export function retellsOtherWork({ title, logicLines, isRevert }: Case): boolean {
  return isRevert || (RELEASE_OR_UPDATE.test(title) && logicLines <= FEW_LINES);
}

function isAboutThisChange({ text, block, elsewhere }: Statement): boolean {
  if (elsewhere || block.kind === 'row' || LOG_ENTRY.test(block.text.slice(0, 60)) || LOG_ENTRY.test(text))
    return false;
  const own = ownWords(text);
  return !CONDITIONAL.test(own) && !OTHER_WORK.test(own) && !(block.checked && BOX_CONDITION.test(own));
}

/** "Added tests:" above a list is read as a heading, and asserts as much as a sentence. */
function labelsOf({ document, statements }: Case): Statement[] {
  const firstOf = new Map<Block, Statement>(statements.toReversed().map((statement) => [statement.block, statement]));
  return document.sections.flatMap(({ title, printed, blocks: [first] }) => {
    const below = first && isAsserted(first) && firstOf.get(first);
    const isAnswered = below && !ANSWERS_NO.test(below.text) && isAboutThisChange(below);
    // A template's heading asks a question, and only "yes" makes it the author's word.
    if (printed && !ANSWERS_YES.test(first?.text ?? '')) return [];
    return isAnswered && title.length < MAX_LABEL_CHARS && wordCount(title) > 1 && !first.checked
      ? [{ ...below, text: title }]
      : [];
  });
}

/** The sentences that speak of this change, without conditions, each with what it says was done. */
export function assertionsOf(subject: Case): Assertion[] {
  if (retellsOtherWork(subject)) return [];
  return [...subject.statements, ...labelsOf(subject)]
    .filter(isAboutThisChange)
    .map((statement) => ({ ...statement, actions: actionsIn(statement.text) }));
}
