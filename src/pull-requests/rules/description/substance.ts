import type { Block, Document, Section } from '../../../markdown/document.js';
import { normaliseHeading } from '../../../markdown/document.js';
import { phrases, wording } from '../../../text/wordings.js';
import { matchesAny, searchAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';
import { isDenial } from './denials.js';
import { isAsserted, isBareBox, type Statement, sentencesOf, wordCount } from './statements.js';

const SECTION_WORDS = 3;
/** A sentence spends words on naming its subject, which a section has in its heading. */
const PASSAGE_WORDS = 5;
/** A command, a count or an outcome says enough in very few words. */
const IS_CONCRETE = phrases(
  { pattern: /[`\d]/, example: 'Semgrep: 0 findings' },
  { pattern: /\b(?:clean|passe[sd]|no (?:alerts|findings|issues|violations|errors))\b/, example: 'CodeQL is clean.' },
);
const DENIES_WHAT_FOLLOWS = wording(
  /\b(?:no|without(?: an?| any)?|lacks?(?: an?)?|skip(?:ped)?(?: the)?) $/i,
  'It ships without a ',
);
/** The text of a box that most likely came from a template. */
const CHECKLIST_TALK = phrases(
  { pattern: /^(?:i|my|this (?:pr|change))\b/, example: 'I have signed the CLA' },
  {
    pattern: /\b(?:tests?|docs?|documentation|lint\w*|changelog|guidelines?|review\w*|title|commits?)\b/,
    example: 'Docs are updated',
  },
  { pattern: /\b(?:breaking|bug ?fix|new feature)\b/, example: 'Bug fix' },
);
const BOILERPLATE = phrases(
  { pattern: /^\W*please\b/, example: 'Please describe your change.' },
  { pattern: /^\W*generated (?:with|by)\b/, example: 'Generated with a coding agent' },
  { pattern: /^\W*(?:signed-off|co-authored)-by\b/, example: 'Signed-off-by: A Contributor' },
);
const TRAILER_HEADING = /^(?:signed off|co authored) by$/;

const hasLinkOrPicture = ({ images, links, text }: Block): boolean =>
  images > 0 || links.length > 0 || text.includes('://');
const countWords = (texts: string[]): number => texts.reduce((sum, text) => sum + wordCount(text), 0);

/** The sections that a requirement names, or whose heading is itself a passage on it, as in "CodeQL: no alerts". */
export function sectionsFor({ sections = [], passages }: Requirement, document: Document): Section[] {
  const names = sections.map(normaliseHeading);
  return document.sections.filter(({ heading }) => {
    const words = ` ${heading.replace(/[^\p{L}\d]+/gu, ' ')} `;
    const isNamed = names.some(
      (name) => words.includes(` ${name} `) || words.includes(` ${name}s `) || heading === name,
    );
    return isNamed || (wordCount(heading) <= 2 && matchesAny(heading, passages));
  });
}

export function inSection(requirement: Requirement, document: Document): string | undefined {
  const { 'min-words': minWords, fix = '' } = requirement;
  for (const { blocks } of sectionsFor(requirement, document)) {
    // The gate offers a section to paste, with the fix as its prompt. That prompt is no answer.
    const real = blocks.filter(
      (block) => isAsserted(block) && !isBareBox(block) && block.text.replace(/^todo: /i, '') !== fix,
    );
    const said = real.flatMap((block) =>
      block.kind === 'code' ? block.text : sentencesOf(block).filter((text) => text && !isDenial(text)),
    );
    const isEnough =
      countWords(said) >= (minWords ?? SECTION_WORDS) ||
      (minWords === undefined && said.some((text) => IS_CONCRETE.test(text)));
    if (isEnough || real.some(hasLinkOrPicture)) return said[0] ?? 'a picture';
  }
  return undefined;
}

export function inPassage(
  { passages, 'min-words': minWords, fix }: Requirement,
  statements: Statement[],
): string | undefined {
  if (!passages) return undefined;
  return statements.find(({ text, bareBox }) => {
    const at = bareBox || text.endsWith('?') || text === fix ? -1 : searchAny(text, passages);
    if (at === -1 || wordCount(text) < (minWords ?? (IS_CONCRETE.test(text) ? SECTION_WORDS : PASSAGE_WORDS)))
      return false;
    return !isDenial(text) && !DENIES_WHAT_FOLLOWS.test(text.slice(0, at));
  })?.text;
}

/** Anything of the author's own, as against a template's lines and a tool's footer. */
export function inOwnWords(
  { 'min-words': minWords = SECTION_WORDS, fix }: Pick<Requirement, 'min-words' | 'fix'>,
  { blocks, sections }: Document,
): string | undefined {
  const trailers = new Set(
    sections.filter(({ heading }) => TRAILER_HEADING.test(heading)).flatMap((section) => section.blocks),
  );
  const own = blocks.filter((block) => {
    const { checked, text } = block;
    if (!isAsserted(block) || trailers.has(block) || BOILERPLATE.test(text) || text === fix) return false;
    return checked === undefined || !(block.printed || CHECKLIST_TALK.test(text));
  });
  // A line that ends in a colon is a template's label, unless something else follows it.
  const texts = own.every(({ text }) => text.endsWith(':')) ? [] : own.map(({ text }) => text);
  return countWords(texts) >= minWords || own.some(hasLinkOrPicture) ? (texts.find(Boolean) ?? 'a picture') : undefined;
}
