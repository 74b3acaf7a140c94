import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const small = [changed('src/a.ts')];

describe('a claim of tests', () => {
  it.each([
    'Added a regression test.',
    'I added unit tests for the parser.',
    'Fixes the loop and adds a test that fails if the row is lost.',
    'This PR adds regression tests.',
    'A regression test was added.',
    'Tests added.',
    '- [x] Added tests',
    '- [x] I have added tests that prove my fix is effective',
    '- Add regression test for empty sheets',
    '## Testing\r\nAdded a\r\nregression test.',
    'The fix is covered by a new unit test.',
    '- [x] I have added tests that prove my fix is effective or that my feature works',
    'Fixes #12 and adds a regression test.',
    'Fixed the last row and added a regression test.',
    'Added a regression test; all tests pass locally.',
    'Added table-driven tests.',
    'Created unit tests for the exporter.',
    '✅ Added comprehensive test suite',
    'Added `test/export.test.ts` with 5 tests.',
  ])('%j with none in the diff is contradicted, even at fast rigor', (body) => {
    expect(judge({ body, files: small })).toMatchObject({
      verdict: 'REJECTED',
      status: { 'regression-test': 'contradicted' },
    });
    expect(judge({ body, files: [...small, TEST_FILE] }).status['regression-test']).toBe('verified');
  });

  it.each([
    'No tests were added.',
    'Tests were not added.',
    "I haven't added tests.",
    '- [ ] Added a regression test',
    '- [x] Tests added, if needed',
    '- [x] Added tests where applicable',
    '- [x] Tests added or not needed',
    'I will add tests in a follow-up.',
    'Added tests in #41.',
    '#41 added a test for this.',
    'The previously added test now passes.',
    'Added a test script to package.json.',
    'Added a test locally to check.',
    'Have you added tests?',
    'Tests added: none',
    'Please add tests for your change.',
    '## Follow-ups\n- Add tests for empty sheets',
    '> Added a regression test.',
    '```\nAdded a regression test.\n```',
    '<!-- Added a regression test. -->',
    'The bot said "added a regression test" wrongly.',
    'Existing tests pass.',
    '* add missing tests for exporter (abc1234)',
    '* Add tests for exporter (#41)',
    '- [x] Tests added: not needed, log string only',
    '- [x] Added tests - not applicable',
    'I wrote a test to reproduce this, but it was too flaky to commit.',
    'PR 412 added a regression test that fails on Windows; this makes it pass.',
    'The bug surfaced when we added tests for the importer.',
    'Tests added in v2.3 already cover this path.',
    'I added a test in the e2e repo: acme/e2e#55',
    'The tarball is too big. It includes tests and fixtures.',
    'Tests are included in the sdist now.',
    'Added tests to the sdist.',
    'Users who added tests to a suite saw them run twice.',
    '- Add tests to the list of ignored folders',
    'Added a flag to skip tests.',
  ])('%j is none', (body) => {
    expect(judge({ body, files: small })).toMatchObject({
      verdict: 'APPROVED',
      status: { 'regression-test': 'missing' },
    });
  });

  it('is none in a revert', () => {
    expect(judge({ title: 'revert: feat: exporter', body: 'Added tests for the exporter.' }).verdict).toBe('APPROVED');
  });

  it('is checked under a mild title too', () => {
    expect(judge({ title: 'chore: tidy', body: 'Added unit tests.' }).status['tests-changed']).toBe('contradicted');
  });

  it('only warns where the patch is absent and the language keeps tests in source files', () => {
    const files = ['src/a.rs', 'src/b.rs'].map((name) => changed(name, ['x'], { patch: undefined, additions: 30 }));
    expect(judge({ body: 'Added a regression test.', files })).toMatchObject({
      verdict: 'APPROVED',
      severity: { 'regression-test': 'WARNING' },
    });
  });
});

