import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { ROOT, runCli, writeFiles } from '../support/processes.js';
import { prove } from '../support/prove.js';

function change(before, after, title = 'feat: clamp a number') {
  const repo = checkout({ '.gitignore': 'node_modules\ntarget\n__pycache__\n', ...before });
  repo.commit(title, after);
  symlinkSync(join(ROOT, 'node_modules'), join(repo.cwd, 'node_modules'));
  return repo;
}

const braces = (head, wrap, end) =>
  `${head} {\n  if ${wrap('n > 9')} {\n    return 9${end}\n  }\n  if ${wrap('n < 0')} {\n    return 0${end}\n  }\n  return n${end}\n}\n`;
const inParentheses = (text) => `(${text})`;
const each = (cases, write) => cases.map(([n, clamped]) => write(n, clamped)).join('\n');

/** A new function `clamp` whose second `if` is at `line`, and a test of it for some cases. */
const LANGUAGES = {
  JavaScript: {
    base: { 'package.json': '{"scripts":{"test":"jest"}}' },
    code: { 'clamp.js': `${braces('function clamp(n)', inParentheses, ';')}module.exports = { clamp };\n` },
    test: (cases) => ({
      'clamp.test.js': `const { clamp } = require('./clamp');\ntest('clamps', () => {\n  clamp(1);\n${each(cases, (n, to) => `  expect(clamp(${n})).toBe(${to});`)}\n});\n`,
    }),
    line: 5,
  },
  TypeScript: {
    base: { 'package.json': '{"type":"module","scripts":{"test":"vitest"}}' },
    code: { 'clamp.ts': braces('export function clamp(n: number): number', inParentheses, ';') },
    test: (cases) => ({
      'clamp.test.ts': `import { expect, test } from 'vitest';\nimport { clamp } from './clamp';\ntest('clamps', () => {\n  clamp(1);\n${each(cases, (n, to) => `  expect(clamp(${n})).toBe(${to});`)}\n});\n`,
    }),
    line: 5,
  },
  Python: {
    base: { 'pyproject.toml': '' },
    code: {
      'clamp.py': 'def clamp(n):\n    if n > 9:\n        return 9\n    if n < 0:\n        return 0\n    return n\n',
    },
    test: (cases) => ({
      'test_clamp.py': `from clamp import clamp\n\ndef test_clamps():\n    clamp(1)\n${each(cases, (n, to) => `    assert clamp(${n}) == ${to}`)}\n`,
    }),
    line: 4,
  },
  Go: {
    base: { 'go.mod': 'module example.com/m\n\ngo 1.18\n', 'doc.go': 'package m\n' },
    code: { 'clamp.go': `package m\n\n${braces('func clamp(n int) int', String, '')}` },
    test: (cases) => ({
      'clamp_test.go': `package m\n\nimport "testing"\n\nfunc TestClamps(t *testing.T) {\n  clamp(1)\n${each(cases, (n, to) => `  if clamp(${n}) != ${to} { t.Fail() }`)}\n}\n`,
    }),
    line: 7,
  },
  Rust: {
    base: { 'Cargo.toml': '[package]\nname = "m"\nversion = "0.1.0"\nedition = "2021"\n', 'src/lib.rs': '' },
    code: { 'src/lib.rs': braces('pub fn clamp(n: i32) -> i32', String, ';') },
    test: (cases) => ({
      'tests/clamp.rs': `#[test]\nfn clamps() {\n  m::clamp(1);\n${each(cases, (n, to) => `  assert_eq!(m::clamp(${n}), ${to});`)}\n}\n`,
    }),
    line: 5,
  },
};
const [HIGH, MIDDLE, LOW] = [
  [12, 9],
  [5, 5],
  [-3, 0],
];

