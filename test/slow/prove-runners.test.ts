import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { BUGGY, EMPTY, FIXED, nodeTests, REAL } from '../support/fixes.js';
import { ROOT, writeFiles } from '../support/processes.js';
import { prove } from '../support/prove.js';
import { needs } from '../support/toolchains.js';

const javascript = (runner) => ({
  code: (isFixed) => ({ 'src/add.js': isFixed ? FIXED : BUGGY }),
  base: { 'package.json': JSON.stringify({ scripts: { test: runner } }) },
  test: (isReal) => ({
    'test/add.test.js': `const assert = require('assert');\nconst { add } = require('../src/add.js');\nit('adds', () => { ${isReal ? REAL : EMPTY} });\n`,
  }),
});
const rust = (isFixed) => `pub fn add(a: i32, b: i32) -> i32 {\n    a ${isFixed ? '+' : '-'} b\n}\n`;

const RUNNERS = {
  vitest: javascript('vitest --globals'),
  jest: javascript('jest'),
  mocha: javascript('mocha'),
  'node:test': {
    ...javascript('node --test'),
    test: (isReal) => ({ 'test/add.test.js': nodeTests({ adds: isReal ? REAL : EMPTY }) }),
  },
  pytest: {
    toolchain: ['pytest', '--version'],
    base: { 'pyproject.toml': '' },
    code: (isFixed) => ({ 'src/calc.py': `def add(a, b):\n    return a ${isFixed ? '+' : '-'} b\n` }),
    test: (isReal) => ({
      'tests/test_calc.py': `from calc import add\n\ndef test_adds():\n    ${isReal ? 'assert add(1, 2) == 3' : EMPTY}\n`,
    }),
  },
  'go test': {
    toolchain: ['go', 'version'],
    base: { 'go.mod': 'module example.com/calc\n\ngo 1.18\n' },
    code: (isFixed) => ({ 'add.go': `package calc\n\nfunc add(a, b int) int { return a ${isFixed ? '+' : '-'} b }\n` }),
    test: (isReal) => ({
      'add_test.go': `package calc\n\nimport "testing"\n\nfunc TestAdds(t *testing.T) {\n\t${isReal ? 'if add(1, 2) != 3 { t.Fail() }' : EMPTY}\n}\n`,
    }),
  },
  // The test is inside the source file, so the two sides are parts of one file.
  'cargo test': {
    toolchain: ['cargo', '--version'],
    base: { 'Cargo.toml': '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n' },
    code: (isFixed) => ({ 'src/lib.rs': rust(isFixed) }),
    test: (isReal) => ({
      'src/lib.rs': `${rust(true)}\n#[cfg(test)]\nmod tests {\n    use super::add;\n\n    #[test]\n    fn adds() {\n        ${isReal ? 'assert_eq!(add(1, 2), 3)' : EMPTY};\n    }\n}\n`,
    }),
  },
};

const inPackage = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`packages/calc/${path}`, text]));

describe.each(Object.entries(RUNNERS))('%s, in a package of a monorepo', (_, { toolchain, base, code, test }) => {
  it.for([
    ['proves a real fix', true, 'proven', 0],
    ['catches a test that asserts nothing', false, 'passes-without-change', 1],
  ])('%s', async ([, isReal, outcome, exitCode], context) => {
    if (toolchain) needs(context, ...toolchain);
    const repo = checkout({ '.gitignore': 'node_modules\ntarget\n', ...inPackage({ ...base, ...code(false) }) });
    repo.commit('fix: add the numbers', inPackage({ ...code(true), ...test(isReal) }));
    symlinkSync(join(ROOT, 'node_modules'), join(repo.cwd, 'node_modules'));
    const [file] = Object.keys(inPackage(test(isReal)));
    expect(await prove(repo)).toMatchObject({
      code: exitCode,
      outcome,
      tests: [{ name: expect.stringMatching(/adds$/i), file, base: isReal ? 'failed' : 'passed', head: 'passed' }],
      rewritten: [],
    });
  });
});

it('proves by a test whose title holds a null byte', async () => {
  const { base, code, test } = RUNNERS.mocha;
  const repo = checkout({ '.gitignore': 'node_modules\n', ...base, ...code(false) });
  const [[path, text]] = Object.entries(test(true));
  repo.commit('fix: add', { ...code(true), [path]: text.replace("'adds'", "'adds \\0'") });
  symlinkSync(join(ROOT, 'node_modules'), join(repo.cwd, 'node_modules'));
  expect(await prove(repo)).toMatchObject({ outcome: 'proven' });
});

it('reports through a reporter of its own where Mocha is too old to write a file', async () => {
  const { base, code, test } = RUNNERS.mocha;
  const repo = checkout({ '.gitignore': 'node_modules\n', ...base, ...code(false) });
  repo.commit('fix: add', { ...code(true), ...test(true) });
  // As in Mocha 8, the option that names the report's file has no effect.
  const program = JSON.stringify(join(ROOT, 'node_modules/.bin/mocha'));
  writeFiles(repo.cwd, {
    'node_modules/mocha/package.json': '{ "version": "8.4.0" }',
    'node_modules/.bin/mocha': `#!/bin/bash\nexec ${program} "\${@/#--reporter-option=output=/--reporter-option=unknown=}"\n`,
  });
  chmodSync(join(repo.cwd, 'node_modules/.bin/mocha'), 0o755);
  expect(await prove(repo)).toMatchObject({
    outcome: 'proven',
    tests: [{ name: 'adds', base: 'failed', head: 'passed', failure: expect.stringContaining('3') }],
  });
});
