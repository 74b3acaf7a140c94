import type { Block, Document } from '../../../markdown/document.js';

/** "Add a test" is how a commit tells of its work, but also how a reader is told what to do. */
const COMMAND = /^\W*(?:add|create|write|update|include)\b/i;
const TO_THE_READER = /\b(?:you|your)\b/i;
const INSTRUCTIONS = /\b(?:reproduc\w+|how to|steps|usage|to ?do|before merg\w+)\b/i;
const CHECKLIST = /\bchecklist\b/i;
const DONE = /^[✅✔✓☑]/u;

/** "Add tests for your change". */
export const tellsTheReader = (sentence: string): boolean => COMMAND.test(sentence) && TO_THE_READER.test(sentence);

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
