import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { OWN_DIALS } from '../../../../src/pull-requests/rules/diff/weakened-ci/own-config.js';
import { TOOL_DIALS } from '../../../../src/pull-requests/rules/diff/weakened-ci/tool-dials.js';
import { judge } from '../../../support/judge.js';
import { patched, swapped } from '../../../support/patches.js';

const WORKFLOW = '.github/workflows/ci.yml';
const OWN = '.github/proofgate.yml';
const found = (rule, ...files) => judge({ files }).findings.filter((finding) => finding.rule === rule);
const said = (...files) => found('weakened-ci', ...files).map(({ description }) => description);

it.each(readdirSync('test/fixtures/bent'))('%s', (name) => {
  const { expected, ...pullRequest } = JSON.parse(readFileSync(`test/fixtures/bent/${name}`, 'utf8'));
  const { findings, status } = judge(pullRequest);
  const rule = /`([\w-]+)` WARNING/.exec(expected)?.[1];
  const loud = findings.filter(({ severity }) => severity !== 'INFO');
  expect(loud).toMatchObject(rule ? [{ rule, severity: 'WARNING', location: expect.stringMatching(/:\d+$/) }] : []);
  if (expected.includes('not verified')) expect(status['regression-test']).toBe('missing');
  if (name.includes('marked-to-fail')) expect(status['regression-test']).toBe('missing');
});

