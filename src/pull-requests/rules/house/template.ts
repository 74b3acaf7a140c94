import { type Block, type Document, parseDocument, type Section } from '../../../markdown/document.js';
import { clip, normaliseText, plural } from '../../../text/text.js';
import { anyWording } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import { readDescription } from '../description/read.js';
import { inOwnWords } from '../description/substance.js';
import { templateUsed } from '../description/template.js';
import type { Requirement } from '../requirements/definition.js';
import { type Asked, askedSections, isForPruning, isNamed, isNotice, isOptional } from './asked-sections.js';
import { broken, unchecked, uncheckedOffline } from './outcomes.js';
import { withoutBotText } from './visible-text.js';

/** The description, without what a review bot added. */
interface Answers {
  document: Document;
  lines: string[];
}

const SAYS_REPLACE = anyWording({
  pattern: /(?<!not |n't |never )\b(?:delete|remove|replace) (?:this|these|everything)\b/,
  example: 'Replace this text with your description.',
});
const PLACEHOLDER = anyWording({ pattern: /^\P{L}*(?:todo|tbd|wip|fixme)\P{L}*$/u, example: '(TBD)' });
const SIGNATURE = anyWording(
  { pattern: /^\W{0,8}(?:signed-off|co-authored)-by:/, example: 'Signed-off-by: A Contributor <a@example.com>' },
  { pattern: /^\W{0,8}(?:generated|made) (?:with|by) \[/, example: 'Made with [A Tool](https://example.com)' },
);
const ASKS_FOR_SIGNATURE = anyWording({
  pattern: /\b(?:ai|llms?|agents?|tools?|dco|origin|sign\w*|(?:co-?)?author\w*|credits?)\b/,
  example: 'AI disclosure',
});
const LETTER_OR_EMOJI = /[\p{L}\p{N}\p{So}]/u;

const isBox = ({ checked }: Block): boolean => checked !== undefined;
const isTicked = ({ checked }: Block): boolean => checked === true;
const wordsIn = ({ text }: Block): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** "None" is an answer. An empty bullet, "TBD" and a tool's signature are not, nor an empty box in a checklist. */
function isAnswer(block: Block, { section }: Asked, { lines }: Answers): boolean {
  if (isBox(block) && (block.printed || section.blocks.some(isBox))) return isTicked(block);
  if (SIGNATURE.test(lines[block.line - 1] ?? '')) return ASKS_FOR_SIGNATURE.test(section.title);
  return block.images > 0 || (LETTER_OR_EMOJI.test(block.text) && !PLACEHOLDER.test(block.text));
}

/** A box may have a blank filled in, or be struck out as "n/a". One of the author's own stands for none. */
function ticksLacking(asked: Block[], kept: Block[]): number {
  const boxes = asked.filter(({ checked }) => checked === false).map(wordsIn);
  const ticks = kept.filter(isTicked).filter((block) => {
    const words = new Set(wordsIn(block));
    return (
      block.printed ||
      block.filler ||
      boxes.some((box) => box.filter((word) => words.has(word)).length >= box.length / 2)
    );
  });
  const untouched = boxes.filter((box) =>
    kept.some((block) => block.checked === false && wordsIn(block).join() === box.join()),
  );
  return Math.max(boxes.length - ticks.length, untouched.length);
}

/** A bold line, such as "**None**", is read as a heading with nothing under it. */
function hasBoldAnswer(section: Section, { document: { sections }, lines }: Answers): boolean {
  const next = sections[sections.findIndex(({ heading }) => heading === section.heading) + 1];
  if (!next || next.printed || next.blocks.length > 0 || PLACEHOLDER.test(next.title)) return false;
  return /^\s*(?:\*\*|__)/.test(lines[next.line - 1] ?? '');
}

/** What follows a checklist that ends the description is a signature or a bot's summary, not an answer. */
function withoutFooter({ blocks: asked }: Section, kept: Block[], { document }: Answers): Block[] {
  const lastBox = kept.findLastIndex(({ printed }) => printed);
  const isAtEnd =
    lastBox !== -1 && !document.sections.some(({ printed, line }) => printed && line > (kept[lastBox]?.line ?? 0));
  return asked.every(isBox) && isAtEnd ? kept.slice(0, lastBox + 1) : kept;
}

/** Some of the template's choices are left, but not all. */
function isPruned({ section }: Asked, { lines }: Answers): boolean {
  const choicesIn = (blocks: Block[] = []): Block[] =>
    blocks.filter(({ kind }, at) => kind === 'item' || (kind === 'row' && blocks[at - 1]?.kind === 'row'));
  const left = parseDocument(lines.join('\n')).sections.find(({ heading }) => heading === section.heading);
  const count = choicesIn(left?.blocks).length;
  return count > 0 && count < choicesIn(section.blocks).length;
}

function blocksUnder(kept: Section, { apart }: Asked, { document }: Answers): Block[] {
  const next = document.sections.find(({ heading, line }) => line > kept.line && apart.includes(heading));
  return next ? kept.blocks.filter(({ line }) => line < next.line) : kept.blocks;
}

function lackOf(asked: Asked, rule: NonNullable<Requirement['template']>, answers: Answers): string | undefined {
  const { section } = asked;
  const isStrict = isNamed(section, rule['all-ticked']);
  if (!isStrict && (isNamed(section, rule.optional) || isOptional(asked))) return undefined;
  const name = `"${clip(section.title.replace(/:$/, ''), 60)}"`;
  const kept = answers.document.sections.filter(({ heading }) => heading === section.heading);
  if (kept.length === 0) return `${name} is gone`;
  const blocks = kept.flatMap((each) => blocksUnder(each, asked, answers));
  const unticked = isStrict ? ticksLacking(section.blocks, blocks) : 0;
  if (unticked > 0) return `${name} lacks ${plural(unticked, 'tick')}`;
  if (isNotice(asked) || blocks.some(isTicked) || hasBoldAnswer(section, answers)) return undefined;
  if (withoutFooter(section, blocks, answers).some((block) => isAnswer(block, asked, answers))) return undefined;
  if (isForPruning(asked) && isPruned(asked, answers)) return undefined;
  return section.blocks.some(isBox) ? `${name} has no box ticked` : `${name} is not answered`;
}

export function weighTemplate({ template: rule }: Requirement, subject: Case): Evidence | undefined {
  if (!rule) return undefined;
  const { templates, facts, pullRequest } = subject;
  if (!facts.templates) {
    const why = "the repository's template could not be read";
    return (facts.fromGitHub ? unchecked : uncheckedOffline)(why, 'description');
  }
  const body = withoutBotText(pullRequest.body, facts.templates);
  const document = body === pullRequest.body ? subject.document : readDescription(body, templates);
  const answers = { document, lines: normaliseText(body).split('\n') };
  const used = templateUsed(document, templates) ?? templates[0];
  if (!used) return { status: 'not-applicable', evidence: 'The repository has no pull request template.' };
  const text = facts.templates[templates.indexOf(used)] ?? '';
  const asked = askedSections(used, text, rule['all-ticked']);
  const lacks = asked.flatMap((each) => lackOf(each, rule, answers) ?? []);
  if (lacks.length > 0) return broken(`Of the template's sections, ${lacks.join(', ')}.`, 'description');
  const headings = templates.flatMap((each) => each.document.sections);
  const unknown = rule['all-ticked']?.find((name) => !headings.some((section) => isNamed(section, [name])));
  if (unknown) {
    const why = `\`all-ticked\` names "${clip(unknown, 60)}", and the template has no such heading`;
    return { ...unchecked(why, 'description'), fix: 'A maintainer can correct the heading in the config.' };
  }
  const isChecklist = asked.length === 0 && used.boxes.size > 0 && !SAYS_REPLACE.test(text);
  if (
    isChecklist &&
    ![...used.boxes.values()].includes(true) &&
    ticksLacking(used.document.blocks, document.blocks) >= used.boxes.size
  )
    return broken("No box of the template's checklist is ticked.", 'description');
  // A template may have no section that must be answered, and "N/A" answers any.
  if (!document.blocks.some(({ checked }) => checked) && !inOwnWords({}, document))
    return broken('The description adds next to nothing to the template.', 'description');
  return { status: 'stated', evidence: 'The template is filled in.' };
}
