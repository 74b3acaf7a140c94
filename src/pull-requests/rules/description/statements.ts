import type { Block, Document } from '../../../markdown/document.js';
import { splitSentences } from '../../../text/sentences.js';
import { phrases } from '../../../text/wordings.js';

/** One sentence that the author asserts. */
export interface Statement {
  text: string;
  block: Block;
  /** A ticked box that adds nothing to what a template would have printed. */
  bareBox: boolean;
  /** It is under a heading such as "Follow-ups", so it speaks of other work. */
  elsewhere: boolean;
}

/** Longer ones are cut, which keeps every pattern's cost bounded. */
const MAX_SENTENCE_CHARS = 600;
const BRIEF_WORDS = 40;
/** Headings over plans, quoted release notes and a template's advice. */
const OTHER_WORK = phrases(
  { pattern: /\b(?:to ?do|follow ?ups?|future|next steps?|remaining|later)\b/, example: 'next steps' },
  { pattern: /\b(?:out of scope|not (?:included|done))\b/, example: 'out of scope' },
  {
    pattern: /\b(?:release notes|releases|changelog|commits|(?:patch|minor|major) changes$)/,
    example: 'release notes',
  },
  { pattern: /(?:^|@)v?\d+\.\d+\.\d/, example: 'v2.1.0' },
  { pattern: /\bguidelines\b/, example: 'contribution guidelines' },
  { pattern: /(?<!\b(?:test|testing|review) )\binstructions\b/, example: 'instructions' },
);
const IDEOGRAPHS = /[\u3040-\u30ff\u3400-\u9fff]/g;

export function wordCount(text: string): number {
  const ideographs = text.match(IDEOGRAPHS)?.length ?? 0;
  return (text.replace(IDEOGRAPHS, ' ').match(/[\p{L}\d]\S*/gu)?.length ?? 0) + Math.floor(ideographs / 2);
}

/** A ticked box with no command, number, link or detail of this change. */
export function isBareBox({ checked, text, links }: Block): boolean {
  return checked === true && links.length === 0 && !/[`\d]|: \S+ \S+ \S/.test(text);
}

export function isAsserted(block: Block): boolean {
  return !block.filler && block.checked !== false;
}

export function sentencesOf({ text }: Block): string[] {
  return splitSentences(text).map((sentence) => sentence.slice(0, MAX_SENTENCE_CHARS).replaceAll('’', "'"));
}

/** The sentences outside code, quotes, template text and unticked boxes. */
export function statementsOf(document: Document): Statement[] {
  const elsewhere = new Set(
    document.sections.filter(({ heading }) => OTHER_WORK.test(heading)).flatMap(({ blocks }) => blocks),
  );
  return document.blocks
    .filter((block) => block.kind !== 'code' && !block.quoted && isAsserted(block))
    .flatMap((block) => {
      const shared = { block, bareBox: isBareBox(block), elsewhere: elsewhere.has(block) };
      return sentencesOf(block).map((text) => ({ text, ...shared }));
    });
}

export function isBrief({ blocks }: Document): boolean {
  const prose = blocks.filter((block) => !block.filler && block.checked === undefined);
  return prose.reduce((sum, { text }) => sum + wordCount(text), 0) < BRIEF_WORDS;
}
