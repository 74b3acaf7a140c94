import { type Block, type Document, parseDocument } from '../../../markdown/document.js';
import { memoised } from '../../../text/memo.js';
import { anyOf } from '../../../text/patterns.js';
import { normaliseText, withPlainSpaces } from '../../../text/text.js';
import { anyWording, phrases } from '../../../text/wordings.js';
import { type Template, toTemplate, withoutTemplates } from './template.js';

const LINE_START = /^([ \t]*)((?:[-*+]|\d{1,3}[.)])[ \t]*)?/;
/** What people write in place of a checkbox. A link, a footnote and a tag such as `[CI]` do not match. */
const MARK = anyWording(
  { pattern: /\[[ \t]{0,3}(?:[xyov]|n\/?a|no?|yes)?[ \t]{0,3}\](?![([:])/u, example: '[x] Added tests' },
  { pattern: /\[[ \t]{0,3}[^\p{L}\d\s[\]]{1,3}[ \t]{0,3}\](?![([:])/u, example: '[/] Added tests' },
  { pattern: /[☐⬜⬛◻□🔲🔳➖⏳🚧]\uFE0F?/u, example: '☐ Added tests' },
  {
    pattern: /:(?:\w+_square(?:_button)?|heavy_minus_sign|hourglass|construction):/,
    example: ':white_large_square: Added tests',
  },
  // A cross before a command is no box: it says that the command failed.
  { pattern: /[❌❎✗✘✖🚫⛔🔴]\uFE0F?(?![ \t]*`)/u, example: '❌ Added tests' },
  {
    pattern: /:(?:x|heavy_multiplication_x|negative_squared_cross_mark|no_entry(?:_sign)?):(?![ \t]*`)/,
    example: ':x: Added tests',
  },
);
const BOX = new RegExp(`${LINE_START.source}(${MARK.source})[ \\t]*(?=\\S)`, 'gimu');

/**
 * Rewrites every kind of box as Markdown's own, so that each is an item. Only `[x]` is ticked.
 *
 * @example
 * withPlainBoxes('- [/] Added tests') // '- [ ] Added tests'
 */
function withPlainBoxes(body: string): string {
  return body.replace(
    BOX,
    (_, indent: string, bullet = '-', mark: string) =>
      `${indent}${bullet.trim()} [${mark.toLowerCase() === '[x]' ? 'x' : ' '}] `,
  );
}

const CODE = anyOf(/```[\s\S]*?(?:```|$)/, /~~~[\s\S]*?(?:~~~|$)/, /`[^`\n]*`/);
const STRUCK_OUT = anyWording(
  { pattern: /~~(?=\S)(?:[^~\n]|~(?!~)|\n(?!\s*\n))*~~/, example: '~~Added tests~~' },
  // Not the tildes of "~4 ms to ~2 ms".
  { pattern: /(?<![\w~])~(?=[^\s/])(?:[^~\n]|\n(?!\s*\n))*(?<=\S)~(?![\w~/])/, example: '~Added tests~' },
  {
    pattern: /<(?:s|del|strike)>(?:(?!<\/?(?:s|del|strike)>)[\s\S])*<\/(?:s|del|strike)>/,
    example: '<del>Added tests</del>',
  },
);
const CODE_OR_STRUCK_OUT = new RegExp(`(${CODE.source})|${STRUCK_OUT.source}`, 'gi');

/** What an author strikes out is withdrawn, as a claim and as evidence. */
function withoutStruckOut(body: string): string {
  return body.replace(CODE_OR_STRUCK_OUT, '$1');
}

/** A template's line to the author. The list below it is advice, and not what the author did. */
const REMINDS = phrases(
  {
    pattern: /(?:^\W*|please |, )(?:make sure|be sure|ensure|confirm|remember|don't forget|do not forget)\b.{0,60}$/,
    example: 'Please make sure that:',
  },
  {
    pattern:
      /\bbefore (?:you )?(?:submit|open|send|request|creat|ask)\w* ?(?:$|[,:]|(?:a|the|this|your|for) (?:pr|pull|review))/,
    example: 'Before submitting this PR',
  },
  { pattern: /\b(?:have|did) you\b/, example: 'Have you:' },
  { pattern: /\b(?:check|verify) (?:that )?your?\b/, example: 'Check that your change has:' },
  {
    pattern: /\b(?:prs?|pull requests?|contributions?|contributors?) (?:should|must)\b/,
    example: 'Every PR should have:',
  },
  { pattern: /^\W*(?:(?:an? )?good (?:prs?|pull requests?)\b|reviewers?,)/, example: 'A good pull request:' },
  { pattern: /\bchecklist for\b/, example: 'Checklist for authors' },
);
const SPEAKS_OF_SELF = /\b(?:i|we)\b/i;

const isReminder = (text: string): boolean => REMINDS.test(text.slice(-200)) && !SPEAKS_OF_SELF.test(text);

/** The items, without boxes, of the lists that tell an author what to do. They need no template to be recognised. */
function remindersIn({ blocks, sections }: Document): Set<Block> {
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

function parse(text: string): Document {
  return parseDocument(withoutStruckOut(withPlainBoxes(withPlainSpaces(normaliseText(text)))));
}

export const readTemplates = memoised((texts: readonly string[]): Template[] => texts.map(parse).map(toTemplate));

/** The parser takes `TODO: …` for a heading. The text under it is a placeholder. */
function todosIn({ sections }: Document): Block[] {
  return sections.filter(({ heading }) => /^(?:todo|tbd|fixme)$/.test(heading)).flatMap(({ blocks }) => blocks);
}

function without({ blocks, sections }: Document, unwanted: Set<Block>): Document {
  const keep = (list: Block[]): Block[] => list.filter((block) => !unwanted.has(block));
  return { blocks: keep(blocks), sections: sections.map((section) => ({ ...section, blocks: keep(section.blocks) })) };
}

/** What the author says: the body without a template's prose, reminders, placeholders and struck-out text. */
export function readDescription(body: string, templates: readonly Template[] = []): Document {
  const document = parse(body);
  return withoutTemplates(without(document, new Set([...todosIn(document), ...remindersIn(document)])), templates);
}
