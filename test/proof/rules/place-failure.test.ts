import { describe, expect, it } from 'vitest';
import { COMMON_FAILURES } from '../../../src/languages/failures.js';
import { languageOf } from '../../../src/languages/index.js';
import { codeOf } from '../../../src/proof/rules/change-facts.js';
import { placeFailure } from '../../../src/proof/rules/place-failure.js';
import { factsOf } from './support.js';

function placing(files, manifests) {
  const [code, test] = Object.keys(files);
  const failures = languageOf(code)?.failures ?? COMMON_FAILURES;
  const around = {
    root: '/repo',
    failures,
    change: factsOf(files, manifests),
    readCode: (path) => codeOf(path, files[path][path === test ? 1 : 0]),
  };
  return (text, where, { line = 1, assertsNothing = false } = {}) => {
    const frames = { code: [{ path: code }, { path: test, line }], test: [{ path: test, line }], nowhere: [] }[where];
    const written = {
      text,
      message: text,
      frames: failures.innermostFrame === 'last' ? frames.toReversed() : frames,
      test: { source: files[test][1].split('\n')[line - 1], assertsNothing },
    };
    return placeFailure(written, around);
  };
}

describe('a failure in JavaScript', () => {
  const place = placing({
    'box.js': [
      '// A box of any size.\nclass Box { close() { this.flush(); } }',
      "require('./sum.js'); require('left-pad');\nconst fs = require('fs');\nclass Box { size() {} flush() {} close() { this.flush(); } }\nconst limits = {};",
    ],
    'box.test.js': [
      undefined,
      'expect(open().lid.top).toBe(1);\nexpect(lib.limits.top).toBe(1);\nuse(lib.limits);\nassert.equal(typeof box.size, "function");\nexpect(fs.readFileSync(out)).toBe(1);',
    ],
    'rates.json': [undefined, '{}'],
  });

  it.each([
    ['AssertionError: expected 1 to be 2', 'test', 'assertion'],
    ['RangeError: too big', 'code', 'thrown'],
    ['TypeError: this.flush is not a function', 'code', 'thrown'],
    ['ReferenceError: flush is not defined', 'code', 'thrown'],
    ["TypeError: Cannot read properties of undefined (reading 'top')", 'test', 'assertion'],
    ['TypeError: parse(...).map is not a function', 'test', 'assertion'],
    ['Error: Test timed out in 5000ms.', 'nowhere', 'hang'],
    ['Error: process.exit unexpectedly called with "1"', 'code', 'crash'],
    ["AssertionError: expected 'x is not defined' to be ''", 'test', 'assertion'],
    ['TypeError: (intermediate value).size is not a function', 'test', 'new-name'],
    ['TypeError: total.toFixed is not a function', 'test', 'assertion'],
    ["TypeError: Cannot read properties of undefined (reading 'size')", 'test', 'new-name'],
    ['TypeError: renamed is not a function', 'test', 'new-name'],
    ["AssertionError: expected to throw /full/ but got 'box.size is not a function'", 'test', 'new-name'],
    ["Error: ENOENT: no such file or directory, open '/repo/rates.json'", 'test', 'new-name'],
    ["Error: Cannot find module './sum.js'", 'code', 'new-name'],
    ["Error: Cannot find module 'left-pad'", 'code', 'not-installed'],
    ["Error: Cannot find module '../dist/box.js'", 'test', 'not-installed'],
    ['TypeError: fetch failed', 'nowhere', 'thrown'],
    ['thrown: 42', 'nowhere', 'unknown'],
  ])('%s, in the %s, is %s', (text, where, kind) => {
    expect(place(text, where).kind).toBe(kind);
  });

  it.each([
    ['reads a member of a new name', 'test', { line: 2 }, 'new-name'],
    ['asserts nothing, and hands a new name to the old code', 'code', { line: 3, assertsNothing: true }, 'new-name'],
    ['asserts nothing, and makes the old code throw', 'code', { assertsNothing: true }, 'thrown'],
    ['asserts nothing, and meets an error from nowhere', 'nowhere', { assertsNothing: true }, 'unknown'],
    ['uses a new name, and meets an error from nowhere', 'nowhere', { line: 2 }, 'unknown'],
    ['asserts nothing, and throws itself', 'test', { assertsNothing: true }, 'unknown'],
  ])('of a test that %s', (_, where, test, kind) => {
    expect(place("TypeError: Cannot read properties of undefined (reading 'top')", where, test).kind).toBe(kind);
  });

  it.each([
    ['a new constant', 'AssertionError: expected undefined to be 1', 2, 'new-name'],
    ['that a new name exists', 'AssertionError: undefined == function', 4, 'new-name'],
    [
      'a file, with a module that the fix starts to use too',
      "Error: ENOENT: no such file or directory, open 'out'",
      5,
      'assertion',
    ],
  ])('of a test that checks %s', (_, text, line, kind) => {
    expect(place(text, 'test', { line }).kind).toBe(kind);
  });

  it('quotes the lines of a diff that differ', () => {
    const text = 'Error: expect(a).toEqual(b)\n- Expected - 1\n+ Received + 1\nObject {\n- "lid": 1,\n+ "lid": 2,\n}';
    expect(place(text, 'test').message).toBe('expect(a).toEqual(b) - "lid": 1, + "lid": 2,');
  });

  it("quotes the cause, without the machine's folders", () => {
    const text = "Exception during run: Error: Cannot find module '/repo/sum.js'\n  code: 'MODULE_NOT_FOUND'\n}";
    expect(place(text, 'code').message).toBe("Cannot find module 'sum.js'");
  });
});

