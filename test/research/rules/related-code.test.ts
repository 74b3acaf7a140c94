import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { relatedCode } from '../../../src/research/rules/related-code.js';

const TREE = [
  'README.md',
  'Dockerfile',
  'package.json',
  '.github/workflows/ci.yml',
  'dist/writer.js',
  'src/index.ts',
  'src/node.ts',
  'src/export/index.ts',
  'src/export/writer.ts',
  'src/export/csv.ts',
  'src/import/csv.ts',
  'src/ui/export-button.tsx',
  'test/export-button.ts',
  'shop/billing/invoice.py',
  'shop/billing/__init__.py',
  'core/src/main/java/org/acme/io/Sink.java',
  'core/src/main/java/org/acme/net/Sink.java',
  'engine/src/journal/segment.rs',
  'engine/src/main.rs',
  ...['a', 'b', 'c', 'd'].map((name) => `plugins/${name}/handler.go`),
];
const issue = (body, title = 'It breaks') => ({ title, body, labels: [] });

test.each([
  ['a path', 'The loop in `src/export/csv.ts` stops early.', ['src/export/csv.ts']],
  ['a path that ends a sentence', 'See src/export/csv.ts:12:3.', ['src/export/csv.ts']],
  ['a path with no extension', 'It is in export/writer', ['src/export/writer.ts']],
  ['a file name', 'writer.ts never flushes', ['src/export/writer.ts']],
  ['a name that two files have', 'csv.ts is wrong', ['src/export/csv.ts', 'src/import/csv.ts']],
  ['a hidden folder', 'In .github/workflows/ci.yml and the Dockerfile', ['.github/workflows/ci.yml', 'Dockerfile']],
  ['a Windows path', 'at run (C:\\work\\app\\src\\import\\csv.ts:4:1)', ['src/import/csv.ts']],
  ['a link', 'https://github.com/acme/app/blob/4f2a/src/import/csv.ts#L4-L9', ['src/import/csv.ts']],
  ['a compiled frame', '    at flush (/app/dist/writer.js:10:2)', ['src/export/writer.ts']],
  ['a Python frame', '  File "/srv/shop/billing/invoice.py", line 3, in total', ['shop/billing/invoice.py']],
  ['a Python module', '`shop.billing.invoice.total()` rounds down', ['shop/billing/invoice.py']],
  ['a Python package', 'import shop.billing', ['shop/billing/__init__.py']],
  ['a pytest id', 'FAILED shop/billing/invoice.py::test_total', ['shop/billing/invoice.py']],
  ['a Java frame', '\tat org.acme.net.Sink.write(Sink.java:88)', ['core/src/main/java/org/acme/net/Sink.java']],
  ['a Java frame of another package', '\tat okio.Sink.write(Sink.java:88)', []],
  ['a Rust path', 'journal::segment::seal panics', ['engine/src/journal/segment.rs']],
  ['a component', 'The ExportButton stays disabled', ['src/ui/export-button.tsx']],
  ['Chinese text around a path', '问题在src/export/csv.ts里面', ['src/export/csv.ts']],
  ['a settings file in another folder', 'My deploy/ci.yml has two jobs', []],
  ['a name that many files have', 'handler.go leaks', []],
  ["a reporter's own example", 'I compiled /tmp/demo/main.rs and ran index.js on Node.js', []],
  ["a library's frame", '    at ExportButton (/app/node_modules/kit/export/writer.ts:1:1)', []],
  ['a link to another site', 'https://example.com/docs/writer.ts', []],
  ["a template's comment", '<!-- Read README.md first -->', []],
  ['plain words', 'The writer and/or the export of an invoice is slow, e.g. today.', []],
])('%s', (_, body, files) => {
  expect(relatedCode(issue(body), TREE)).toEqual(files);
});

test('five files at most: paths in their order, then guesses', () => {
  const paths = ['src/node.ts', 'src/index.ts', 'src/export/csv.ts', 'src/import/csv.ts'];
  const body = `ExportButton, shop.billing.invoice and ${paths.join(' ')}`;
  expect(relatedCode(issue(body), TREE)).toEqual([...paths, 'shop/billing/invoice.py']);
});

test('among thousands of files of one name, the folder decides', () => {
  const tree = Array.from({ length: 3000 }, (_, at) => `packages/part${at}/index.ts`);
  expect(relatedCode(issue('at run (/app/packages/part7/index.js:1:1), then index.ts'), tree)).toEqual([tree[7]]);
});

test.each([
  ['Invoices are rounded down', ['shop/billing/invoice.py']],
  ['Sealing a journal segment panics', ['engine/src/journal/segment.rs']],
  ['Please add a dark theme', []],
  ['The app crashes with an error', []],
])('the words of the title rank the paths: %s', (title, files) => {
  expect(relatedCode(issue('', title), TREE)).toEqual(files);
});

test.each(['- [X]', '* [x]', '1. [x]'])('nothing comes from a ticked pledge: %s', (box) => {
  const link = 'https://github.com/acme/shop/blob/main/doc/examples/starter.ipynb';
  const body = `The last value is missing.\n\n### Checks\n\n${box} My example runs in [this copy](${link}).`;
  const tree = ['doc/examples/starter.ipynb', 'shop/rolling.py'];
  expect(relatedCode(issue(body, 'Rolling mean drops the last value'), tree)).toEqual(['shop/rolling.py']);
});

describe('with the contents', () => {
  const FILES = {
    'src/a.ts': 'export function flushRows(rows) { throw new Error("the sheet has no header row"); }',
    'src/b.ts': 'import { flushRows } from "./a"; if (job.isDone && !job.isCancelled) flushRows(job.all);',
    'src/c.py': 'class HTTPRetryPolicy:\r\n    max_backoff = 30',
    'src/d.css': '.tooltip { z-index: 1 }',
    'test/a.test.ts': 'flushRows(); flushRows(); tooltip; backoff',
    'docs/guide.md': 'flushRows tooltip backoff',
    'vendor/kit/e.js': 'function flushRows() {} // tooltip backoff',
  };
  const read = (path) => Buffer.from(FILES[path]);

  test.each([
    ['the file that declares a name leads', 'flush_rows loses data', '', ['src/a.ts', 'src/b.ts']],
    ['an error finds the file that raises it', 'It breaks', 'Error: the sheet has no header row', ['src/a.ts']],
    ['words find the parts of names', 'Backoff between retrying calls is ignored', '', ['src/c.py']],
    ['a style sheet counts', 'Tooltips are hidden', '', ['src/d.css']],
    ['words that no file has find none', 'Please add a dark theme', 'And export it.', []],
  ])('%s', (_, title, body, files) => {
    expect(relatedCode(issue(body, title), Object.keys(FILES), { read })).toEqual(files);
  });

  test('what the config calls generated is left out', () => {
    const config = parseConfig('paths: { generated: [src/a.ts] }');
    expect(relatedCode(issue('', 'flushRows loses data'), Object.keys(FILES), { read, config })).toEqual(['src/b.ts']);
  });
});

test('any text gives at most five different files of the tree', () => {
  const piece = fc.oneof(
    fc.constantFrom(...TREE, '/', '\\', '::', '.', '\n', ' ', 'at '),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const files = relatedCode(issue(pieces.join('')), TREE);
      expect(files.length).toBeLessThanOrEqual(5);
      expect(TREE.filter((path) => files.includes(path))).toHaveLength(files.length);
    }),
  );
});
