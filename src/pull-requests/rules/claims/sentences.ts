import { parsePullRequestTitle } from '../../../classify/title.js';
import type { Block } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';
import type { Case } from '../case.js';
import { isAsserted, type Statement, sentencesOf, wordCount } from '../description/statements.js';
import { FEW_LINES } from '../diff/logic.js';
import { actionsIn } from './actions.js';
import type { ClaimSentence } from './kind.js';
import { instructionsIn, tellsTheReader } from './not-claims.js';
import { ownWords } from './words.js';

/** A table with such a column tells what was done. Others describe options, results or plans. */
const COLUMN_OF_CHANGES = /^(?:files?|paths?|changes?|what was done|summary of changes)$/i;
const PATH = /^`?[\w.-]+\/[\w./-]+\.\w+`?$/;
const YES = /^(?:yes\b|y$|✅|✔|👍|:white_check_mark:|:heavy_check_mark:|:\+1:|\[x\])/iu;

function statementsOfRow(statement: Statement, header: Block): Statement[] {
  const { block } = statement;
  const cells = block.cells ?? [];
  const [question = '', answer = ''] = cells;
  // "Tests added? | Yes" is a ticked box.
  if (cells.length === 2 && YES.test(answer))
    return [{ ...statement, block: { ...block, checked: true }, bareBox: true, text: question.replace(/\?$/, '') }];
  const listsChanges = header.cells?.some((cell) => COLUMN_OF_CHANGES.test(cell)) || PATH.test(question);
  if (block === header || !listsChanges) return [];
  const sentences = cells.slice(1).flatMap((cell) => sentencesOf({ ...block, text: cell }));
  return sentences.map((text) => ({ ...statement, text: `${question}: ${text}` }));
}

/** What the cells of the description's tables assert. */
function statementsInTables({ document, statements }: Case): Statement[] {
  const ofRow = new Map(statements.map((statement) => [statement.block, statement]));
  let header: Block | undefined;
  return document.blocks.flatMap((block) => {
    header = block.kind === 'row' ? (header ?? block) : undefined;
    const statement = ofRow.get(block);
    return header && statement ? statementsOfRow(statement, header) : [];
  });
}

const CONDITIONAL = anyOf(
  /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant|any)\b/, // if needed
  /\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b/, // added, or not needed
  /\bn\/a\b|\bnot (?:needed|applicable|required|necessary)\b|: (?:no|none)\W*$/, // Tests added: none
  /\?/,
  /(?:[❌✗✘]|:x:)\W*$/u, // Tests added ❌
);
/** In prose, "a test that fails if…" describes the test. In a box, such words are the template's. */
const BOX_CONDITION = anyOf(
  /\b(?:if|unless|when|where)\b/, // Tests added when logic changes
  /\b(?:any|necessary|relevant|appropriate) (?:\S+ ){0,2}(?:tests?|doc\w*|change\w+|readme|migrations?)\b/, // any necessary docs
);
/** "(for bug fixes)" says whom a box is for. Whoever ticks it has said that it is for them. */
const SCOPE = /\s*(?:\([^()]*\)|\[[^[\]]*\])\W*$/;
/** In brackets, this is the author's answer to the box, or another way to earn the tick. */
const WITHDRAWS =
  /^\W*(?:or|no|none|not|n\/?a|nothing|existing|already|will|todo)\b|\bn\/a\b|\bnot (?:needed|applicable)/i;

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

/** A ticked box without its scope, and the scope. */
function splitScope({ text, block }: Statement): [line: string, scope: string] {
  const scope = (block.checked && SCOPE.exec(text)?.[0]) || '';
  return scope && !WITHDRAWS.test(scope) ? [text.slice(0, -scope.length), scope] : [text, ''];
}

/** People also tick a box to say that it asks nothing of them: "(if needed)", or "(for fixes)" on a chore. */
function mayNotApply(scope: string, title: string): boolean {
  const type = parsePullRequestTitle(title)?.type ?? 'fix';
  if (/^\W*(?:only )?for\b/i.test(scope) && type !== 'fix' && type !== 'feat') return true;
  return CONDITIONAL.test(scope) || /\b(?:if|unless|when|where|optional)\b/i.test(scope);
}

function isAboutThisChange(statement: Statement): boolean {
  const { text, block, elsewhere } = statement;
  if (elsewhere || LOG_ENTRY.test(block.text.slice(0, 60)) || LOG_ENTRY.test(text)) return false;
  const [line, scope] = splitScope(statement);
  const own = ownWords(line);
  if (CONDITIONAL.test(own) || OTHER_WORK.test(ownWords(text))) return false;
  if (!block.checked) return !tellsTheReader(own);
  return !(BOX_CONDITION.test(own) || (!scope && WITHDRAWS.test(SCOPE.exec(own)?.[0] ?? '')));
}

/** "Added tests:" above a list is read as a heading, and asserts as much as a sentence. */
function labelsOf({ document, statements }: Case): Statement[] {
  const firstOf = new Map<Block, Statement>(statements.toReversed().map((statement) => [statement.block, statement]));
  return document.sections.flatMap(({ title, printed, blocks: [first] }) => {
    const below = first && isAsserted(first) && firstOf.get(first);
    const isAnswered = below && first.kind !== 'row' && !ANSWERS_NO.test(below.text) && isAboutThisChange(below);
    // A template's heading asks a question, and only "yes" makes it the author's word.
    if (printed && !ANSWERS_YES.test(first?.text ?? '')) return [];
    return isAnswered && title.length < MAX_LABEL_CHARS && wordCount(title) > 1 && !first.checked
      ? [{ ...below, text: title }]
      : [];
  });
}

/** The sentences that speak of this change, without conditions, each with what it says was done. */
export function assertionsOf(subject: Case): ClaimSentence[] {
  if (retellsOtherWork(subject)) return [];
  const { document, statements } = subject;
  // Sections come outermost first, so the nearest heading is the one that stays.
  const headings = new Map(document.sections.flatMap(({ heading, blocks }) => blocks.map((block) => [block, heading])));
  const inline = document.sections.filter(({ line, blocks, printed }) => blocks[0]?.line === line && !printed);
  const labels = new Map(inline.map(({ title, blocks }) => [blocks[0], title]));
  const instructions = instructionsIn(document, headings);
  const prose = statements.filter(({ block }) => block.kind !== 'row' && !instructions.has(block));
  return [...prose, ...labelsOf(subject), ...statementsInTables(subject)].filter(isAboutThisChange).map((statement) => {
    const [line, scope] = splitScope(statement);
    const { text, block } = statement;
    const label = block.text.startsWith(text) ? labels.get(block) : undefined;
    return {
      ...statement,
      labelled: label ? `${label}: ${text}` : text,
      actions: actionsIn(line),
      heading: headings.get(block) ?? '',
      isConditional: mayNotApply(scope, subject.title),
    };
  });
}
