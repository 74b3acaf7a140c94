import type { Block, Document } from '../../markdown/document.js';
import { isAsserted } from './statements.js';

const UNIT =
  '(?:[nuµμm]?s|secs?|(?:nano|micro|milli)?seconds?|mins?|minutes?|hours?|[kmgt]i?b|bytes?|b/op|fps|[rqt]ps|allocs?|allocations|instructions|cycles|queries|syscalls|ops|(?:req|requests?|rows|items|msgs?|events|iter|it)(?:/| per )s(?:ec(?:ond)?)?)';
const QUANTITY = new RegExp(`(?<![\\w.,])\\d[\\d,]{0,15}(?:\\.\\d{1,9})? ?[km]? ?${UNIT}(?![a-z])`, 'gi');
const UNIT_ALONE = new RegExp(`(?<![a-z'])${UNIT}(?![a-z])`, 'i');
/** "120 → 45 ms", where the two numbers share one unit. */
const PAIR = new RegExp(
  `(?:\\d ?(?:→|->|=>)|\\bfrom ~?\\d[\\d.,]{0,15} (?:down )?to) ?~?\\d[\\d.,]{0,15} ?${UNIT}(?![a-z])`,
  'i',
);
const COMPARES =
  /\b(?:before|after|baseline|main|master|old|new|from|was|now|vs|versus|previous\w*|faster|slower|improv\w+|reduc\w+|drop\w*|instead of|down to|this pr)\b|→|->|=>/i;

export interface Measurements {
  /** The text that gives before and after. */
  evidence?: string;
  /** It may be in a picture, which cannot be read. */
  pictured: boolean;
}

/** Numbers compare only within one kind of unit: a 12 GB file that takes 60 s is no before and after. */
function dimensionOf(quantity: string): string {
  const unit = quantity.replace(/^[\d,. ]+/, '').toLowerCase();
  if (/\/s|per s|ps$/.test(unit)) return 'rate';
  if (/^[km]? ?(?:[kmgt]i?b|bytes?|b\/op)$/.test(unit)) return 'size';
  return /^(?:[nuµμm]?s|\w*sec\w*|min\w*|hours?)$/.test(unit) ? 'time' : unit;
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

export function findMeasurements({ blocks: all, sections }: Document): Measurements {
  const blocks = all.filter(isAsserted);
  const pair = comparablePair(blocks);
  const isCompared =
    pair?.some(({ block: { kind, text } }) => kind === 'row' || kind === 'code' || COMPARES.test(text)) ||
    sections.some(({ heading }) => COMPARES.test(heading) || heading.includes('benchmark'));
  const shown = pair && isCompared ? pair.map(({ passage }) => passage).join(' … ') : undefined;
  return {
    evidence: shown ?? (blocks.find(({ text }) => PAIR.test(text)) ?? tabulates(blocks))?.text,
    pictured: sections.some(
      ({ heading, blocks: inside }) =>
        /bench|before|after|result|perf/.test(heading) && inside.some(({ images }) => images > 0),
    ),
  };
}
