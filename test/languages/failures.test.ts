import { describe, expect, it } from 'vitest';
import { COMMON_FAILURES, readFailure } from '../../src/languages/failures.js';
import { LANGUAGES, languageOf } from '../../src/languages/index.js';

const KNOWN = [
  ...LANGUAGES.flatMap(({ name, failures }) => (failures ? [[name, failures]] : [])),
  ['other languages', COMMON_FAILURES],
];

describe.each(KNOWN)('a failure in %s', (_, failures) => {
  it.each(failures.signs)('means $means: $example', ({ means, pattern, example }) => {
    expect(example).toMatch(pattern);
    expect(readFailure(`some output\n  ${example}\n}`, failures)[0]).toMatchObject({ means, line: example });
  });
});

it.each([
  ['a.test.js', "it('one', f);\n// it('off', f);\nit(`n ${n}`, f);\nconst src = `\nit('fixture', f);\n`;", ['one']],
  [
    'test_a.py',
    'def test_one():\n    def test_inner(): pass\n@pytest.fixture\ndef test_client(): pass\nclass TestA:\n    def test_two(self): pass',
    ['test_one', 'test_two'],
  ],
  [
    'a_test.go',
    'func TestMain(m *M) {}\nfunc TestOne(t *T) {}\nfunc (s *S) TestTwo() {}\nfunc Testing() {}',
    ['TestOne', 'TestTwo'],
  ],
  ['a.rs', '#[test]\n#[should_panic]\nfn one() {}\n// #[test] fn off() {}\nfn helper() {}', ['one']],
])('finds the tests that %s declares', (path, text, names) => {
  expect(languageOf(path).testFiles.declaredTests(text)).toEqual(names);
});

it.each([
  ["run(true);\nfunction run(isFrozen) {\n  it('drafts', f);\n}", true],
  ["export function run(isFrozen) {\n  it('drafts', f);\n}", false],
])('tells a file with tests in a function from a shared suite: %j', (text, holds) => {
  expect(languageOf('a.js').testFiles.holdsTests('__tests__/drafts.js', text)).toBe(holds);
});
