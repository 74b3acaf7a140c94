import { execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { fix, fixWithTest, nodeTests } from '../support/fixes.js';
import { isolatedEnv, ROOT } from '../support/processes.js';
import { prove } from '../support/prove.js';
import { TOOLCHAINS } from '../support/toolchains.js';

function change(before, after) {
  const repo = checkout({ '.gitignore': 'node_modules\ntarget\n__pycache__\n', ...before });
  repo.commit('fix: add the numbers', after);
  return repo;
}
const run = ({ cwd }, program, ...args) =>
  String(execFileSync(program, args, { cwd, env: isolatedEnv(TOOLCHAINS), stdio: 'pipe' }));

describe('a hang', () => {
  it('without the change counts as failing, for the test that was added', async () => {
    const after = { 'test/a.test.js': nodeTests({ old: '', ends: 'while (add(1, 2) !== 3)' }) };
    const proof = await prove(fix(after, { 'test/a.test.js': nodeTests({ old: '' }) }), ['--timeout', '4']);
    expect(proof).toMatchObject({
      outcome: 'proven',
      reason: expect.stringMatching(/^`ends` hangs without the change/),
    });
  });

  it('after the last test counts too', async () => {
    const repo = fixWithTest('if (add(1, 2) !== 3) setInterval(() => {}, 99)');
    expect((await prove(repo, ['--timeout', '4'])).outcome).toBe('proven');
  });
});

describe('pytest', () => {
  const calc = (sign) => `def add(a, b):\n    return a ${sign} b\n`;
  const test = (body) => `import calc\n\ndef test_adds():\n    ${body}\n`;
  const REAL = test('assert calc.add(1, 2) == 3');

  it('is not misled by a .pyc of the same second and size', async () => {
    const repo = change({ 'calc.py': calc('-') }, { 'calc.py': calc('+'), 'test_calc.py': REAL });
    run(repo, 'python3', '-c', 'import os, time; os.utime("calc.py", (time.time() + 9,) * 2); import calc');
    expect((await prove(repo)).outcome).toBe('proven');
    expect(run(repo, 'python3', '-c', 'import calc; print(calc.add(1, 2))')).toBe('3\n');
  });

  it('follows a PYTHONPATH that points at the checkout', async () => {
    const repo = change({ 'code/calc.py': calc('-') }, { 'code/calc.py': calc('+'), 'tests/test_calc.py': REAL });
    expect((await prove(repo, [], { PYTHONPATH: join(repo.cwd, 'code') })).outcome).toBe('proven');
  });

  it.each([
    [
      'a plug-in is missing',
      { 'pytest.ini': '[pytest]\naddopts = --absent-plugin', 'test_calc.py': REAL },
      /absent-plugin/,
    ],
    ['a fixture is missing', { 'test_calc.py': 'def test_adds(absent):\n    pass\n' }, /fixture 'absent'/],
    [
      'a name is new',
      { 'calc.py': 'def plus(): pass', 'test_calc.py': 'from calc import plus\ndef test_a(): pass' },
      /plus/,
    ],
  ])('is inconclusive where %s', async (_, after, reason) => {
    const proof = await prove(change({ 'calc.py': calc('-') }, { 'calc.py': calc('+'), ...after }));
    expect(proof).toMatchObject({ outcome: 'inconclusive', reason: expect.stringMatching(reason) });
  });
});

describe('go test', () => {
  const code = (sign, name = 'add') => `package calc\n\nfunc ${name}(a, b int) int { return a ${sign} b }\n`;
  const tests = (body) =>
    `package calc\n\nimport "testing"\n\nfunc TestAdds(t *testing.T) {\n\t${body}\n}\n\nfunc TestOther(t *testing.T) {}\n`;
  const MODULE = { 'go.mod': 'module example.com/calc\n\ngo 1.18\n' };

  it('is not misled by the test cache', async () => {
    const after = { 'a.go': code('+'), 'a_test.go': tests('if add(1, 2) != 3 { t.Fail() }') };
    const repo = change({ ...MODULE, 'a.go': code('-') }, after);
    run(repo, 'go', 'test', '.');
    expect((await prove(repo)).outcome).toBe('proven');
  });

  it('takes nothing from a build that fails for a new name, and blames only the test that was edited', async () => {
    const before = { ...MODULE, 'a.go': code('+'), 'a_test.go': tests('add(1, 2)') };
    const proof = await prove(change(before, { 'a.go': code('+', 'plus'), 'a_test.go': tests('plus(1, 2)') }));
    expect(proof).toMatchObject({
      outcome: 'inconclusive',
      reason: expect.stringContaining('undefined: plus'),
      rewritten: [{ name: expect.stringMatching(/TestAdds$/) }],
    });
  });
});

describe('cargo test', () => {
  const CRATE = { 'Cargo.toml': '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n' };
  const code = (sign) => `pub fn add(a: i32, b: i32) -> i32 { a ${sign} b }\n`;
  const test = (path, sum) => `#[test]\nfn adds() {\n    assert_eq!(${path}add(1, 2), ${sum});\n}\n`;

  it('proves by an integration test, and leaves no stale build', async () => {
    const repo = change(
      { ...CRATE, 'src/lib.rs': code('-') },
      { 'src/lib.rs': code('+'), 'tests/a.rs': test('calc::', 3) },
    );
    expect(await prove(repo)).toMatchObject({ outcome: 'proven', tests: [{ file: 'tests/a.rs' }] });
    expect(run(repo, 'cargo', 'test')).toContain('test adds ... ok');
  });

  it('lists a rewritten test inside a module', async () => {
    const before = { ...CRATE, 'src/lib.rs': 'pub mod sum;', 'src/sum.rs': code('-') + test('', -1) };
    const proof = await prove(change(before, { 'src/sum.rs': code('+') + test('', 3) }));
    expect(proof).toMatchObject({
      outcome: 'proven',
      rewritten: [{ name: expect.stringMatching(/adds$/), file: 'src/sum.rs' }],
    });
  });
});

describe.each(['vitest --globals', 'jest'])('%s', (runner) => {
  function withTest(body, code = {}) {
    const text = `const lib = require('../src/add.js');\nit('adds', () => {\n  ${body};\n});\n`;
    const manifest = JSON.stringify({ scripts: { test: runner } });
    const repo = fix({ 'test/a.test.js': text, ...code }, { 'package.json': manifest, '.gitignore': 'node_modules' });
    symlinkSync(join(ROOT, 'node_modules'), join(repo.cwd, 'node_modules'));
    return repo;
  }

  it('writes no snapshot, and proves nothing by one that is missing', async () => {
    const repo = withTest('expect(lib.add(1, 2)).toMatchSnapshot()');
    expect((await prove(repo)).outcome).toBe('fails');
    expect(existsSync(join(repo.cwd, 'test/__snapshots__'))).toBe(false);
  });

  it('takes nothing from a test that only needs a new export', async () => {
    const repo = withTest('lib.plus()', { 'src/add.js': 'exports.plus = () => 0;' });
    expect(await prove(repo)).toMatchObject({
      outcome: 'inconclusive',
      reason: expect.stringContaining('`plus` is new'),
    });
  });
});
