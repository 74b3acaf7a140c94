import { describe, expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const lines = (count) => Array.from({ length: count }, (_, at) => `step(${at});`);
const spread = (count) => [changed('src/a.ts', lines(count - 1)), changed('src/b.ts', ['finish();'])];
const patched = (filename, patch) => ({ filename, patch: `@@ -9 +9 @@\n${patch}` });

describe('a fix without a test', () => {
  it.each([
    [10, {}, 'INFO'],
    [11, {}, 'WARNING'],
    [20, {}, 'CRITICAL'],
    [3, { labels: ['bug'] }, 'CRITICAL'],
    [3, { config: 'rigor: standard' }, 'CRITICAL'],
    [3, { config: 'requirements: [regression-test]' }, 'CRITICAL'],
  ])('of %i lines, with %j, is %s', (count, fields, severity) => {
    expect(judge({ files: spread(count), ...fields }).severity['regression-test']).toBe(severity);
  });

  it.each([
    ['a version', patched('src/version.go', '-const Version = "1.2.3"\n+const Version = "1.3.0"')],
    ['an interface', patched('src/a.ts', '+export interface Row {\n+  name?: string;\n+}')],
    ['a Swift manifest', changed('Package.swift', lines(30))],
    ['Rails settings', changed('config/environments/test.rb', lines(30))],
    ['a benchmark', changed('cpp/src/join_benchmark.cc', lines(30))],
    ['a build task', changed('xtask/src/main.rs', lines(30))],
  ])('needs none for %s', (_, file) => {
    expect(judge({ files: [file] }).status['regression-test']).toBe('not-applicable');
  });
});

describe('a test in the diff', () => {
  const status = (...files) => judge({ files: [...SOURCE_FILES, ...files] }).status['regression-test'];

  it.each([
    'src/buffer/ut_buffer/Reflow.cpp',
    'src/buffer/ReflowTest.cpp',
    'src/buffer/reflow_unittest.cc',
    'Tests/CartTests/Totals.swift',
    'ShopUITests/Checkout.swift',
    'apps/shop/test/cart_test.exs',
    'shared/src/commonTest/kotlin/Totals.kt',
    'src/Shop.UnitTests/Totals.cs',
  ])('is seen in %s', (path) => expect(status(changed(path))).toBe('verified'));

  it.each(['config/test.exs', 'src/main/java/TestRunner.java', 'Sources/Runner/Test.swift', 'test-utils/render.ts'])(
    'is not seen in %s',
    (path) => expect(status(changed(path))).toBe('missing'),
  );

  it('may lose an assertion only with the code that it was about', () => {
    const test = patched('test/a.test.ts', '-expect(plans).toContain(retiredPlan);');
    expect(status(test)).toBe('missing');
    expect(status(test, patched('src/plans.ts', '-plans.push(retiredPlan);'))).toBe('verified');
  });
});

describe('advice', () => {
  const big = [changed('src/a.ts', lines(600)), TEST_FILE];
  const guessed = { title: 'Export every sheet', body: 'Exports each sheet and its rows.' };
  const full = 'Exports each sheet and its rows to a file, one after the other. '.repeat(4);

  it.each([
    ['size', { files: big }, 'INFO'],
    ['size', { files: big, config: 'overrides: [{ id: size, max-lines: 400 }]' }, 'WARNING'],
    ['tests-changed', guessed, 'INFO'],
    ['tests-changed', { ...guessed, config: 'overrides: [{ id: tests-changed, core: true }]' }, 'WARNING'],
    ['docs-updated', { ...guessed, title: 'feat: export every sheet' }, 'INFO'],
    ['docs-updated', { ...guessed, title: 'feat: an option to export every sheet' }, 'WARNING'],
    ['docs-updated', { title: 'feat: an option to export every sheet', body: full }, 'INFO'],
    ['docs-updated', { title: 'Export every sheet', body: full, labels: ['feature'] }, 'WARNING'],
  ])('on %s (case %#)', (id, fields, severity) => {
    expect(judge(fields).severity[id]).toBe(severity);
  });

  it.each([
    ['fix: check the password', []],
    ['fix: encrypt the password', ['security']],
    ['fix: stop an SQL injection', ['security']],
  ])('%j infers the lenses %j', (title, lenses) => {
    expect(judge({ title }).lenses.map(({ name }) => name)).toEqual(lenses);
  });
});
