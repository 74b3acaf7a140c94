import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graftTests, rustCode, rustTests } from '../../src/languages/rust/inline-tests.js';
import { testEnvironment } from '../../src/proof/process/environment.js';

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
