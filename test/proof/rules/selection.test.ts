import { expect, it } from 'vitest';
import { TestSources } from '../../../src/proof/rules/test-source.js';
import { testsNear, testsUsing } from '../../../src/proof/rules/test-users.js';
import { changed } from './support.js';

it.each([
  ['adds', "it('adds', () => {\n  check(1);\n});\nit('other', () => {\n  check(2);\n});"],
  ['test_adds[x]', '@mark([\n  1,\n])\ndef test_adds(n):\n    pass\n\ndef test_other():\n    check(2)'],
  ['test_adds', 'def test_adds():\n    run("""\ntext\n""")\n    check(1)\n\n# Case 2\ndef test_other():\n    pass'],
  ['TestAdds/sub', 'func TestAdds(t *T) {\n\tcheck(1)\n}\nfunc TestOther(t *T) {\n\tcheck(2)\n}'],
  ['tests::adds', '#[test]\nfn adds() {\n    check(1);\n}\n#[test]\nfn other() {\n    check(2);\n}'],
])('sees an edit of %s, and not of its neighbour', (title, text) => {
  const isEdited = (after) =>
    new TestSources(changed({ 'a_test.py': [text, after] }), 'after').isEdited({ name: title, title });
  expect(isEdited(text.replace('1', '9'))).toBe(true);
  expect(isEdited(text.replace('2', '9'))).toBe(false);
});

const FILES = Object.entries({
  'test/a.test.js': "require('../index.js'); require('./support'); // require('./unused.js')",
  'test/b.test.js': "readdir('cases'); spawn('server.js'); import { suite } from './shared.test.js'; rank()",
  'test/shared.test.ts': '',
  'test/support/index.js': "import '@/test/support/db'",
  'test/support/db.js': '',
  'py/test_c.py': 'from .base import Case\nfrom py.tools import (\n  clock,\n)',
  'go/d_test.go': '',
}).map(([path, text]) => ({ path, text, holdsTests: /[._]test\.|test_/.test(path) }));

it.each([
  ['test/__snapshots__/a.test.js.snap', ['test/a.test.js']],
  ['test/cases/new.json', ['test/b.test.js']],
  ['test/shared.test.ts', ['test/b.test.js']],
  ['test/support/db.js', ['test/a.test.js']],
  ['test/server.js', ['test/b.test.js']],
  ['test/unused/main.js', []],
  ['typings/index.test-d.ts', []],
  ['py/conftest.py', ['py/test_c.py']],
  ['py/base.py', ['py/test_c.py']],
  ['py/tools/clock.py', ['py/test_c.py']],
  ['go/testdata/unnamed.txt', ['go/d_test.go']],
])('finds the tests that use %s', (path, users) => {
  expect(testsUsing(path, FILES)).toEqual(users);
});

it.each([
  ['src/sort.js', ['rank'], ['test/b.test.js']],
  ['index.js', [], ['test/a.test.js']],
  ['go/sort.go', [], ['go/d_test.go']],
])('finds the tests near %s', (path, symbols, tests) => {
  expect(testsNear(path, symbols, [], FILES)).toEqual(tests);
});

it('takes the new lines of its file for a test whose title is made at run time', () => {
  const sources = new TestSources(changed({ 'a.test.js': ['old();', 'old();\nit(`sends ${kind}`, check);'] }), 'after');
  expect(sources.newLinesOf('a.test.js')).toBe('it(`sends ${kind}`, check);');
});
