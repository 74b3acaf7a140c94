import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixtureText, REPORT_FIXTURES, readChunks, readReport } from '../../support/ci-reports.js';

const DOCUMENTS = readdirSync(REPORT_FIXTURES)
  .filter((name) => /\.(?:xml|sarif|trx|json)$/.test(name) && !/utf-16|1252/.test(name))
  .map(fixtureText);
const SAMPLES = [
  ...['node.tap', 'go-test.jsonl', 'cargo-test.txt'].map(fixtureText),
  '\n> shop@1.0.0 test\n> node --test --test-reporter=tap\n\nok 1 - adds\n1..1',
  '<testsuite><testcase name="a&b &amp; c&#233;"><failure>?a=1&b=2;</failure></testcase></testsuite>',
  ...DOCUMENTS,
  fixtureText('repeated-file.info').replaceAll('\n', '\r\n'),
  fixtureText('repeated-block.out'),
  'goos: linux\nBenchmarkAdd-4 100 12 ns/op\nPASS\n',
  '[INFO] building\nadd\n  time: [1.0 µs 1.1 µs 1.2 µs]\n',
  '\n [ \n{"benchmark": "a", "primaryMetric": {"score": 1, "scoreError": -Infinity, "scoreUnit": "ops/s"}}]',
];

test.each(['', ' \r\n', '\ufeff'])('%j is an empty report', (text) => {
  expect(readReport(text)).toMatchObject({ kind: 'unreadable', error: 'The report is empty.' });
});

test.each(['all tests passed', '<page><body/></page>', '{"passed": true}', '[]'])(
  '%j is in no known format',
  (text) => {
    expect(readReport(text).error).toMatch(/no known format.*JUnit XML/);
  },
);

test.each([
  ['<test-run id="2"><test-suite/></test-run>', /NUnit XML.*--logger trx/],
  ['<test-results total="1"/>', /NUnit XML.*--logger trx/],
  ['<assemblies><assembly/></assemblies>', /xUnit\.net XML.*--logger trx/],
  ['<CoverageSession><Summary/></CoverageSession>', /OpenCover XML.*Format=cobertura/],
  ['<!DOCTYPE html><html><br></html>', /an HTML page/],
  ['{"examples": [], "summary_line": "0 examples"}', /RSpec JSON/],
  ['=== RUN   TestAdd\n--- PASS: TestAdd (0.00s)\nok  \tshop\t0.1s', /`go test -json`/],
  ['PK\u0003\u0004junit.xml', /Unpack it first/],
])('%j is named, with the way to a format that is read', (text, error) => {
  expect(readReport(text)).toMatchObject({ kind: 'unreadable', error: expect.stringMatching(error) });
});

test('a line of an unread format does not hide the benchmarks after it', () => {
  expect(readReport('=== RUN   TestAdd\ngoos: linux\nBenchmarkAdd-4 100 12 ns/op').kind).toBe('benchmarks');
});

test('what `npm run` prints before a report is passed over', () => {
  const report = readReport(`\r\n> shop@1.0.0 test\r\n> jest --json\r\n\r\n${fixtureText('jest.json')}`);
  expect(report).toMatchObject({ format: 'jest-json', tests: 4 });
});

test('JSON that is broken or nests without end says so', () => {
  expect(readReport('{"runs": [1,,]}').error).toBe('The JSON is broken after byte 12.');
  expect(readReport('{"a":'.repeat(600)).error).toMatch(/over 500 levels/);
});

test('the result does not depend on where the chunks end', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), fc.integer({ min: 1, max: 40 }), (text, size) => {
      expect(readChunks(text.match(new RegExp(`.{1,${size}}`, 'gs')))).toEqual(readReport(text));
    }),
  );
});

test('XML or JSON that is cut off anywhere is unreadable', () => {
  fc.assert(
    fc.property(fc.constantFrom(...DOCUMENTS), fc.nat(), (text, cut) => {
      const report = readReport(text.slice(0, 1 + (cut % (text.trimEnd().length - 1))));
      expect(report.error).toMatch(/cut off|never expanded/);
    }),
  );
});

test('a damaged report gives whole counts or an error, and never an exception', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.string(), fc.constantFrom('null', '-1', '<', '"', '\n', '[]')),
  );
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edit, (text, [position, length, inserted]) => {
      const at = position % text.length;
      const report = readReport(text.slice(0, at) + inserted + text.slice(at + length));
      const counts = Object.values(report).filter((value) => typeof value === 'number');
      expect(counts.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
      expect(Boolean(report.error)).toBe(report.kind === 'unreadable');
    }),
    { numRuns: 1000 },
  );
});
