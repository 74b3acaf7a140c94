import type { Block, Document } from '../../markdown/document.js';
import { clip } from '../../model/text.js';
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

function quantities(block: Block): number {
  return block.text.match(QUANTITY)?.length ?? 0;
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

export function findMeasurements(document: Document): Measurements {
  const blocks = document.blocks.filter(isAsserted);
  const measured = blocks.filter((block) => quantities(block) > 0);
  const isCompared =
    measured.some(({ kind, text }) => kind === 'row' || kind === 'code' || COMPARES.test(text)) ||
    document.sections.some(({ heading }) => COMPARES.test(heading));
  const hasTwo = measured.length > 1 || measured.some((block) => quantities(block) > 1);
  const shown =
    hasTwo && isCompared ? measured : [blocks.find(({ text }) => PAIR.test(text)) ?? tabulates(blocks) ?? []].flat();
  const best = shown.find((block) => quantities(block) > 1) ?? shown[0];
  const lineOf = ({ text }: Block): string =>
    text.split(/\n|(?<=\.) /).find((line) => line.search(QUANTITY) !== -1) ?? text;
  const texts = best && quantities(best) === 1 ? shown.slice(0, 2).map(lineOf) : best ? [lineOf(best)] : [];
  return {
    evidence: texts.length > 0 ? clip(texts.join(' … '), 140) : undefined,
    pictured: document.sections.some(
      ({ heading, blocks: inside }) =>
        /bench|before|after|result|perf/.test(heading) && inside.some(({ images }) => images > 0),
    ),
  };
}
