import { describe, expect, it } from 'vitest';
import { TEST_CHECKS } from '../../../../src/config/requirements/general.js';
import { judge } from '../../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../../support/samples.js';

const SMALL = changed('src/cart.ts', ['if (!total) return 0;']);

/** What a sentence costs a small change without tests: `blocks`, `warns` or `nothing`. */
function cost(sentence, { files = [SMALL], title = 'Handle an empty cart' } = {}) {
  const { verdict, severity } = judge({ title, body: `An empty cart threw when totalled.\n\n${sentence}`, files });
  if (verdict === 'REJECTED') return 'blocks';
  return severity.claim === 'WARNING' ? 'warns' : 'nothing';
}

describe('the wording of a claim', () => {
  it.each([
    ['Adds an A/B test for the checkout button.', 'nothing'],
    ['Added two A/B tests.', 'nothing'],
    ['Added a null test before the dereference.', 'nothing'],
    ['Adds a chi-squared test.', 'nothing'],
    ['Adds a connection test to the settings page.', 'warns'],
    ['Added a test for overflow before the sum.', 'warns'],
    ['Added specs for the payment API.', 'warns'],
    ['Adds a flag to skip lint, docs, and tests.', 'warns'],
    ['It creates a test for each file.', 'warns'],
    ['Adds a connection test that fails without the fix.', 'blocks'],
    ['## Testing\nAdds a connection test.', 'blocks'],
    ['Added connection tests.', 'blocks'],
    ['- Return zero from the helper and cover it with unit tests.', 'blocks'],
    ['Three cases were added to `CartSpec`, as unit tests.', 'blocks'],
    ['| File | Change |\n|---|---|\n| `test/cart.test.ts` | Add 3 empty-cart tests |', 'blocks'],
    ['| Q | A |\n|---|---|\n| Tests added? | Yes |', 'blocks'],
    ['| Q | A |\n|---|---|\n| Tests added? | No |', 'nothing'],
    ['| Flag | Description |\n|---|---|\n| `--scaffold` | Adds tests |', 'nothing'],
    ['- Tests added ❌', 'nothing'],
    ['- [x] Tests have been added (for fixes / features)', 'blocks'],
    ['- [x] Tests have been added (if applicable)', 'warns'],
    ['- [x] Tests have been added (not needed here)', 'nothing'],
    ['- [x] Tests have been added (or are not needed)', 'nothing'],
    ['- [x] A _minor_ changeset for each touched package has been added (for fixes / features)', 'warns'],
    ['- [x] Documentation has been written / revised [features only]', 'warns'],
    ['- [x] I have updated any relevant documentation', 'nothing'],
    ['- [x] I have made corresponding changes to the documentation', 'warns'],
    ['- [ ] I have made corresponding changes to the documentation', 'nothing'],
    ['Noted in the changelog.', 'warns'],
    ['Adds docs to the search index in batches.', 'warns'],
    ['Update docs in Mongo in one batch.', 'warns'],
    ['Updated docs to match.', 'blocks'],
    ['Regression test: an empty cart totals zero.', 'warns'],
    ['- **Regression test:** `totals an empty cart`', 'warns'],
    ['Regression test: a dry run must write nothing.', 'warns'],
    ['Regression test: run the suite twice.', 'nothing'],
    ['- Unit tests for the empty cart', 'warns'],
    ['## Testing\n- Unit tests for the cart', 'nothing'],
    ['Unit tests for the cart are slow.', 'nothing'],
    ['Regression test: none, it is a typo.', 'nothing'],
    ['Regression test: the existing `cart.test.ts` covers it.', 'nothing'],
    ['Regression tests: `npm test`', 'nothing'],
    ['Regression tests: 45 passed.', 'nothing'],
  ])('%j: %s', (sentence, expected) => {
    expect(cost(sentence)).toBe(expected);
  });

  it.each([
    ['Adds a connection test.', changed('src/settings.ts', ['runConnectionTest();']), 'nothing'],
    ['Updated the doctest.', changed('src/cart.rs', ['/// let cart = Cart::new();']), 'warns'],
    ['Updated the docs in `tax.cs`.', changed('src/tax.cs', ['/// Rounds up.', 'Round();']), 'nothing'],
    [
      'Updated the docs.',
      changed('src/a.py', [], { patch: '@@ -9 +9 @@\n-        The timeout.\n+        The timeout, in seconds.' }),
      'warns',
    ],
    ['Added `PodSpec`.', changed('src/pod.ts', ['class PodSpec {}']), 'nothing'],
    ['Add `specs/limits.md`, which lists the limits.', changed('specs/limits.md'), 'nothing'],
    ['Added tests.', changed('test/test-utils/cart.ts', ['export const cart = [];']), 'warns'],
  ])('%j is weighed with the diff', (sentence, file, expected) => {
    expect(cost(sentence, { files: [SMALL, file] })).toBe(expected);
  });

  it('only warns of a box whose scope the change is outside of', () => {
    expect(cost('- [x] Tests have been added (for fixes)', { title: 'chore: tidy the cart' })).toBe('warns');
  });

  it('does not excuse a missing test by being vague', () => {
    expect(judge({ body: 'The last row was lost. Adds a connection test.' }).severity['regression-test']).toBe(
      'CRITICAL',
    );
  });
});

