import type { Document } from '../../../markdown/document.js';
import { phrases, wording } from '../../../text/wordings.js';
import { isAsserted, sentencesOf } from './statements.js';

const NUMBER = /\d{1,9}(?:[.,]\d{1,9})?/.source;
/** "2.7×", "10–15%", "x3", "49 KiB". A version such as `2.x` and a size such as `4x4` are none. */
const AMOUNT = new RegExp(
  `(?<![\\w.])(?:(?:${NUMBER} ?(?:[–—-]|to) ?)?${NUMBER}[ -]?(?:[×%]|(?:x|times|fold|percent|[kmg]i?b|[nµm]s)\\b)|[×x]${NUMBER}\\b)`,
  'i',
);
const GAIN = phrases(
  {
    pattern: /\b(?:faster|quicker|smaller|less|fewer|lower|cheaper|as fast|throughput)\b/,
    example: 'Parsing is 2× faster.',
  },
  {
    pattern: /\b(?:speed[ -]?ups?|speeds|improv\w+|reduc\w+|gains?|sav(?:es|ed|ing)|cuts?|shrinks?)\b/,
    example: 'It saves 40 KiB.',
  },
);
const GUESS = wording(
  /\b(?:should|would|could|might|may|will|expect\w*|probably|hope\w*|aim\w*|goal|estimat\w+|coverage)\b/i,
  'This should be 2× faster.',
);
const MEASURED = wording(
  /\b(?:\w*bench\w*|measur\w+|profil\w+|hyperfine|criterion|jmh|median|p\d\d)\b/i,
  'Measured with hyperfine.',
);
/** Nobody guesses a decimal or a range. */
const PRECISE = /\d[.,]\d|\d ?(?:[–—-]|to) ?\d/;

/** A result that is given as one figure, without the two that it came from. */
export interface Gain {
  text: string;
  /** A round figure could be a guess, unless the description speaks of measuring. */
  isMeasured: boolean;
}

export function findGain({ blocks, sections }: Document): Gain | undefined {
  const said = blocks.filter(isAsserted);
  const gains = said
    .flatMap(sentencesOf)
    .filter((sentence) => AMOUNT.test(sentence) && GAIN.test(sentence) && !GUESS.test(sentence));
  const precise = gains.find((sentence) => PRECISE.test(AMOUNT.exec(sentence)?.[0] ?? ''));
  const text = precise ?? gains[0];
  if (text === undefined) return undefined;
  const headings = sections.filter(({ printed }) => !printed).map(({ title }) => title);
  const speaksOfMeasuring = [...headings, ...said.map((block) => block.text)].some((words) => MEASURED.test(words));
  return { text, isMeasured: precise !== undefined || speaksOfMeasuring };
}
