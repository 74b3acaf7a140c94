import { parsePullRequestTitle } from '../../../classify/title.js';
import type { Block, Document } from '../../../markdown/document.js';
import { phrases, wording } from '../../../text/wordings.js';
import type { Case } from '../case.js';
import type { Statement } from '../description/statements.js';
import { FEW_LINES } from '../diff/logic.js';
import { ownWords } from './words.js';

// Sentences that sound like claims and are none: conditions, work done elsewhere, and instructions to the reader.

const CONDITIONAL = phrases(
  {
    pattern: /\b(?:if|where|when|as) (?:needed|applicable|appropriate|necessary|required|possible|relevant|any)\b/,
    example: 'Added tests where needed',
  },
  {
    pattern: /\bor (?:not|no|none|explain\w*|justif\w+|this|the change|they|existing|are|is)\b/,
    example: 'Added tests, or explained why not',
  },
  { pattern: /\b(?:n\/a|not (?:needed|applicable|required|necessary))\b/, example: 'Tests added: N/A' },
  { pattern: /: (?:no|none)\W*$/, example: 'Tests added: none' },
  { pattern: /\?/, example: 'Tests added?' },
  { pattern: /(?:[❌✗✘]|:x:)\W*$/u, example: 'Tests added ❌' },
);
/** These make a ticked box conditional. They do not count in prose, where "a test that fails if…" describes the test. */
const BOX_CONDITION = phrases(
  { pattern: /\b(?:if|unless|when|where)\b/, example: 'Tests added when logic changes' },
  {
    pattern: /\b(?:any|necessary|relevant|appropriate) (?:\S+ ){0,2}(?:tests?|doc\w*|change\w+|readme|migrations?)\b/,
    example: 'Updated any necessary docs',
  },
);
/** The brackets that end a box, such as "(for bug fixes)". An author who ticks the box says that it applies. */
const SCOPE = /\s*(?:\([^()]*\)|\[[^[\]]*\])\W*$/;
const OPTIONAL_SCOPE = wording(/\b(?:if|unless|when|where|optional)\b/i, '(if logic changed)');
/** A remark in brackets that takes back the ticked box before it. */
const WITHDRAWS = phrases(
  {
    pattern: /^\W*(?:or|no|none|not|n\/?a|nothing|existing|already|will|todo)\b/,
    example: '(existing tests cover it)',
  },
  { pattern: /\b(?:n\/a|not (?:needed|applicable))\b/, example: '(docs only, so not needed)' },
);

