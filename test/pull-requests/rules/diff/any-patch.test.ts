import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge } from '../../../support/judge.js';
import { patched } from '../../../support/patches.js';

const PATHS = [
  'a.test.ts',
  'test_a.py',
  'a_test.go',
  'tests/a.rs',
  'ATest.java',
  'a_spec.rb',
  '.github/workflows/a.yml',
];
const PIECES = [
  ...[
    'expect(',
    'assert ',
    'assertThat(',
    'Expect(a).NotTo(',
    'is(',
    'not ',
    '.toBe(',
    '.to ',
    't.Fatal(',
    "it('a', () => {",
  ],
  ...['if ', 'try {', '} catch {', 'return', '- run: npm test', ' || true', ' == ', ' && ', '!', 'a', '1', ', ', '  '],
  ...['(', ')', '{', '}', '"', '"""', '`', '/*', '*/', '//', '#', '\\'],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const rows = fc.array(
  fc.tuple(fc.constantFrom('+', '-', ' '), text).map((parts) => parts.join('')),
  { maxLength: 12 },
);
const weakenings = (path, patch) =>
  judge({ files: [patched(path, patch)] }).findings.filter(({ rule }) => rule.startsWith('weakened-'));

it('reads any patch, never blocks on it alone, and reads CRLF the same', () => {
  fc.assert(
    fc.property(fc.constantFrom(...PATHS), rows, (path, patch) => {
      const found = weakenings(path, patch);
      expect(found.filter(({ severity }) => severity !== 'WARNING')).toEqual([]);
      expect(
        weakenings(
          path,
          patch.map((row) => `${row}\r`),
        ),
      ).toEqual(found);
    }),
    { seed: 1, numRuns: 100 },
  );
});
