import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkDecoder } from '../../src/ci-reports/chunk-decoder.js';
import { readCiReports } from '../../src/ci-reports/read.js';
import { REPORT_FIXTURES } from '../support/ci-reports.js';
import { tempFolder } from '../support/processes.js';

const PASSING = '<testsuite><testcase/></testsuite>';
const failing = (name) => `<testsuite><testcase name="${name}"><failure/></testcase></testsuite>`;

test.each([
  ['utf-16.xml', { name: 'größe 🛒', message: 'zu groß' }],
  ['windows-1252.xml', { name: 'coût en €', message: '“trop”' }],
])('%s is decoded', async (file, failure) => {
  expect(await readCiReports([file], REPORT_FIXTURES)).toMatchObject([{ failures: [failure] }]);
});

test.each([
  ['a UTF-8 BOM', `\ufeff${failing('é')}`, 'é'],
  ['big-endian UTF-16 without a BOM', Buffer.from(failing('é'), 'utf16le').swap16(), 'é'],
  ['UTF-8 that claims to be UTF-16', `<?xml version="1.0" encoding="utf-16"?>${failing('é')}`, 'é'],
  [
    'a declared code page',
    Buffer.from(`<?xml version="1.0" encoding="windows-1251"?>${failing('\xff')}`, 'latin1'),
    'я',
  ],
])('%s is decoded', async (_name, content, name) => {
  expect(await readCiReports(['r'], tempFolder({ r: content }))).toMatchObject([{ failures: [{ name }] }]);
});

test('a character that spans two chunks stays whole', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.integer({ min: 1, max: 5 }), (text, size) => {
      const bytes = Buffer.from(text);
      const decode = chunkDecoder(Buffer.from('<a>'));
      let decoded = '';
      for (let at = 0; at < bytes.length; at += size) decoded += decode(bytes.subarray(at, at + size));
      expect(decoded + decode()).toBe(text);
    }),
  );
});

test('globs give each file once, without exclusions and dependencies', async () => {
  const names = ['.out/a.xml', 'b.xml', 'old/c.xml', 'node_modules/x/d.xml', '[id]/e.txt'];
  const folder = tempFolder(Object.fromEntries(names.map((name) => [name, PASSING])));
  const reports = await readCiReports(['**/*.xml', 'b.xml', ' ', '!old/**', '[id]/e.txt'], folder);
  expect(reports.map(({ file, tests }) => [file, tests])).toEqual([
    ['.out/a.xml', 1],
    ['b.xml', 1],
    ['[id]/e.txt', 1],
  ]);
});

test('what cannot be read is named, and the rest is still read', async () => {
  const folder = tempFolder({ 'empty.xml': '', 'huge.xml': PASSING, 'out/good.xml': PASSING });
  truncateSync(join(folder, 'huge.xml'), 200 * 1024 * 1024 + 1);
  const reports = await readCiReports(['none/*.xml', 'empty.xml', 'huge.xml', 'out', '*a*b*c*d', 'out/*'], folder);
  expect(reports.map(({ file, error }) => [file, error])).toEqual([
    ['none/*.xml', 'No file matches it.'],
    ['empty.xml', 'The report is empty.'],
    ['huge.xml', 'The report is over the limit of 200 MB.'],
    ['out', 'Cannot read out: it is a folder.'],
    ['*a*b*c*d', expect.stringContaining('at most 3 wildcards')],
    ['out/good.xml', undefined],
  ]);
});