describe('a claim of docs only', () => {
  it.each([
    'Docs only.',
    'This is a documentation-only change.',
    'No code changes.',
    'This PR only updates documentation.',
    'Docs only, fixes a typo.',
  ])('%j is contradicted by code', (body) => {
    expect(judge({ title: 'docs: update', body }).status['docs-only']).toBe('contradicted');
  });

  it.each([
    ['comments', changed('src/a.ts', [], { patch: '@@ -1 +1 @@\n-// teh\n+// the' })],
    ['a docstring', changed('src/a.py', [], { patch: '@@ -1,3 +1,3 @@\n     """Sums.\n-    teh\n+    the\n     """' })],
    ['an example', changed('examples/a.ts')],
    [
      'the middle of a docstring',
      changed('src/a.py', [], { patch: '@@ -9 +9 @@\n-        The timeout.\n+        The timeout, in seconds.' }),
    ],
    ['a trailing comment', changed('a.go', [], { patch: '@@ -9 +9 @@\n-Timeout int // ms\n+Timeout int // seconds' })],
    ['a help text', changed('src/a.ts', [], { patch: "@@ -9 +9 @@\n-help('teh file');\n+help('the file');" })],
  ])('is not contradicted by %s', (_, file) => {
    expect(judge({ title: 'docs: update', body: 'Docs only.', files: [file] }).verdict).toBe('APPROVED');
  });
});

