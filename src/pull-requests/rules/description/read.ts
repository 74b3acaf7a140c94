import { type Block, type Document, parseDocument } from '../../../markdown/document.js';
import { memoised } from '../../../text/memo.js';
import { anyOf } from '../../../text/patterns.js';
import { normaliseText, withPlainSpaces } from '../../../text/text.js';
import { type Template, toTemplate, withoutTemplates } from './template.js';

const LINE_START = /^([ \t]*)((?:[-*+]|\d{1,3}[.)])[ \t]*)?/;
/** What people put where a box belongs. A link, a footnote and a tag such as `[CI]` are none of these. */
const MARK = anyOf(
  /\[[ \t]{0,3}(?:[^\p{L}\d\s[\]]{1,3}|[xyov]|n\/?a|no?|yes)?[ \t]{0,3}\](?![([:])/u, // [x], [], [/], [N/A]
  /[☐⬜⬛◻□🔲🔳➖⏳🚧]\uFE0F?|:(?:\w+_square(?:_button)?|heavy_minus_sign|hourglass|construction):/u, // empty, or not yet
  /(?:[❌❎✗✘✖🚫⛔🔴]\uFE0F?|:(?:x|heavy_multiplication_x|negative_squared_cross_mark|no_entry(?:_sign)?):)(?![ \t]*`)/u, // a cross, but for one that reports a failed command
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
const STRUCK_OUT = anyOf(
  /~~(?=\S)(?:[^~\n]|~(?!~)|\n(?!\s*\n))*~~/, // ~~text~~
  /(?<![\w~])~(?=[^\s/])(?:[^~\n]|\n(?!\s*\n))*(?<=\S)~(?![\w~/])/, // ~text~, but not "~4 ms to ~2 ms"
  /<(?:s|del|strike)>(?:(?!<\/?(?:s|del|strike)>)[\s\S])*<\/(?:s|del|strike)>/, // <del>text</del>
);
const CODE_OR_STRUCK_OUT = new RegExp(`(${CODE.source})|${STRUCK_OUT.source}`, 'gi');

/** What an author strikes out is withdrawn, as a claim and as evidence. */
function withoutStruckOut(body: string): string {
  return body.replace(CODE_OR_STRUCK_OUT, '$1');
}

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

/** `TODO: …` is read as a heading with its text, and that text is a placeholder. */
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
