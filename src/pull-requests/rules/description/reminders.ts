import type { Block, Document } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';

/** It speaks to the author, so the list below it is advice. */
const REMINDS = anyOf(
  /(?:^\W*|please |, )(?:make sure|be sure|ensure|confirm|remember|don't forget|do not forget)\b.{0,60}$/, // Please make sure that:
  /\bbefore (?:you )?(?:submit|open|send|request|creat|ask)\w* ?(?:$|[,:]|(?:a|the|this|your|for) (?:pr|pull|review))/, // Before submitting this PR
  /\b(?:have|did) you\b|\b(?:check|verify) (?:that )?your?\b/, // Have you:
  /\b(?:prs?|pull requests?|contributions?|contributors?) (?:should|must)\b/, // Every PR should have:
  /^\W*(?:an? )?good (?:prs?|pull requests?)\b|^\W*reviewers?,|\bchecklist for\b/, // A good pull request:
);
const SPEAKS_OF_SELF = /\b(?:i|we)\b/i;

const isReminder = (text: string): boolean => REMINDS.test(text.slice(-200)) && !SPEAKS_OF_SELF.test(text);

/** The items, without boxes, of the lists that tell an author what to do. They need no template to be recognised. */
export function remindersIn({ blocks, sections }: Document): Set<Block> {
  const underHeading = new Set(sections.filter(({ title }) => isReminder(title)).map((section) => section.blocks[0]));
  const opensSection = new Set(sections.map((section) => section.blocks[0]));
  const reminders = new Set<Block>();
  let isAdvice = false;
  for (const block of blocks) {
    if (opensSection.has(block)) isAdvice = underHeading.has(block);
    if (block.kind !== 'item')
      isAdvice = block.kind === 'paragraph' && !block.text.endsWith('.') && isReminder(block.text);
    else if (isAdvice && block.checked === undefined) reminders.add(block);
  }
  return reminders;
}
