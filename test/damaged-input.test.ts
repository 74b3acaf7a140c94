import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseConfig } from '../src/config/parse.js';
import { wholeFile } from '../src/shell/rules/sources.js';
import { AWKWARD_PIECES, PARSERS } from './support/parsers.js';
import { WORKFLOW_PATH } from './support/shell.js';

const junk = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('\0', '\r', '\ud800', '\ufeff', 'null', '[]', '{}', '-1', '1e999', '__proto__', 'constructor'),
  fc.tuple(fc.constantFrom(...AWKWARD_PIECES), fc.integer({ min: 1, max: 60 })).map(([piece, n]) => piece.repeat(n)),
);

/** One fault, at a place that is counted in tokens. */
const damage = fc.tuple(fc.nat(), fc.nat({ max: 8 }), junk, fc.constantFrom('replace', 'insert', 'double', 'cut'));

function damaged(text, [place, length, inserted, kind]) {
  const tokens = text.match(/"[^"\n]*"|\w+|\W/g) ?? [''];
  const at = place % tokens.length;
  const middle = tokens.slice(at, at + length).join('');
  const [before, after] = [tokens.slice(0, at).join(''), tokens.slice(at + 1).join('')];
  if (kind === 'cut') return before;
  if (kind === 'replace') return before + inserted + after;
  return before + (kind === 'insert' ? inserted : middle) + tokens[at] + after;
}

it.each(Object.entries(PARSERS))(
  '%s: damaged input never throws, and leaves no trace',
  async (_, { samples, read }) => {
    const readSamples = () => Promise.all(samples.map(async (sample) => JSON.stringify(await read(sample))));
    const before = await readSamples();
    expect(before).not.toContain(undefined);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        fc.array(damage, { minLength: 1, maxLength: 3 }),
        async (sample, faults) => {
          await read(faults.reduce(damaged, sample));
        },
      ),
      { numRuns: Math.max(100, 25 * samples.length) },
    );
    expect(await readSamples()).toEqual(before);
  },
);

it('YAML that is nested too deeply for its parser is called broken', () => {
  const yaml = `a:\n  ${'- '.repeat(20_000)}b\nc: d\n`;
  expect(wholeFile(WORKFLOW_PATH, yaml, true).broken.description).toContain('nested too deeply');
  expect(() => parseConfig(yaml)).toThrow('broken YAML: It is nested too deeply');
});