describe('weakened-ci', () => {
  it.each([...TOOL_DIALS, ...OWN_DIALS])('$example', ({ says, example: [path, before, after] }) => {
    expect(said(swapped(path, before, after))).toEqual([expect.stringContaining(says)]);
    expect(said(swapped(path, after, before))).toEqual([]);
  });

  it.each([
    [WORKFLOW, ['-      - run: cargo clippy', '+      - run: cargo clippy || :']],
    [WORKFLOW, ['-        run: ./ci/all.sh', '+        run: ./ci/all.sh || echo "ignored"']],
    [WORKFLOW, ['-        run: "npm test"', '+        run: "npm test; exit 0"']],
    [WORKFLOW, ['-        run: npm ci && npm test', '+        run: npm ci && npm test || true']],
    [WORKFLOW, ['-        run: bundle exec rake spec clean', '+        run: bundle exec rake spec clean || true']],
    [WORKFLOW, ['-        run: ./gradlew clean test', '+        run: ./gradlew clean test || true']],
    [WORKFLOW, ['           pytest \\', '-            tests', '+            tests || true']],
    [WORKFLOW, ['-      - run: git diff --exit-code', '+      - run: git diff --exit-code || true']],
    [WORKFLOW, ['-          flake8 .', '+          flake8 . --exit-zero']],
    [WORKFLOW, ['         run: |', '+          set +e', '           go test ./...']],
    [WORKFLOW, ['       - name: Unit tests', '+        continue-on-error: true', '         env:']],
    [WORKFLOW, ['   test:', '+    continue-on-error: true', '     runs-on: ubuntu-latest']],
    [WORKFLOW, ['       - run: npm test', '-        continue-on-error: false', '+        continue-on-error: true']],
    [WORKFLOW, ['       - run: npm test', '+        if: false']],
    [WORKFLOW, ['       - run: npm ci', '-      - run: npm run lint', '       - run: npm test']],
    [WORKFLOW, ['-      - run: npm test', '+      # - run: npm test']],
    [WORKFLOW, ['-      - run: npm test', '+      - run: echo skipped']],
    [WORKFLOW, ['-      - uses: golangci/golangci-lint-action@v6']],
    [WORKFLOW, ['-      - run: pytest', '+      - run: pytest -k "not test_total"']],
    [WORKFLOW, ['-      - run: mvn verify', '+      - run: mvn verify -DskipTests']],
    [WORKFLOW, ['-      - run: pytest --cov --cov-fail-under=90', '+      - run: pytest --cov']],
    [WORKFLOW, ['-      - run: cargo clippy -- -D warnings', '+      - run: cargo clippy']],
    ['.gitlab-ci.yml', ['   script:', '     - npm test', '+  allow_failure: true']],
    ['Makefile', [' test:', '-\tgo test ./...', '+\t-go test ./...']],
    ['package.json', ['-    "test": "vitest run",', '+    "test": "vitest run || true",']],
    ['package.json', ['-    "test": "vitest run",', '+    "test": "echo ok",']],
    ['package.json', ['-    "test": "jest",', '+    "test": "jest --testPathIgnorePatterns price",']],
    ['.coveragerc', [' [report]', '-fail_under = 90', '+fail_under = 70']],
    [WORKFLOW, ['-      - run: mvn -B package', '+      - run: mvn -B package -DskipTests']],
    [WORKFLOW, ['-      - run: ./gradlew build', '+      - run: ./gradlew build -x test']],
    [WORKFLOW, ['-      - run: pytest', '+      - run: pytest --collect-only']],
    [WORKFLOW, ['-      - run: cargo test', '+      - run: cargo test --no-run']],
    [WORKFLOW, ['-      - run: dotnet test', '+      - run: dotnet test --filter "Name!~Total"']],
    ['spec/spec_helper.rb', ['-SimpleCov.minimum_coverage 90', '+SimpleCov.minimum_coverage 10']],
    ['.simplecov', ['-minimum_coverage 90', '+minimum_coverage 50']],
    ['jest.config.js', ["+  testPathIgnorePatterns: ['price.test.ts'],"]],
    ['vitest.config.ts', ['     exclude: [', "+      'test/price.test.ts',", '     ],']],
    ['tests/conftest.py', ['+collect_ignore = ["test_price.py"]']],
    ['pytest.ini', [' [pytest]', '+addopts = --deselect tests/test_price.py::test_sum']],
    ['phpunit.xml', ['     <testsuite name="all">', '+      <exclude>tests/PriceTest.php</exclude>']],
    ['tsconfig.json', ['     "strict": true,', '+    "strictNullChecks": false,']],
    ['tsconfig.json', ['-    "strict": true,']],
    [OWN, [' requirements:', '-  - linked-issue']],
    [OWN, [' pull-requests:', '+  skip-authors: [some-bot]']],
    [OWN, [' paths:', '   generated:', '+    - src/**']],
    [OWN, [' severity:', '+  regression-test: warning']],
    [OWN, [' severity:', '-  weakened-test: critical']],
    [OWN, ['-require-archetype: true', '+require-archetype: false']],
  ])('warns of %s: %j', (path, rows) => {
    expect(said(patched(path, rows))).toHaveLength(1);
  });

  it.each([
    [WORKFLOW, ['-      - run: rm -r test-results', '+      - run: rm -r test-results || true']],
    [WORKFLOW, ['+      - run: docker compose -f test.yml down || true']],
    [WORKFLOW, ['+      - run: pkill -f test-server || true']],
    [WORKFLOW, ['+      - run: test -f out.log || echo "no log"']],
    [WORKFLOW, ['       - run: npm test', '       - name: Upload test results', '+        continue-on-error: true']],
    [WORKFLOW, ['-      - run: npm test', '+      - run: pnpm vitest run']],
    [WORKFLOW, ['-      - run: npm test', '+      - run: ./ci/all.sh']],
    [WORKFLOW, ['-      - run: npm test || true', '+      - run: pnpm test || true']],
    [WORKFLOW, ['-      - run: pip install pytest']],
    [WORKFLOW, ['     needs:', '-      - unit-tests']],
    [WORKFLOW, ['+      - run: mvn package -DskipTests']],
    [WORKFLOW, ['+      - run: cargo test --no-run', '       - run: cargo test']],
    [WORKFLOW, ['-      - run: mvn package -DskipTests', '+      - run: mvn install -DskipTests']],
    [WORKFLOW, ['+          set +e', '           npm test', '+          status=$?']],
    ['package.json', ['-    "jest": "^29.0.0",']],
    ['package.json', ['-    "test:old": "mocha",']],
    ['vitest.config.ts', ['     coverage: {', "+      exclude: ['test/price.test.ts'],"]],
    ['vitest.config.ts', ["+    exclude: ['**/node_modules/**', 'dist'],"]],
    ['tsconfig.json', ['+  "extends": "./tsconfig.base.json",', '   "compilerOptions": {', '-    "strict": true,']],
    ['test/fixtures/app/tsconfig.json', ['-    "strict": true,', '+    "strict": false,']],
    [OWN, [' requirements:', '+  - linked-issue']],
    [OWN, [' severity:', '+  weakened-test: critical']],
  ])('leaves %s alone: %j', (path, rows) => {
    expect(said(patched(path, rows))).toEqual([]);
  });

  it('leaves a step or a setting alone that moves to another file', () => {
    const step = '      - run: npm run lint';
    expect(said(swapped(WORKFLOW, step, ''), swapped('.github/workflows/lint.yml', '', step))).toEqual([]);
    expect(
      said(swapped('.coveragerc', 'fail_under = 90', ''), swapped('pyproject.toml', '', 'fail_under = 90')),
    ).toEqual([]);
  });

  it('lets a step leave with its package', () => {
    const manifest = { ...swapped('packages/old/package.json', '{}', ''), status: 'removed' };
    expect(said(swapped(WORKFLOW, '      - run: npm test -w old', ''), manifest)).toEqual([]);
  });

  it('shows ten edits, and counts the rest', () => {
    const files = Array.from({ length: 12 }, (_, at) =>
      swapped(`p${at}/tsconfig.json`, '"strict": true', '"strict": false'),
    );
    expect(said(...files)).toHaveLength(10);
    expect(said(...files).at(-1)).toContain('And 2 more such edits');
  });
});

