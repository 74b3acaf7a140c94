import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graftTests, rustCode, rustTests } from '../../src/languages/rust/inline-tests.js';
import { testEnvironment } from '../../src/proof/process/environment.js';
import { missingNewName } from '../../src/proof/rules/missing-names.js';
import { differsFrom } from '../../src/proof/rules/test-source.js';
import { testsUsing } from '../../src/proof/rules/test-users.js';

describe('tests inside a Rust file', () => {
  const file = (code, test) => `#![allow(unused)]
use std::{fmt, io};
/// "#[test]" in a comment {
pub fn brace<'a>(text: &'a str) -> char { let raw = r#"}"#; '${code}' }
mod inner {
    #[should_panic]
    #[test]
    fn deep() { ${test}_deep(); }
}
#[cfg(test)]
mod tests {
    #[test]
    fn top() { ${test}_top("}"); }
}
#[cfg(not(test))]
fn after() {}
`;

  it('are grafted on the other version of the code, each in its module', () => {
    const mixed = graftTests(file('{', 'old'), file('}', 'new'));
    expect(rustCode(mixed).replace(/\s/g, '')).toBe(rustCode(file('{', 'old')).replace(/\s/g, ''));
    expect(rustTests(mixed)).toBe(rustTests(file('}', 'new')));
    expect(mixed).toMatch(/mod inner \{\s*#\[should_panic\]\s*#\[test\]\s*fn deep\(\) \{ new_deep/);
    expect(rustCode(mixed)).toContain('fn after()');
    expect(mixed).not.toContain('old_');
  });

  it('lose nothing of a damaged file that has none', () => {
    const pieces = fc.constantFrom('{', '}', '"', "'", 'r#"', '/*', '*/', '//', '\n', ';', 'mod a ', '#![', ']', '\\');
    const damaged = fc.array(pieces, { maxLength: 40 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(damaged, (text) => graftTests(text, text) === text),
      { seed: 1, numRuns: 500 },
    );
  });
});

it.each([
  ['suite › adds', "it('adds', () => {\n  check(1);\n});\nit('other', () => {\n  check(2);\n});"],
  ['tests.a › test_adds[x]', '@mark([\n  1,\n])\ndef test_adds(n):\n    pass\n\ndef test_other():\n    check(2)'],
  ['calc › TestAdds/sub', 'func TestAdds(t *T) {\n\tcheck(1)\n}\nfunc TestOther(t *T) {\n\tcheck(2)\n}'],
  ['tests::adds', '#[test]\nfn adds() {\n    check(1);\n}\n#[test]\nfn other() {\n    check(2);\n}'],
])('sees an edit of %s, and not of its neighbour', (name, text) => {
  expect(differsFrom(name, [text.replace('1', '9')], [text])).toBe(true);
  expect(differsFrom(name, [text.replace('2', '9')], [text])).toBe(false);
});

it.each([
  ['TypeError: (0 , lib.clamp) is not a function', 'clamp'],
  ["ImportError: cannot import name 'clamp' from 'lib'", 'clamp'],
  ["Cannot find module '../src/clamp.js'", 'clamp'],
  ['TypeError: this.flush is not a function', undefined],
  ['Expected clamp to be 3', undefined],
])('reads the new name in "%s"', (message, name) => {
  expect(missingNewName(message, { before: 'this.flush()', after: 'flush() {} clamp() {}' })).toBe(name);
});

it.each([
  ['test/__snapshots__/a.test.js.snap', ['test/a.test.js']],
  ['test/cases/new.json', ['test/b.test.js']],
  ['py/conftest.py', ['py/test_c.py']],
  ['go/testdata/unnamed.txt', ['go/d_test.go']],
])('finds the tests that use %s', (path, users) => {
  const texts = { 'test/a.test.js': '', 'test/b.test.js': "readdir('cases')", 'py/test_c.py': '', 'go/d_test.go': '' };
  const files = Object.entries(texts).map(([path, text]) => ({ path, text, holdsTests: true }));
  expect(testsUsing(path, files)).toEqual(users);
});

it('withholds credentials and command files from tests, and nothing else', () => {
  const kept = { PATH: '/bin', PGPASSWORD: 'local', GITHUB_SHA: 'abc', TOKENIZERS_PARALLELISM: 'false' };
  const names = 'NPM_TOKEN INPUT_TOKEN ACTIONS_RUNTIME_URL GITHUB_OUTPUT GITHUB_PATH GIT_INDEX_FILE AWS_ACCESS_KEY_ID';
  const withheld = Object.fromEntries(names.split(' ').map((name) => [name, 'x']));
  expect(testEnvironment({ ...kept, ...withheld, OTHER: `ghs_${'a'.repeat(36)}` })).toEqual({
    ...kept,
    CI: 'true',
    PYTHONDONTWRITEBYTECODE: '1',
  });
});
