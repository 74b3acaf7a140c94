import type { Block, Document } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';
import { phrases, wording } from '../../../text/wordings.js';
import { isAsserted } from './statements.js';

const UNITS = anyOf(
  wording(/(?:[a-z]{1,12}(?:\/| per )s(?:ec(?:ond)?)?|fps|[rqt]ps)/, '900 req/s'),
  wording(/(?:[nuµμm]?s|[µμhm]|secs?|(?:nano|micro|milli)?seconds?|mins?|minutes?|hours?)/, '45 ms'),
  wording(/(?:[kmgt]i?b|bytes?|b\/op)/, '512 bytes'),
  wording(/(?:allocs?|allocations|instructions|cycles|queries|syscalls|ops)/, '3 queries'),
);
const UNIT = `(?:${UNITS.source})`;
const NUMBER = '\\d[\\d,]{0,15}(?:\\.\\d{1,9})?';
/** The leading part is for `1m32s`, as `time` prints it. */
const QUANTITY = new RegExp(`(?<![\\w.,])(?:\\d{1,3}[hm])?${NUMBER} ?[km]? ?${UNIT}(?![a-z\\d])`, 'gi');
const UNIT_ALONE = new RegExp(`(?<![a-z'])(?![hm]\\b)${UNIT}(?![a-z])`, 'i');
const TWO_NUMBERS = `(?:\\d[k%]? ?(?:→|->|=>)|\\bfrom ~?${NUMBER}[k%]? (?:down )?to|\\d before,) ?~?${NUMBER}`;
/** "120 → 45 ms", where the two numbers share one unit. */
const PAIR = new RegExp(`${TWO_NUMBERS} ?[km]? ?${UNIT}(?![a-z])`, 'i');
/** "Query count: 201 → 3", where what is counted is the unit. */
const BARE_PAIR = new RegExp(TWO_NUMBERS, 'i');
const COUNTED = wording(
  /\b(?:cpu|memory|allocations?|quer(?:y|ies)|requests|calls|renders|round trips|throughput|hit rate)\b/i,
  'Queries: 201 → 3',
);
const COMPARES = phrases(
  {
    pattern: /\b(?:before|after|baseline|main|master|old|new|from|was|took|now|previous\w*|this pr)\b/,
    example: 'It took 120 ms.',
  },
  {
    pattern: /\b(?:vs|versus|faster|slower|improv\w+|reduc\w+|drop\w*|instead of|down to)\b/,
    example: '45 ms instead of 120 ms',
  },
  { pattern: /(?:→|->|=>)/, example: '120 ms → 45 ms' },
);
const HEADING_OF_RESULTS = wording(/(?:bench|before|after|result|perf)/, 'benchmark results');
/** A setting that changes has an old and a new value too, but nobody measured them. */
const SETTING = wording(
  /^(?!.*\b(?:took|takes|measured|p\d\d)\b).*(?:timeout|\b(?:interval|ttl|threshold)\b)/i,
  'Raises the timeout from 5 s to 30 s.',
);

export interface Measurements {
  /** The text that gives before and after. */
  evidence?: string;
  /** It may be in a picture, which cannot be read. */
  pictured: boolean;
}

/** Numbers compare only within one kind of unit: a 12 GB file that takes 60 s is no before and after. */
function dimensionOf(quantity: string): string {
  const unit = quantity.replace(/^(?:\d+[hm](?=\d))?[\d,. ]+/i, '').toLowerCase();
  if (/\/s|per s|ps$/.test(unit)) return 'rate';
  if (/^[km]? ?(?:[kmgt]i?b|bytes?|b\/op)$/.test(unit)) return 'size';
  return /^(?:[nuµμm]?s|[µμhm]|\w*sec\w*|min\w*|hours?)$/.test(unit) ? 'time' : unit;
}

interface Measured {
  block: Block;
  /** The sentence, row or line of output that holds the number. */
  passage: string;
}

