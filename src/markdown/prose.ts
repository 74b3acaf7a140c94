import type { Config } from '../config/schema.js';
import type { SectionRole } from '../model/section-roles.js';
import { memoised, remembered } from '../text/memo.js';
import { splitSentences } from '../text/sentences.js';
import { phrases } from '../text/wordings.js';
import type { Block, Document, Section } from './document.js';
import { isFillerSentence } from './filler.js';
import { headingRole, normaliseHeading, usualRole } from './headings.js';
import { leadingLabel } from './line-headings.js';
import { chunksOf, hashOf, isCharacter, type Word, wordsOf } from './words.js';

export interface Phrase {
  text: string;
  words: Word[];
  /** In words, with Chinese and Japanese counted fairly. */
  length: number;
  /** How many things in the code it names. */
  names: number;
  /** How many of its pieces look like code that was pasted without a fence. */
  codelike: number;
  paths: string[];
  /** Addresses and `#12` references. */
  links: string[];
}

export interface Sentence extends Phrase {
  block: Block;
  /** That of the nearest heading or label that has one. */
  role?: SectionRole;
}

/** A title and body split into words once, for every rule to look things up in. Filler and code are left out. */
export interface Prose {
  title: Phrase;
  sentences: Sentence[];
  headings: Word[][];
  /** Every block that is not filler, with its role. */
  blocks: Map<Block, SectionRole | undefined>;
}

/** More than anyone writes; past it, a body is a paste. */
const MAX_WORDS = 6000;
const MAX_SENTENCES = 1000;
const MAX_HEADINGS = 200;
const SHORT_FIELDS = new Set<SectionRole>([
  'environment',
  'kind',
  'checklist',
  'estimate',
  'priority',
  'archetype',
  'lenses',
]);
const ORDINARY_PROSE = phrases(
  { pattern: /^(?:[^\s:]+ ){6}/, example: 'Exports of more than ten rows fail' },
  { pattern: /^(?:i|the|this|when|here)\b/, example: 'The export fails' },
  { pattern: /^[\u3040-\u9fff]{8}/, example: '导出文件的时候程序崩溃了' },
);
const MAX_LINKS = 10;
const [URL_MARK, REFERENCE_MARK] = [hashOf('_url'), hashOf('_ref')];
const LONGEST_BLOCK = 20_000;

const ownAliases = memoised((config: Config) =>
  Object.entries(config.rubric.headings).flatMap(([role, aliases = []]) =>
    aliases.map((alias) => ({ alias: normaliseHeading(alias), role: role as SectionRole })),
  ),
);

export function sectionRole({ heading }: Pick<Section, 'heading'>, config: Config): SectionRole | undefined {
  const own = ownAliases(config).find(({ alias }) => ` ${heading} `.includes(` ${alias} `));
  return own?.role ?? headingRole(heading);
}

function readWords<T extends Phrase>(phrase: T): T {
  for (const chunk of chunksOf(phrase.text)) {
    for (const word of chunk.words) {
      phrase.words.push(word);
      phrase.length += isCharacter(word) ? 0.5 : 1;
      if (word.hash === URL_MARK || word.hash === REFERENCE_MARK) phrase.links.push(word.text);
    }
    if (chunk.names) phrase.names++;
    if (chunk.codelike) phrase.codelike++;
    if (chunk.path) phrase.paths.push(chunk.path);
  }
  return phrase;
}

export function readPhrase(text: string): Phrase {
  return readWords({ text, words: [], length: 0, names: 0, codelike: 0, paths: [], links: [] });
}

function readSentence(text: string, block: Block, role: SectionRole | undefined): Sentence {
  const links = block.links.slice(0, MAX_LINKS);
  return readWords({ text, words: [], length: 0, names: 0, codelike: 0, paths: [], links, block, role });
}

const labelRole = remembered((title) => usualRole(normaliseHeading(title)));

/** "- Priority: high" and "| Priority | high |" are sections of one line. */
function ownLabel({ kind, text, cells }: Block): { role: SectionRole; rest: string } | undefined {
  const label = cells
    ? { title: cells[0] ?? '', rest: cells.slice(1).join(' ') }
    : kind === 'item' && leadingLabel(text);
  const role = label ? labelRole(label.title) : undefined;
  return label && role ? { role, rest: label.rest } : undefined;
}

/** People write "Version:", give it, and go on with the report. The field ends where ordinary prose begins. */
function blocksInRole({ blocks }: Section, role: SectionRole): Block[] {
  if (!SHORT_FIELDS.has(role)) return blocks;
  const end = blocks.findIndex(
    ({ kind, text }, at) => at > 0 && kind === 'paragraph' && ORDINARY_PROSE.test(text.slice(0, 200)),
  );
  return end === -1 ? blocks : blocks.slice(0, end);
}

export function readProse(title: string, document: Document, config: Config): Prose {
  const prose: Prose = { title: readPhrase(title.slice(0, 1000)), sentences: [], headings: [], blocks: new Map() };
  for (const block of document.blocks) if (!block.filler) prose.blocks.set(block, undefined);
  for (const section of document.sections.slice(0, MAX_HEADINGS)) {
    prose.headings.push(wordsOf(section.heading));
    const role = sectionRole(section, config);
    if (role) for (const block of blocksInRole(section, role)) if (!block.filler) prose.blocks.set(block, role);
  }
  let words = 0;
  const isFull = (): boolean => words > MAX_WORDS || prose.sentences.length >= MAX_SENTENCES;
  for (const [block, role] of prose.blocks) {
    if (block.kind === 'code' || isFull()) continue;
    const label = ownLabel(block);
    // The rest of a table is data.
    if (block.kind === 'row' && !label && role === undefined) continue;
    const texts = splitSentences((label?.rest ?? block.text).slice(0, LONGEST_BLOCK));
    for (const text of texts) {
      if (isFull() || ((label || texts.length > 1) && isFillerSentence(text))) continue;
      const sentence = readSentence(text, block, label?.role ?? role);
      words += sentence.words.length;
      prose.sentences.push(sentence);
    }
  }
  return prose;
}

/** Whether it is mostly a program or a log, whose words are not prose. */
export function isPastedCode({ codelike, length }: Phrase): boolean {
  return codelike >= 2 && codelike * 6 > length;
}
