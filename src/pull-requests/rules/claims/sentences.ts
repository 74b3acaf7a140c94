import type { Block } from '../../../markdown/document.js';
import { wording } from '../../../text/wordings.js';
import type { Case } from '../case.js';
import { isAsserted, type Statement, sentencesOf, wordCount } from '../description/statements.js';
import { actionsIn } from './actions.js';
import type { ClaimSentence } from './kind.js';
import { instructionsIn, isAboutThisChange, mayNotApply, retellsOtherWork, splitScope } from './not-claims.js';

/** A table with such a column tells what was done. Others describe options, results or plans. */
const COLUMN_OF_CHANGES = wording(/^(?:files?|paths?|changes?|what was done|summary of changes)$/i, 'What was done');
const PATH = /^`?[\w.-]+\/[\w./-]+\.\w+`?$/;
const YES = wording(/^(?:yes\b|y$|✅|✔|👍|:white_check_mark:|:heavy_check_mark:|:\+1:|\[x\])/iu, 'Yes');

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

const MAX_LABEL_CHARS = 200;
const ANSWERS_YES = /^\W*yes\b/i;
const ANSWERS_NO = wording(/^\W*(?:no|none|not|n\/a|nothing|existing)\b/i, 'None needed.');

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
export function claimSentencesOf(subject: Case): ClaimSentence[] {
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