describe.each(Object.entries(LANGUAGES))('a feature in %s', (_, { base, code, test, line }) => {
  const [file] = Object.keys(code);
  const proveWith = (...cases) => prove(change(base, { ...code, ...test(cases) }));

  it('is proven without a gap, where all of it is tested', async () => {
    const proof = await proveWith(HIGH, MIDDLE, LOW);
    expect(proof).toMatchObject({
      code: 0,
      reason: expect.stringMatching(/new code is broken/),
      gaps: [],
      breaks: { untried: 0 },
    });
  });

  it('has one gap, at the branch that is not tested', async () => {
    const { code, gaps } = await proveWith(HIGH, MIDDLE);
    expect([code, gaps]).toMatchObject([0, [{ file, symbol: 'clamp' }]]);
    expect([line, line + 1]).toContain(gaps[0].line);
  });

  it('has no gap at a short cut that the tests take', async () => {
    const shortCut = code[file].replace('n < 0', 'n == 0');
    const proof = await prove(change(base, { [file]: shortCut, ...test([HIGH, MIDDLE, [0, 0]]) }));
    expect(proof).toMatchObject({ outcome: 'proven', gaps: [] });
  });

  it('has a gap at an alternative that no test meets', async () => {
    const either = `n > 9 ${file.endsWith('.py') ? 'or' : '||'} n == 7`;
    const proof = await prove(
      change(base, { [file]: code[file].replace('n > 9', either), ...test([HIGH, MIDDLE, LOW]) }),
    );
    expect(proof.gaps).toMatchObject([{ change: expect.stringContaining('the right side of') }]);
  });

  it('is not proven by a test that asserts nothing', async () => {
    expect(await proveWith()).toMatchObject({ outcome: 'inconclusive', gaps: [{ file, symbol: 'clamp' }] });
  });
});

it('finds no gap in a module that a feature leaves out of the build', async () => {
  const { base, code, test } = LANGUAGES.Rust;
  const after = {
    'src/lib.rs': `#[cfg(feature = "wide")]\npub mod wide;\n${code['src/lib.rs']}`,
    'src/wide.rs': 'pub fn twice(n: i32) -> i32 {\n  n * 2\n}\n',
    ...test([HIGH, MIDDLE]),
  };
  const manifest = `${base['Cargo.toml']}[features]\nwide = []\n`;
  expect((await prove(change({ ...base, 'Cargo.toml': manifest }, after))).gaps).toMatchObject([{ symbol: 'clamp' }]);
});

