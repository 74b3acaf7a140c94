import type { Block } from '../../../markdown/document.js';
import type { Case } from '../case.js';
import { type Statement, sentencesOf } from '../description/statements.js';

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
export function statementsInTables({ document, statements }: Case): Statement[] {
  const ofRow = new Map(statements.map((statement) => [statement.block, statement]));
  let header: Block | undefined;
  return document.blocks.flatMap((block) => {
    header = block.kind === 'row' ? (header ?? block) : undefined;
    const statement = ofRow.get(block);
    return header && statement ? statementsOfRow(statement, header) : [];
  });
}
