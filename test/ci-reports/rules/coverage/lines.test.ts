import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFixture, readReport } from '../../../support/ci-reports.js';

const hitsOf = (file) =>
  Object.fromEntries([...Array(50).keys()].filter((line) => file.has(line)).map((line) => [line, file.get(line)]));
const linesOf = ({ lines }) => Object.fromEntries([...lines].map(([path, file]) => [path, hitsOf(file)]));

test('LCOV counts each line of a file once, whatever its summary says', () => {
  const report = readFixture('repeated-file.info');
  expect(report).toMatchObject({ format: 'lcov', covered: 2, total: 4 });
  expect(linesOf(report)).toEqual({ 'src/cart.ts': { 1: true, 2: true, 3: false }, 'src/tax.ts': { 7: false } });
});

test('LCOV files that were joined without a newline stay apart', () => {
  const report = readReport('SF:a.c\nDA:1,1\nend_of_recordSF:b.c\nDA:1,0\nend_of_record');
  expect(linesOf(report)).toEqual({ 'a.c': { 1: true }, 'b.c': { 1: false } });
});

test("Cobertura counts a file's distinct lines, and not those under methods", () => {
  const report = readFixture('cobertura.xml');
  expect(report).toMatchObject({ format: 'cobertura', covered: 2, total: 3 });
  expect(linesOf(report)).toEqual({ 'shop/cart.py': { 1: true, 2: true, 3: false } });
});

test("JaCoCo takes the report's own counter", () => {
  const report = readFixture('jacoco.xml');
  expect(report).toMatchObject({ format: 'jacoco', covered: 7, total: 10 });
  expect(linesOf(report)).toEqual({ 'com/example/Cart.java': { 4: true, 5: false } });
});

test('Go counts statements, and merges a repeated block', () => {
  const report = readFixture('repeated-block.out');
  expect(report).toMatchObject({ format: 'gocover', covered: 2, total: 5, unit: 'statements' });
  expect(linesOf(report)).toEqual({ 'example.com/shop/cart.go': { 3: true, 4: true, 5: true, 6: false } });
});

test.each([
  ['SF:a.c\nDA:1,1\n', /cut off/],
  ['SF:a.c\nDA:1,many\nend_of_record\n', /Line 2 is not/],
  ['TN:\nSF:a.c\nend_of_record\n', /measures no code/],
  ['mode: set\n', /measures no code/],
  ['mode: set\na.go:1.1,2.2 1 1\na.go:3.1,4', /Line 3 is cut off/],
  ['mode: set\na.go:1.1,999999999.2 1 1\n', /15 million lines/],
  ['<coverage><packages/></coverage>', /measures no code/],
  ['<coverage><class filename="a"><lines><line number="1"/></lines></class></coverage>', /`hits`/],
  ['<report><counter type="METHOD" missed="1" covered="1"/></report>', /no total of lines/],
])('%j is unreadable', (text, error) => {
  expect(readReport(text).error).toMatch(error);
});

test('the formats agree on the same hits', () => {
  const hit = fc.record({ file: fc.constantFrom('a', 'b'), line: fc.integer({ min: 1, max: 49 }), count: fc.nat(2) });
  fc.assert(
    fc.property(fc.array(hit, { minLength: 1, size: 'medium' }), (hits) => {
      const distinct = (some) => new Set(some.map(({ file, line }) => `${file}:${line}`)).size;
      const write = (row) => hits.map(row).join('\n');
      const classes = write(
        (h) => `<class filename="${h.file}"><lines><line number="${h.line}" hits="${h.count}"/></lines></class>`,
      );
      for (const text of [
        write((h) => `SF:${h.file}\nDA:${h.line},${h.count}\nend_of_record`),
        `mode: count\n${write((h) => `${h.file}:${h.line}.1,${h.line}.9 1 ${h.count}`)}`,
        `<coverage>${classes}</coverage>`,
      ]) {
        const { file, line } = hits[0];
        const ran = hits.some((other) => other.file === file && other.line === line && other.count > 0);
        expect(readReport(text).lines.get(file).get(line)).toBe(ran);
        expect(readReport(text)).toMatchObject({
          total: distinct(hits),
          covered: distinct(hits.filter((h) => h.count)),
        });
      }
    }),
  );
});

test("gcov's marks in LCOV are read", () => {
  const report = readReport('SF:a.c\nDA:1,=====\nDA:2,#####\nDA:3,4*\nend_of_record');
  expect(report).toMatchObject({ covered: 1, total: 3 });
});

test('Cobertura gives the folders that its paths start from', () => {
  const lines = '<class filename="a.py"><lines><line number="1" hits="1"/></lines></class>';
  expect(readReport(`<coverage><source>\n  /ci/api\n</source>${lines}</coverage>`).roots).toEqual(['/ci/api']);
});