describe('tests in the diff', () => {
  const status = (file) => judge({ files: [...SOURCE_FILES, file] }).status['regression-test'];

  it.each([
    'src/a.spec.tsx',
    'src/__tests__/a.js',
    'tests/test_a.py',
    'pkg/a_test.go',
    'crates/a/tests/a.rs',
    'src/test/java/ATest.java',
    'spec/a_spec.rb',
    'App.Tests/Export.cs',
    'app/ExportTest.php',
    'src/__snapshots__/a.snap',
    'pkg/testdata/dist/in.json',
    'llvm/unittests/ADT/StringRef.cpp',
    't/t1400-update-ref.sh',
    'regress/sql/join.sql',
    'src/App.Specs/When_parsing.cs',
    'features/bootstrap/Context.php',
    'modules/a/main.tftest.hcl',
    'test/specs/list.md',
    'src/vendor/service.test.ts',
  ])('%s is one', (path) => {
    expect(status(changed(path))).toBe('verified');
  });

  it.each(['src/latest.ts', 'src/contest/a.ts', '.github/workflows/test.yml', 'docs/testing.md', 'src/Latest.java'])(
    '%s is none',
    (path) => {
      expect(status(changed(path))).toBe('missing');
    },
  );

  it.each([
    ['a new Rust test', changed('src/a.rs', ['#[test]', 'fn keeps() { assert_eq!(keep(1), 1); }'])],
    [
      'a line in a Rust test module',
      changed('src/a.rs', [], { patch: '@@ -9 +9,2 @@ mod tests {\n x\n+    check(3);' }),
    ],
    ['an expected failure taken away', { filename: 'tests/test_a.py', patch: '@@ -9 +8,0 @@\n-@pytest.mark.xfail' }],
    ['a snapshot that loses a line', { filename: 'a.snap', patch: '@@ -9 +8,0 @@\n-row' }],
    ['a doctest', changed('src/a.py', ['    >>> export(3)'])],
  ])('%s is one', (_, file) => {
    expect(status(file)).toBe('verified');
  });

  it.each([
    ['a deleted test', { filename: 'test/a.test.ts', status: 'removed', additions: 0, deletions: 20 }],
    [
      'a renamed test',
      {
        filename: 'test/b.test.ts',
        previous_filename: 'test/a.test.ts',
        status: 'renamed',
        additions: 0,
        deletions: 0,
      },
    ],
    [
      'a whole skipped test',
      changed('test/a.test.ts', ["it.skip('keeps', () => {", '  expect(rows()).toBe(3);', '});']),
    ],
    [
      'a test under a skip',
      changed('tests/test_a.py', ['@pytest.mark.skip', 'def test_rows():', '    assert rows() == 3']),
    ],
    ['a test still to do', changed('test/a.test.ts', ["it.todo('keeps');"])],
    ['an empty file', { filename: 'tests/__init__.py', status: 'added' }],
    ['a comment in a test', changed('test/a.test.ts', ['// covers the last row'])],
    ['a skipped test', changed('test/a.test.ts', ["it.skip('keeps the row', () => {"])],
  ])('%s is no evidence', (_, file) => {
    expect(status(file)).toBe('missing');
  });

  it.each([
    ['test/a.test.ts', "it.skip('a', () => {", 'skipped-test'],
    ['test/a.test.ts', "describe.only('a', () => {", 'focused-test'],
    ['tests/test_a.py', '@pytest.mark.skip(reason="flaky")', 'skipped-test'],
    ['a_test.go', '\tt.Skip("flaky")', 'skipped-test'],
    ['src/test/ATest.java', '@Disabled', 'skipped-test'],
    ['src/a.rs', '#[ignore]', 'skipped-test'],
  ])('%s warns of %s', (path, line, rule) => {
    expect(judge({ files: [changed(path, [line])] }).findings).toContainEqual(
      expect.objectContaining({ rule, severity: 'WARNING', location: `${path}:10` }),
    );
  });

  it.each([
    ['a_test.go', ['if testing.Short() {', '\tt.Skip("slow")']],
    ['tests/test_a.py', ['@pytest.mark.skipif(WINDOWS, reason="posix")']],
    ['tests/test_a.py', ['model.fit(rows)']],
  ])('%s does not warn of %j', (path, lines) => {
    expect(judge({ files: [changed(path, lines)] }).findings).toEqual([]);
  });

  it('only warns of a revert or a corrected message without one', () => {
    const files = ['src/a.ts', 'src/b.ts'].map((name) =>
      changed(name, [], { additions: 12, patch: `@@ -9 +9 @@${"\n-fail('teh');\n+fail('the');".repeat(12)}` }),
    );
    expect(judge({ title: 'fix: typo in two messages', files }).severity['regression-test']).toBe('WARNING');
    expect(judge({ title: 'fix: typo in two messages' }).severity['regression-test']).toBe('CRITICAL');
    expect(judge({ title: 'Revert "feat: new exporter"', labels: ['bug'] }).severity['regression-test']).toBe(
      'WARNING',
    );
  });

  it('warns of a deleted test whose code stays', () => {
    expect(
      judge({ files: [{ filename: 'test/a.test.ts', status: 'removed', deletions: 20 }] }).severity['deleted-test'],
    ).toBe('WARNING');
  });

  it('needs none for a change to comments, tooling or settings', () => {
    const files = [
      changed('src/a.ts', [], { patch: '@@ -1 +1 @@\n-// teh\n+// the' }),
      changed('ci/run.py'),
      changed('tsconfig.json'),
    ];
    expect(judge({ files }).status['regression-test']).toBe('not-applicable');
  });
});

it('judges any text and patch, and rejects exactly when something is critical', () => {
  const piece = fc.constantFrom(
    'Added tests',
    '## ',
    '\n',
    '- [x] ',
    '`',
    '|',
    '12 ms',
    '<!--',
    'no ',
    '@@ -1 +1 @@\n',
    '+',
    '-',
    '#[test]',
    '"""',
  );
  const text = fc
    .array(fc.oneof(piece, fc.string({ unit: 'binary', maxLength: 5 })), { maxLength: 30 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, fc.constantFrom('src/a.rs', 'a.py', 'a.test.ts'), (body, patch, filename) => {
      const { verdict, findings } = judge({ body, files: [{ filename, patch }] });
      expect(verdict === 'REJECTED').toBe(findings.some(({ severity }) => severity === 'CRITICAL'));
    }),
  );
});