describe('a check', () => {
  it.each([
    'test',
    'unit-tests',
    'Python tests (3.12, release)',
    'build-and-test',
    'ci/circleci: test',
    'test (install-checks)',
    'CI / e2e_chrome',
  ])('%j is the tests', (name) => expect(name).toMatch(TEST_CHECKS));

  it.each([
    'Deploy to test environment',
    'codecov/project/tests',
    'Publish to Test PyPI',
    'Test Results',
    'test-coverage',
    'lint-and-test',
    'test (mypy)',
    'Validate API specs',
    'Build test image',
    'latest',
  ])('%j may be something else', (name) => expect(name).not.toMatch(TEST_CHECKS));
});

describe('"tests pass"', () => {
  const files = [...SOURCE_FILES, TEST_FILE];
  const checksOf = (passed, failed) => [
    ...passed.map((name) => ({ name, outcome: 'passed' })),
    ...failed.map((name) => ({ name, outcome: 'failed' })),
  ];

  it.each([
    ['The unit tests pass locally.', ['unit-tests'], ['e2e-tests'], 'verified'],
    ['The unit tests pass locally.', ['e2e-tests'], ['unitTests'], 'contradicted'],
    ['The unit tests pass.', [], ['test'], 'unconfirmed'],
    ['The unit tests pass.', ['e2e-tests'], [], 'unconfirmed'],
    ['The unit tests pass.', ['test'], [], 'verified'],
    ['Unit and end-to-end tests pass.', ['unit-tests'], ['e2e-tests'], 'contradicted'],
    ['All tests in `cart` pass.', ['test (cart)'], ['test (billing)'], 'verified'],
    ['All tests pass for the cart package.', ['test (billing)'], ['test (cart)'], 'contradicted'],
    ['The new tests pass.', [], ['test'], 'unconfirmed'],
    ['Existing tests pass.', [], ['test'], 'unconfirmed'],
    ['- The providers (a, b): all tests pass.', [], ['test'], 'unconfirmed'],
    ['`pnpm test` in `packages/cart`: 12 passed', [], ['test'], 'unconfirmed'],
    ['Both tests pass.', [], ['test'], 'unconfirmed'],
    ['`pytest tests/cart`: all tests pass.', [], ['test'], 'unconfirmed'],
    ['`npm run test:unit` passes.', ['unit-tests'], ['e2e-tests'], 'verified'],
    ['`npm test` passes.', ['test'], ['e2e-tests'], 'verified'],
    ['`npm test` passes.', [], ['test'], 'contradicted'],
    ['All tests pass locally.', ['test (linux)'], ['test (windows)'], 'unconfirmed'],
    ['All tests pass.', ['test (linux)'], ['test (windows)'], 'contradicted'],
    ['All tests pass.', ['test'], ['Deploy to test environment'], 'verified'],
    ['All tests pass.', ['Deploy to test environment'], [], 'unconfirmed'],
    ['All tests pass.', ['unit-tests'], ['e2e-tests'], 'contradicted'],
    ['All 42 tests pass.', [], ['test'], 'contradicted'],
    ['Lint and the full test suite pass.', [], ['test'], 'contradicted'],
    ['All new and existing tests pass.', [], ['test'], 'contradicted'],
    ['CI is green.', [], ['test'], 'contradicted'],
  ])('%j with %j green and %j red is %s', (body, passed, failed, status) => {
    const { verdict, claims, findings } = judge({ body, files, facts: { checks: checksOf(passed, failed) } });
    expect(claims.at(-1)).toMatchObject({ kind: 'tests-pass', status });
    expect(verdict).toBe(status === 'contradicted' ? 'REJECTED' : 'APPROVED');
    for (const name of failed) expect(findings.filter(({ description }) => description.includes(name))).toHaveLength(1);
  });

  it('is refuted by any check that the config calls the tests', () => {
    const facts = { checks: checksOf([], ['coverage']) };
    expect(judge({ body: 'All tests pass.', files, facts, config: 'checks: { tests: [coverage] }' }).verdict).toBe(
      'REJECTED',
    );
  });

  it.each([
    ['All tests pass.', 'contradicted'],
    ['The rounding tests pass.', 'contradicted'],
    ['The new tests pass.', 'unconfirmed'],
  ])('%j is %s by a proof in which an old test fails', (body, status) => {
    const tests = [
      { name: 'keeps the row', base: 'failed', head: 'passed' },
      { name: 'rounding', base: 'passed', head: 'failed' },
    ];
    const proof = { outcome: 'proven', reason: 'Ran.', tests, rewritten: [] };
    expect(judge({ body, files, facts: { proof } }).claims.at(-1)).toMatchObject({ kind: 'tests-pass', status });
  });
});

it.each([
  ['It gives a ~1.1–2.7× speedup.', 'stated', undefined],
  ['Exports are 12.5% faster.', 'stated', undefined],
  ['The benchmark is 3x faster.', 'stated', undefined],
  ['Exports are 3x faster.', 'missing', 'WARNING'],
  ['It should be 2.5× faster.', 'missing', 'CRITICAL'],
  ['Exports are faster on 2.x too.', 'missing', 'CRITICAL'],
])('a speed-up that says %j has its benchmarks %s', (body, status, severity) => {
  const result = judge({ title: 'perf: export rows in one pass', body });
  expect([result.status.benchmarks, result.severity.benchmarks]).toEqual([status, severity]);
});
