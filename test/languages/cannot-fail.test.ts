import { expect, it } from 'vitest';
import { cannotFail } from '../../src/languages/cannot-fail.js';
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