const OTHER_WORK = phrases(
  {
    pattern: /\b(?:follow[- ]?ups?|later|separately|upstream|downstream|temporar\w+)\b/,
    example: 'Tests are added in a follow-up.',
  },
  {
    pattern:
      /\b(?:separate|previous|earlier|another|next|other|companion|parent|base) (?:prs?|pull|commit|change|branch)/,
    example: 'The previous PR added the tests.',
  },
  { pattern: /\b(?:in|to) (?:the|a|our) (?:\S+ ){0,2}repo(?:sitory)?\b/, example: 'Added tests in the e2e repo.' },
  {
    pattern: /\b(?:in|by|to|from|see|via):? (?:pr |commit )?(?:[\w./-]*#\d|https?:|(?=\d*[a-f])[0-9a-f]{7,}\b|v\d)/,
    example: 'Tests were added in #41.',
  },
  { pattern: /\b(?:in|since) (?:\w+ )?\d+\.\d/, example: '`strict` was added in Python 3.10.' },
  { pattern: /[—–-] #\d+/, example: 'Added tests - #41' },
  {
    pattern: /\b(?:then|but|and|since) (?:\w+ )?(?:reverted|(?:removed|dropped|deleted|took) (?:it|them))/,
    example: 'I added a test and then removed it.',
  },
  {
    pattern: /\b(?:not (?:\w+ )?(?:committed|included|pushed)|to commit\b)/,
    example: 'I wrote a test that is too slow to commit.',
  },
  { pattern: /\b(?:throwaway|scratch)\b/, example: 'I wrote a throwaway test.' },
);
/** A line of quoted release notes, or of a list of merged commits. */
const LOG_ENTRY = [
  wording(/\((?:#\d+|[0-9a-f]{7,40})\)\.?$/, 'Add tests for the cart (#41)'),
  wording(/ by @[\w-]+ in /, 'Add tests by @contributor in #41'),
  wording(/^(?:#\d+ )?`?[0-9a-f]{7,40}\b/, '3f9a1c2 Add tests for the cart'),
];
const RELEASE_OR_UPDATE = phrases(
  {
    pattern: /^(?:\w+(?:\(.*\))?: )?(?:version packages|(?:prepare |publish )?release\b|bump\b|v?\d+\.\d+)/,
    example: 'chore: release 2.1',
  },
  { pattern: /^\w+\((?:deps|deps-dev|release)\)/, example: 'chore(deps): refresh the lockfile' },
  { pattern: /\b(?:update|upgrade|bump) .{1,100} to v?\d/, example: 'Update zod to v4' },
);

/** "Add a test" is how a commit tells of its work, but also how a reader is told what to do. */
const COMMAND = wording(/^\W*(?:add|create|write|update|include)\b/i, 'Add a test');
const TO_THE_READER = /\b(?:you|your)\b/i;
const INSTRUCTIONS = wording(/\b(?:reproduc\w+|how to|steps|usage|to ?do|before merg\w+)\b/i, 'Steps to reproduce');
const CHECKLIST = /\bchecklist\b/i;
const DONE = /^[✅✔✓☑]/u;

/** A revert, a release and a dependency update describe work that was done elsewhere. */
export function retellsOtherWork({ title, logicLines, isRevert }: Case): boolean {
  return isRevert || (RELEASE_OR_UPDATE.test(title) && logicLines <= FEW_LINES);
}

/** Splits "Added tests (for fixes)" into the claim and its scope. */
export function splitScope({ text, block }: Statement): [line: string, scope: string] {
  const scope = (block.checked && SCOPE.exec(text)?.[0]) || '';
  return scope && !WITHDRAWS.test(scope) ? [text.slice(0, -scope.length), scope] : [text, ''];
}

/** People also tick a box to say that it asks nothing of them: "(if needed)", or "(for fixes)" on a chore. */
export function mayNotApply(scope: string, title: string): boolean {
  const type = parsePullRequestTitle(title)?.type ?? 'fix';
  if (/^\W*(?:only )?for\b/i.test(scope) && type !== 'fix' && type !== 'feat') return true;
  return CONDITIONAL.test(scope) || OPTIONAL_SCOPE.test(scope);
}

export function isAboutThisChange(statement: Statement): boolean {
  const { text, block, elsewhere } = statement;
  if (elsewhere || LOG_ENTRY.some((entry) => entry.test(block.text.slice(0, 60)) || entry.test(text))) return false;
  const [line, scope] = splitScope(statement);
  const own = ownWords(line);
  if (CONDITIONAL.test(own) || OTHER_WORK.test(ownWords(text))) return false;
  if (!block.checked) return !tellsTheReader(own);
  return !(BOX_CONDITION.test(own) || (!scope && WITHDRAWS.test(SCOPE.exec(own)?.[0] ?? '')));
}

/** "Add tests for your change". */
const tellsTheReader = (sentence: string): boolean => COMMAND.test(sentence) && TO_THE_READER.test(sentence);

/** The items, without boxes, that tell what someone should do: steps, a checklist's lines, and those under an empty box. */
export function instructionsIn({ blocks }: Document, headings: Map<Block, string>): Set<Block> {
  const instructions = new Set<Block>();
  let leadIn = '';
  let emptyBox: Block | undefined;
  for (const block of blocks) {
    const { kind, text, checked, depth = 0 } = block;
    if (kind !== 'item') leadIn = kind === 'paragraph' && text.endsWith(':') ? text.slice(-200) : '';
    if (depth <= (emptyBox?.depth ?? 0)) emptyBox = undefined;
    if (checked === false) emptyBox ??= block;
    if (kind !== 'item' || checked !== undefined) continue;
    const above = `${headings.get(block) ?? ''} ${leadIn}`;
    const isStep = INSTRUCTIONS.test(above) && COMMAND.test(text);
    // People delete the box of a line that does not apply.
    const isUnticked = CHECKLIST.test(above) && !DONE.test(text);
    if (emptyBox || isStep || isUnticked) instructions.add(block);
  }
  return instructions;
}
