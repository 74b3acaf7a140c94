import { type Block, normaliseHeading, type Section } from '../../../markdown/document.js';
import { clip, normaliseText, plural } from '../../../text/text.js';
import { anyWording } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import { wordCount } from '../description/statements.js';
import { inOwnWords } from '../description/substance.js';
import { type Template, templateUsed } from '../description/template.js';
import type { Requirement } from '../requirements/definition.js';
import { broken, unchecked, uncheckedOffline } from './outcomes.js';

/** A section of the template, with its lines as they were written, comments included. */
interface Asked {
  section: Section;
  source: string;
}

const NOTICE_WORDS = 8;
const OPTIONAL_HEADING = anyWording(
  { pattern: /\boptional\b/, example: 'Screenshots (optional)' },
  {
    pattern: /\b(?:if|when|where) (?:any|applicable|appropriate|relevant|needed|necessary)\b/,
    example: 'Breaking changes, if any',
  },
);
const SAYS_OPTIONAL = anyWording(
  { pattern: /^\W{0,20}(?:optional|if (?:applicable|relevant))\b/m, example: '<!-- Optional: a screenshot -->' },
  { pattern: /\bthis section is optional\b/, example: 'This section is optional.' },
  {
    pattern: /(?<!not |n't |never )\b(?:delete|remove|skip|omit) (?:this|the)(?: \w+)? section\b/,
    example: 'Delete this section if nothing breaks.',
  },
  {
    pattern: /(?<!not |n't |never )\bleave (?:this |it )?(?:section )?(?:blank|empty)\b/,
    example: 'Leave blank if there are none.',
  },
);
const ASKS = anyWording(
  { pattern: /<!--/, example: '<!-- The reason goes here -->' },
  { pattern: /\?/, example: 'Why is it needed?' },
  {
    pattern: /\b(?:describe|description|explain|list|provide|link|add|include|summar\w+|write|tell|replace|paste)\b/,
    example: 'Explain how you tested it.',
  },
);
const SAYS_REPLACE = anyWording({
  pattern: /(?<!not |n't |never )\b(?:delete|remove|replace) (?:this|these|everything)\b/,
  example: 'Replace this text with your description.',
});
const PLACEHOLDER = anyWording({ pattern: /^\P{L}*(?:todo|tbd|wip|fixme)\P{L}*$/u, example: '(TBD)' });
const LETTER_OR_EMOJI = /[\p{L}\p{N}\p{So}]/u;

const isBox = ({ checked }: Block): boolean => checked !== undefined;
const isTicked = ({ checked }: Block): boolean => checked === true;
const wordsIn = ({ text }: Block): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** Where a template has real headings, its bold lines and labels are only parts of their sections. */
function askedSections({ document: { sections } }: Template, text: string, named?: string[]): Asked[] {
  const lines = normaliseText(text).split('\n');
  const isReal = ({ line }: Section): boolean =>
    /^\s*(?:#|<h\d)/i.test(lines[line - 1] ?? '') || /^(?:={3,}|-{3,})\s*$/.test(lines[line] ?? '');
  const own = sections.some(isReal) ? sections.filter((each) => isReal(each) || isNamed(each, named)) : sections;
  return own.map((section, at) => ({
    section,
    source: lines.slice(section.line, (own[at + 1]?.line ?? lines.length + 1) - 1).join('\n'),
  }));
}

function isNamed({ heading }: Section, names: string[] = []): boolean {
  return names.some((name) => heading.includes(normaliseHeading(name) || name));
}

/** A section such as a licence notice tells the author something, and has nothing to answer. */
function isNotice({ section: { title, blocks }, source }: Asked): boolean {
  if (blocks.some(isBox)) return blocks.some(({ checked }) => checked);
  const words = blocks.reduce((sum, { text }) => sum + wordCount(text), 0);
  return words >= NOTICE_WORDS && !ASKS.test(`${title}\n${source}`);
}

/** "None" is an answer. An empty bullet, "TBD" and an unticked box are not. */
function isAnswer(block: Block): boolean {
  if (isBox(block)) return block.checked === true;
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
function hasBoldAnswer(section: Section, { document: { sections }, pullRequest: { body } }: Case): boolean {
  const next = sections[sections.findIndex(({ heading }) => heading === section.heading) + 1];
  if (!next || next.printed || next.blocks.length > 0 || PLACEHOLDER.test(next.title)) return false;
  return /^\s*(?:\*\*|__)/.test(normaliseText(body).split('\n')[next.line - 1] ?? '');
}

/** What follows a checklist that ends the description is a signature or a bot's summary, not an answer. */
function withoutFooter({ blocks: asked }: Section, kept: Block[], { document }: Case): Block[] {
  const lastBox = kept.findLastIndex(({ printed }) => printed);
  const isAtEnd =
    lastBox !== -1 && !document.sections.some(({ printed, line }) => printed && line > (kept[lastBox]?.line ?? 0));
  return asked.every(isBox) && isAtEnd ? kept.slice(0, lastBox + 1) : kept;
}

function lackOf(asked: Asked, rule: NonNullable<Requirement['template']>, subject: Case): string | undefined {
  const { section, source } = asked;
  const isStrict = isNamed(section, rule['all-ticked']);
  const isOptional =
    isNamed(section, rule.optional) || OPTIONAL_HEADING.test(section.title) || SAYS_OPTIONAL.test(source);
  if (isOptional && !isStrict) return undefined;
  const name = `"${clip(section.title.replace(/:$/, ''), 60)}"`;
  const kept = subject.document.sections.filter(({ heading }) => heading === section.heading);
  if (kept.length === 0) return `${name} is gone`;
  const blocks = kept.flatMap((each) => each.blocks);
  const unticked = isStrict ? ticksLacking(section.blocks, blocks) : 0;
  if (unticked > 0) return `${name} lacks ${plural(unticked, 'tick')}`;
  if (isNotice(asked) || blocks.some(isTicked) || hasBoldAnswer(section, subject)) return undefined;
  if (withoutFooter(section, blocks, subject).some(isAnswer)) return undefined;
  return section.blocks.some(isBox) ? `${name} has no box ticked` : `${name} is not answered`;
}

export function weighTemplate({ template: rule }: Requirement, subject: Case): Evidence | undefined {
  if (!rule) return undefined;
  const { templates, document, facts } = subject;
  if (!facts.templates) {
    const why = "the repository's template could not be read";
    return (facts.fromGitHub ? unchecked : uncheckedOffline)(why, 'description');
  }
  const used = templateUsed(document, templates) ?? templates[0];
  if (!used) return { status: 'not-applicable', evidence: 'The repository has no pull request template.' };
  const text = facts.templates[templates.indexOf(used)] ?? '';
  const asked = askedSections(used, text, rule['all-ticked']);
  const lacks = asked.flatMap((each) => lackOf(each, rule, subject) ?? []);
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
