import type { Benchmark } from './ci-report.js';

const NANOSECONDS = new Map([
  ['ps', 1e-3],
  ['ns', 1],
  ['us', 1e3],
  ['µs', 1e3],
  ['μs', 1e3],
  ['ms', 1e6],
  ['s', 1e9],
  ['min', 6e10],
]);

const SPELLINGS: [RegExp, string][] = [
  [/^(?:nanoseconds?|nsecs?)$/i, 'ns'],
  [/^(?:microseconds?|usecs?)$/i, 'us'],
  [/^(?:milliseconds?|msecs?)$/i, 'ms'],
  [/^(?:seconds?|secs?)$/i, 's'],
  [/^(?:minutes?|mins)$/i, 'min'],
];
/** `Hz`, `fps`, `rps`, `Mbps`, `IOPS`. */
const RATE = /^(?:[kmg]?hz|[kmg]?[bfqrt]ps|iops)$/i;

const shortened = (word: string): string => SPELLINGS.find(([spelling]) => spelling.test(word))?.[1] ?? word;

/** Times in `ns` and rates per second, so that two runs compare even where a tool picks its unit by size. */
export function inBaseUnit({ value, unit }: Pick<Benchmark, 'value' | 'unit'>): {
  value: number;
  unit: string;
  higherIsBetter: boolean;
} {
  const [amount = '', per = ''] = unit.split(/\/| per /).map((word) => shortened(word.trim()));
  const [time, period] = [NANOSECONDS.get(amount), NANOSECONDS.get(per)];
  if (time) return { value: value * time, unit: 'ns', higherIsBetter: false };
  if (period) return { value: value * (1e9 / period), unit: `${amount}/s`, higherIsBetter: true };
  return { value, unit, higherIsBetter: RATE.test(unit) };
}
