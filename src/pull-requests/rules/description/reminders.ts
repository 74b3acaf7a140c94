import type { Block, Document } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';

/** It speaks to the author, so the list below it is advice. */
const REMINDS = anyOf(
  /\b(?:make|be) sure\b.{0,40}\b(?:you|your|to|following)\b|\b(?:ensure|check|confirm|verify) (?:that )?(?:you|your)\b/, // make sure that you have:
  /\bbefore (?:you )?(?:submit|open|send|request|creat|ask)\w*\b/, // Before submitting this PR
  /\b(?:have|did) you\b|\b(?:remember|don't forget|do not forget) to\b/, // Have you:
  /\b(?:prs?|pull requests?|contributions?|contributors?) (?:should|must)\b/, // Every PR should have:
);
const SPEAKS_OF_SELF = /\b(?:i|i've)\b/i;

const isReminder = (text: string): boolean => REMINDS.test(text.slice(-200)) && !SPEAKS_OF_SELF.test(text);

/** The items, without boxes, of the lists that tell an author what to do. They need no template to be recognised. */
export function remindersIn({ blocks, sections }: Document): Set<Block> {
  const underHeading = new Set(sections.filter(({ title }) => isReminder(title)).map((section) => section.blocks[0]));
  const opensSection = new Set(sections.map((section) => section.blocks[0]));
  const reminders = new Set<Block>();
  let isAdvice = false;
  for (const block of blocks) {
    if (opensSection.has(block)) isAdvice = underHeading.has(block);
    if (block.kind !== 'item') isAdvice = block.kind === 'paragraph' && isReminder(block.text);
    else if (isAdvice && block.checked === undefined) reminders.add(block);
  }
  return reminders;
}