describe('a failure in Python', () => {
  const place = placing(
    {
      'shop/stack.py': ['class Stack: pass', 'import yaml, totals\nclass Stack:\n    def peek(self, deep): pass'],
      'test_stack.py': [undefined, 'assert find().group() == 1'],
    },
    'dependencies = ["PyYAML"]',
  );

  it.each([
    ['assert 1 == 2', 'test', 'assertion'],
    ['Failed: DID NOT RAISE', 'test', 'assertion'],
    ['E   shop.errors.Empty', 'code', 'thrown'],
    ["AttributeError: 'NoneType' object has no attribute 'group'", 'test', 'assertion'],
    ["AttributeError: 'Stack' object has no attribute 'peek'", 'test', 'new-name'],
    ["AttributeError: 'Stack' object has no attribute 'peek'", 'code', 'new-name'],
    ["TypeError: pop() got an unexpected keyword argument 'deep'", 'test', 'new-name'],
    ['TypeError: peek() takes 1 positional argument but 2 were given', 'test', 'new-name'],
    ["TypeError: 'Stack' object is not subscriptable", 'test', 'new-name'],
    ["TypeError: 'NoneType' object is not subscriptable", 'test', 'assertion'],
    ['AttributeError: peek', 'code', 'new-name'],
    ["AttributeError: 'date' object has no attribute 'hour'", 'test', 'assertion'],
    ['TypeError: callback() takes 1 positional argument but 2 were given', 'test', 'assertion'],
    ["ModuleNotFoundError: No module named 'totals'", 'code', 'new-name'],
    ["ModuleNotFoundError: No module named 'yaml'", 'code', 'not-installed'],
    ["E   fixture 'mocker' not found", 'nowhere', 'not-installed'],
  ])('%s, in the %s, is %s', (text, where, kind) => {
    expect(place(text, where).kind).toBe(kind);
  });
});

it.each([
  ['a.go', '', 'assertion'],
  ['a.go', 'in.go:1:2: what the test printed', 'assertion'],
  ['a.go', 'panic: nil map', 'crash'],
  ['a.rs', 'error: what the test printed', 'assertion'],
  ['a.rb', '', 'assertion'],
  ['a.rb', "NoMethodError: undefined method `peek' for Stack", 'new-name'],
])('a test of %s that says "%s" has failed by %s', (path, text, kind) => {
  expect(placing({ [path]: ['', 'peek'], a_test: [undefined, ''] })(text, 'nowhere').kind).toBe(kind);
});

it('takes no name that a compiler lacks for an error of the code, although the test is in its file', () => {
  const files = { 'lib.rs': ['', 'fn string() {}'] };
  const around = {
    root: '/repo',
    failures: languageOf('lib.rs').failures,
    change: factsOf(files),
    readCode: () => 'string',
  };
  const written = { text: 'error[E0599]: no method named `string` found', frames: [{ path: 'lib.rs' }] };
  expect(placeFailure(written, around).kind).toBe('new-name');
});