describe('the search for gaps', () => {
  const { code } = LANGUAGES.JavaScript;
  const tests = (body) =>
    `const { test } = require('node:test');\nconst assert = require('node:assert');\nconst lib = require('../clamp.js');\ntest('clamps', () => {\n  ${body};\n});\n`;
  const UPPER = { 'test/upper.test.js': tests('assert.deepEqual([12, 5].map(lib.clamp), [9, 5])') };
  const OLD = { 'clamp.js': 'function clamp(n) {\n  return n;\n}\nmodule.exports = { clamp };\n' };
  const fix = (before = {}) => change({ ...OLD, ...before }, { ...code, ...UPPER }, 'fix: clamp a number');

  it('shows the lines in a terminal, and is a warning in the verdict', async () => {
    const { cwd } = fix();
    expect((await runCli(['prove'], { cwd })).stdout).toMatch(
      /^PROVEN, with 1 gap[\s\S]*Gap {2}clamp.js:5[\s\S]*5 \| if \(n < 0\)/,
    );
    const { verdict, findings } = JSON.parse((await runCli(['pr', '--prove', '--json'], { cwd })).stdout);
    expect(verdict).toBe('APPROVED');
    expect(findings).toContainEqual(
      expect.objectContaining({ rule: 'untested-change', severity: 'WARNING', location: 'clamp.js:5' }),
    );
  });

  it('tries a survivor on the tests that the change did not touch', async () => {
    expect((await prove(fix({ 'test/lower.test.js': tests('assert.equal(lib.clamp(-3), 0)') }))).gaps).toEqual([]);
  });

  it('takes no rewrite for a gap, whether or not a test runs it', async () => {
    const has = (name, body) => `exports.${name} = (a, b) => {\n  return ${body};\n};\n`;
    const helpers = (body) => has('used', body) + has('unused', body);
    const test = tests(
      'assert.deepEqual([12, -3].map(lib.clamp), [9, 0]); assert.ok(require("../has.js").used([1], 1))',
    );
    const repo = change(
      { ...OLD, 'has.js': helpers('a.indexOf(b) >= 0') },
      { ...code, 'has.js': helpers('a.includes(b)'), 'test/a.test.js': test },
    );
    expect((await prove(repo)).gaps).toEqual([]);
  });

  it('takes no failure of an old test that fails anyway for a catch', async () => {
    expect((await prove(fix({ 'test/red.test.js': tests('assert.fail()') }))).gaps).toHaveLength(1);
  });

  it('counts what a short budget leaves, and looks for nothing without one', async () => {
    expect(await prove(fix(), ['--budget', '0.001'])).toMatchObject({
      gaps: [],
      breaks: { tried: 0, caught: 0, untried: expect.toSatisfy((count) => count > 0) },
    });
    expect(await prove(fix(), ['--budget', '0'])).not.toHaveProperty('gaps');
  });

  it('takes a break that allocates for ever for caught', async () => {
    const steps = (guard) =>
      `exports.steps = (step) => {\n${guard}  const all = [];\n  for (let n = 0; n < 1; n += step) all.push(Buffer.alloc(2e7, 1));\n  return all;\n};\n`;
    const after = {
      'clamp.js': steps('  if (step === 0) return [];\n'),
      'test/a.test.js': tests('assert.deepEqual(lib.steps(0), [])'),
    };
    const proof = await prove(change({ 'clamp.js': steps('') }, after));
    expect(proof).toMatchObject({ outcome: 'proven', tests: [{ failure: expect.stringMatching(/memory/) }], gaps: [] });
  });

  it('proves nothing by a test of what the old code did too', async () => {
    const helper =
      'function same(n) {\n  return Number(n);\n}\nfunction clamp(n) {\n  return same(n);\n}\nmodule.exports = { clamp };\n';
    const proof = await prove(
      change(OLD, { 'clamp.js': helper, 'test/a.test.js': tests('assert.equal(lib.clamp(5), 5)') }),
    );
    expect(proof).toMatchObject({ outcome: 'passes-without-change', gaps: [] });
  });

  it("puts hunks back in any language, through the repository's command", async () => {
    const script = (low, high) => `#!/bin/sh\nlow=${low}\n\nunrelated=1\nalso=2\n\nhigh=${high}\n`;
    const check = '. ./limits.sh; echo 1..1; [ $low = 1 ] && echo "ok 1 - low" || echo "not ok 1 - low"\n';
    const repo = change({ 'limits.sh': script(0, 8) }, { 'limits.sh': script(1, 9), 'test/limits.sh': check });
    expect(await prove(repo, ['--command', 'sh {tests}'])).toMatchObject({
      outcome: 'proven',
      gaps: [{ file: 'limits.sh', line: 7 }],
    });
  });
});

describe('a file that was never committed', () => {
  const test =
    "const { test } = require('node:test');\ntest('adds', () => require('node:assert').equal(require('../add.js')(1, 2), 3));\n";
  const forgetful = () =>
    change(
      { 'add.js': 'module.exports = () => 0;' },
      { 'add.js': "module.exports = require('./sum.js');", 'test/a.test.js': test },
    );

  it('fails the change', async () => {
    expect(await prove(forgetful())).toMatchObject({ outcome: 'fails', reason: expect.stringContaining('./sum.js') });
  });

  it("fails the commits, although it is in the author's checkout", async () => {
    const { cwd } = forgetful();
    writeFiles(cwd, { 'sum.js': 'module.exports = (a, b) => a + b;' });
    expect(JSON.parse((await runCli(['pr', '--prove', '--json'], { cwd })).stdout)).toMatchObject({
      verdict: 'REJECTED',
      proof: { outcome: 'fails' },
    });
    expect((await runCli(['prove', '--budget', '0'], { cwd })).code).toBe(0);
  });
});

it("calls no test failed that passes under the project's own script", async () => {
  const scripts = { pretest: 'touch seeded', test: 'node --test test/a.test.js', posttest: 'rm seeded' };
  const test =
    "require('node:test')('is seeded', () => require('node:assert').ok(require('fs').existsSync('seeded')));\n";
  const repo = change(
    { 'package.json': JSON.stringify({ scripts }), 'a.js': '1' },
    { 'a.js': '2', 'test/a.test.js': test },
  );
  expect(await prove(repo)).toMatchObject({
    outcome: 'inconclusive',
    reason: expect.stringContaining('`npm run test` passes'),
  });
});
