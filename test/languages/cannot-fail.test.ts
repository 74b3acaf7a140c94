import { expect, it } from 'vitest';
import { cannotFail, isEmptyTest } from '../../src/languages/cannot-fail.js';
import { languageOf } from '../../src/languages/index.js';

it.each([
  ['a.ts', "it('should sum', () => {\n  total(cart);\n});", 'asserts-nothing'],
  ['a.ts', "it('sums', () => {\n  // expect(total).toBe(3);\n});", 'asserts-nothing'],
  ['a.ts', "it('sums', () => {\n  expect(true).toBe(true);\n});", 'always-true'],
  ['a.ts', "it('sums', () => {\n  expect(true).toBe(false);\n});", undefined],
  ['a.ts', "it('sums', () => checkTotal(cart, 3));", undefined],
  ['a.py', 'def test_should_sum():\n    total(cart)', 'asserts-nothing'],
  ['a.py', 'def test_sum():\n    with pytest.raises(ValueError):\n        total(None)', undefined],
  ['a.go', 'func TestSum(t *testing.T) {\n\tTotal(cart)\n}', 'asserts-nothing'],
  ['a.go', 'func TestSum(t *testing.T) {\n\trunCase(t, cart)\n}', undefined],
  ['a.rs', '#[test]\n#[should_panic]\nfn refuses() {\n    pay(-1);\n}', undefined],
])('%s: %j', (path, source, reason) => {
  expect(cannotFail(source, languageOf(path))).toBe(reason);
});

it('reads a language whose comments open with two dashes', () => {
  const syntax = { comment: '--', strings: /"[^"]*"/, opensTest: /^it\(/ };
  const lua = { syntax, assertions: { opens: /\bassert\b/ } };
  const commentedOut = 'it("sums", function()\n  -- assert(total == 3)\nend)';
  expect([cannotFail(commentedOut, lua), isEmptyTest(commentedOut, lua)]).toEqual(['asserts-nothing', true]);
  expect(isEmptyTest(commentedOut.replace('-- ', ''), lua)).toBe(false);
});