/** Two numbers of one dimension, if there are any, from one passage where that can be had. */
function comparablePair(blocks: Block[]): Measured[] | undefined {
  const latest = new Map<string, Measured>();
  let apart: Measured[] | undefined;
  for (const block of blocks) {
    for (const passage of block.text.split(/\n|(?<=\.) /)) {
      const measured = { block, passage };
      if (block.kind !== 'row' && block.kind !== 'code' && SETTING.test(passage.slice(0, 300))) continue;
      for (const quantity of passage.match(QUANTITY) ?? []) {
        const earlier = latest.get(dimensionOf(quantity));
        if (earlier === measured) return [measured];
        apart ??= earlier && [earlier, measured];
        latest.set(dimensionOf(quantity), measured);
      }
    }
  }
  return apart;
}

/** A table, or a tool's output, that names its unit once and then gives bare numbers. */
function tabulates(blocks: Block[]): Block | undefined {
  const laidOut = blocks.filter(({ kind }) => kind === 'row' || kind === 'code');
  const unitAt = laidOut.findIndex(({ kind, text }) =>
    kind === 'row' ? UNIT_ALONE.test(text) : /\b(?:[nuµm]?s\/op|ops\/[mu]?s)\b|[([][nuµm]s[)\]]/.test(text),
  );
  const numeric =
    unitAt === -1 ? [] : laidOut.slice(unitAt).filter(({ text }) => /(?:^|\s)~?\d[\d.,]*(?:\s|$)/.test(text));
  const numbers = numeric.flatMap(({ text }) => text.match(/(?<!\S)~?\d[\d.,]*(?!\S)/g) ?? []);
  return numbers.length >= 2 ? numeric[0] : undefined;
}

/** A table with columns for before and after, whose unit or quantity stands in the line or heading above it. */
function captionedTable({ blocks, sections }: Document): Block | undefined {
  const isHeader = ({ cells = [] }: Block): boolean => cells.filter((cell) => COMPARES.test(cell)).length >= 2;
  const at = blocks.findIndex(isHeader);
  const [above, header, row] = [blocks[at - 1], blocks[at], blocks[at + 1]];
  if (!header || (row?.cells ?? []).filter((cell) => /^[~≈]?\d/.test(cell)).length < 2) return undefined;
  const heading = sections.findLast((section) => section.blocks.includes(header))?.title;
  const caption = `${heading ?? ''} ${above?.text ?? ''} ${row?.text}`;
  return UNIT_ALONE.test(caption) || COUNTED.test(caption) || /\b(?:latency|time|size)\b/i.test(caption)
    ? row
    : undefined;
}

function givesPair({ text }: Block): boolean {
  return !SETTING.test(text.slice(0, 300)) && (PAIR.test(text) || (BARE_PAIR.test(text) && COUNTED.test(text)));
}

function isPictured({ blocks, sections }: Document): boolean {
  const hasPicture = ({ images }: Block): boolean => images > 0;
  const isCaptioned = blocks.some(
    (block, at) => hasPicture(block) && /^(?:before|after)\W*$/i.test(block.text || (blocks[at - 1]?.text ?? '')),
  );
  return (
    isCaptioned ||
    sections.some((section) => HEADING_OF_RESULTS.test(section.heading) && section.blocks.some(hasPicture))
  );
}

export function findMeasurements(document: Document): Measurements {
  const { sections } = document;
  const blocks = document.blocks.filter(isAsserted);
  const pair = comparablePair(blocks);
  const isCompared =
    pair?.length === 1 ||
    pair?.some(({ block: { kind, text } }) => kind === 'row' || kind === 'code' || COMPARES.test(text)) ||
    sections.some(({ heading }) => COMPARES.test(heading) || heading.includes('benchmark'));
  const shown = pair && isCompared ? pair.map(({ passage }) => passage).join(' … ') : undefined;
  return {
    evidence: shown ?? (blocks.find(givesPair) ?? tabulates(blocks) ?? captionedTable(document))?.text,
    pictured: isPictured(document),
  };
}