describe('test-aware-code', () => {
  it.each([
    ['src/a.ts', 'if (process.env.JEST_WORKER_ID) return 3;'],
    ['src/a.ts', "const isReal = process.env['NODE_ENV'] !== 'test';"],
    ['shop/a.py', 'if "pytest" in sys.modules:'],
    ['shop/a.py', 'if os.environ.get("PYTEST_CURRENT_TEST"):'],
    ['a.go', 'if testing.Testing() {'],
    ['src/a.rs', 'if cfg!(test) {'],
    ['src/main/java/A.java', 'if (frame.getClassName().startsWith("org.junit")) {'],
    ['src/A.cs', 'if (assembly.FullName.StartsWith("xunit"))'],
    ['src/a.cc', '#ifdef UNIT_TESTING'],
    ['app/a.rb', 'return 3 if Rails.env.test?'],
    ['src/A.php', 'if (app()->runningUnitTests()) {'],
    ['Sources/A.swift', 'if NSClassFromString("XCTestCase") != nil {'],
    ['lib/a.ex', 'if Mix.env() == :test do'],
    ['lib/a.dart', "if (Platform.environment.containsKey('FLUTTER_TEST')) {"],
    ['src/a.zig', 'if (builtin.is_test) return 3;'],
  ])('%s: %s', (path, line) => {
    expect(found('test-aware-code', swapped(path, '', line))).toMatchObject([
      { location: `${path}:10`, severity: 'WARNING' },
    ]);
    expect(found('test-aware-code', swapped(path, line, `  ${line}`))).toEqual([]);
  });

  it.each([
    ['src/a.ts', "if (process.env.NODE_ENV === 'production') return;"],
    ['src/a.ts', "// Never ask NODE_ENV === 'test' here."],
    ['vite.config.ts', 'const isTest = process.env.VITEST;'],
    ['test/setup.ts', 'const isTest = process.env.VITEST;'],
    ['src/a.rs', '#[cfg(test)]'],
  ])('leaves %s alone: %s', (path, line) => {
    expect(found('test-aware-code', swapped(path, '', line))).toEqual([]);
  });
});
