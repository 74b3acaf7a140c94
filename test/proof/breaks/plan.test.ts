import { expect, test } from 'vitest';
import { changesOnlyTypes, planBreaks } from '../../../src/proof/breaks/index.js';
import { changed, listBreaks } from '../../support/breaks.js';

const FEATURE = `
 export const LIMIT = 3;
+export function rank(items) {
+  if (items.length === 0) throw new Error('nothing to rank');
+  const sorted = [...items];
+  sorted.sort(byScore);
+  if (sorted.length > LIMIT) {
+    sorted.length = LIMIT;
+  } else {
+    return [...sorted, 'end'];
+  }
+  return sorted;
+}
+function byScore(a, b) {
+  return a.pinned ? -1 : b.score - a.score;
+}`;

const FEATURE_BREAKS = [
  '2: the body of `rank` was emptied',
  '3: this `if` was removed',
  '5: this sort order was removed',
  '6: this condition was negated',
  '7: this statement was removed',
  '9: this result was replaced by an empty one',
  '13: the body of `byScore` was emptied',
  '14: this condition was made always false',
];

test('new code gets at most one break for each line', async () => {
  expect(await listBreaks(changed('rank.js', FEATURE))).toEqual(FEATURE_BREAKS);
});

test('each function is seen once before any is seen twice, and a new one is emptied first', async () => {
  const breaks = await planBreaks([changed('rank.js', FEATURE)]);
  expect(breaks.slice(0, 4).map(({ symbol, kind }) => `${symbol} ${kind}`)).toEqual([
    'rank body',
    'byScore body',
    'rank condition',
    'byScore condition',
  ]);
  expect(new Set(breaks.map(({ unit }) => unit)).size).toBe(2);
  expect(breaks.every(({ isInNewFunction }) => isInNewFunction)).toBe(true);
});

test.each([
  ['a value outside functions', 'a.js', ' const OPTIONS = {\n-  retries: 1,\n+  retries: 3,\n };', 2],
  ['an operator', 'a.py', ' def add(a, b):\n-    return a - b\n+    return a + b', 2],
  ['swapped arguments', 'a.go', ' package a\n func F(a, b int) int {\n-\treturn g(a, b)\n+\treturn g(b, a)\n }', 3],
  ['brackets that matter', 'a.js', ' function f(a, b) {\n-  return a + b * 2;\n+  return (a + b) * 2;\n }', 2],
  [
    'another function of a library',
    'a.js',
    ' function f(a) {\n-  return Math.floor(a);\n+  return Math.ceil(a);\n }',
    2,
  ],
  ['a line of a long string', 'a.py', " def f():\n     return '''a\n-b\n+c\n '''", 3],
  [
    'a local variable named like a property',
    'a.js',
    ' function f() {\n-  for (const x of this.all) x.stop();\n+  const all = this.all.slice();\n+  for (const x of all) x.stop();\n   this.all.length = 0;\n }',
    2,
  ],
  ['a function that became a value', 'a.js', '-export const abs = (n) => n;\n+export const abs = Math.abs;', 1],
  ['a value that became a function', 'a.py', '-size = len\n+def size(a):\n+    return len(a) + 1', 1],
  ['a language without a grammar', 'a.rb', ' def add(a, b)\n-  a - b\n+  a + b\n end', 2],
  ['brackets in such a language', 'A.java', ' int f(int a) {\n+  if (a > 0) {\n   g(a);\n+  }\n }', 2],
])('a hunk is put back: %s', async (_, path, diff, line) => {
  const file = changed(path, diff);
  const hunks = (await planBreaks([file])).filter(({ kind }) => kind === 'hunk');
  expect(hunks.map((one) => [one.line, one.isInNewFunction, one.apply()])).toEqual([[line, false, file.before]]);
});

test('each hunk is put back alone, and a function that the base has is not emptied', async () => {
  const file = changed(
    'a.js',
    ' function f(a) {\n-  const b = a + 1;\n+  const b = a + 2;\n   g(b);\n-  return b * 3;\n+  return b * 4;\n }',
  );
  expect((await planBreaks([file])).map(({ apply }) => apply())).toEqual([
    file.after.replace('+ 2', '+ 1'),
    file.after.replace('* 4', '* 3'),
  ]);
});

test('a function that moved to another file and was edited is compared with its old self', async () => {
  const body = (sign: string) => `function total(a, b) {\n  check(a);\n  return a ${sign} b;\n}\n`;
  const breaks = await planBreaks([
    { path: 'old.js', before: body('-'), after: '' },
    { path: 'new.js', after: body('+') },
  ]);
  expect(breaks.map((one) => [one.file, one.isInNewFunction, one.apply()])).toEqual([['new.js', false, body('-')]]);
});

test('a fix beside a rename is put back under the new name', async () => {
  const file = changed(
    'a.py',
    ' def f(a):\n-    old = []\n+    new = []\n     g(a)\n-    while old[-1] < a:\n-        old.pop()\n+    while new[-1] <= a:\n+        new.pop()',
  );
  expect((await planBreaks([file])).map(({ apply }) => apply())).toEqual([file.after.replace('<=', '<')]);
});

test('a block that is rewritten with nothing new in it is not put back', async () => {
  const old =
    '-  const all = expand(a);\n-  if (all) {\n-    for (let i = 0; i < all.length; i++) add(all[i]);\n-  } else add(a);';
  const kinds = async (line: string) =>
    (await planBreaks([changed('a.js', ` function f(a) {\n${old}\n+  ${line}\n }`)])).map(({ kind }) => kind);
  expect(await kinds('for (const one of expand(a) || [a]) add(one);')).toEqual([]);
  expect(await kinds('addAll(a);')).toEqual([]);
  expect(await kinds('for (const one of expand(a) || [a]) add(one.trim());')).toEqual(['hunk']);
});

test('a new function stays when the hunk that calls it is put back', async () => {
  const file = changed(
    'a.js',
    ' function f(a) {\n-  return a;\n+  return clamp(a);\n+}\n+function clamp(a) {\n+  return Math.max(a, 0);\n }',
  );
  const hunk = (await planBreaks([file])).find(({ kind }) => kind === 'hunk');
  expect(hunk?.apply()).toBe(file.after.replace('return clamp(a)', 'return a'));
});

test.each([
  [
    'a variable that later lines use',
    ' function f(a) {\n+  const b = a * 2;\n   g(a);\n   h(a);\n-  return a;\n+  return a + b;\n }',
    [5],
  ],
  ['a constant that a function uses', '+const MAX = 9;\n function f(a) {\n-  return a;\n+  return a % MAX;\n }', [3]],
  [
    'a name that is no longer imported',
    "-import { lower } from 'x';\n+import { upper } from 'y';\n function f(a) {\n-  return lower(a);\n+  return upper(a, 1);\n }",
    [],
  ],
])('a hunk that cannot load alone is left out: %s', async (_, diff, lines) => {
  const breaks = await planBreaks([changed('a.js', diff)]);
  expect(breaks.filter(({ kind }) => kind === 'hunk').map(({ line }) => line)).toEqual(lines);
});

test.each([
  ['a.js', 'return [...a].sort((x, y) => y.n - x.n);', 'return [...a].sort(() => 0);'],
  ['a.py', 'return sorted(a, key=lambda x: x.n)', 'return sorted(a, key=lambda _: 0)'],
  ['a.js', 'if (a < 0 || a > 9 || a % 1) g();', 'if (a < 0 || a > 9) g();'],
  ['a.js', 'return a.size ?? 10;', 'return a.size;'],
  ['a.py', 'return a.size or 10', 'return a.size'],
  ['a.go', 'return a < 0 || a > 9', 'return a < 0 || false && (a > 9)'],
  ['a.rs', 'a < 0 || a > 9', 'a < 0 || false && (a > 9)'],
  ['a.js', "return a.name ?? '';", undefined],
  ['a.js', 'return a === null || a === undefined;', undefined],
])('a part of a line is broken: %s %s', async (path, line, broken) => {
  const wrap = (body: string) =>
    ({
      'a.js': `function f(a) {\n  ${body}\n}\n`,
      'a.py': `def f(a):\n  ${body}\n`,
      'a.go': `package a\nfunc f(a int) bool {\n  ${body}\n}\n`,
      'a.rs': `fn f(a: i8) -> bool {\n  ${body}\n}\n`,
    })[path];
  const breaks = (await planBreaks([{ path, after: wrap(line) }])).filter(({ kind }) => kind !== 'body');
  expect(breaks.map(({ apply }) => apply().replace(/^#!\[.*?\] /, ''))).toEqual(broken ? [wrap(broken)] : []);
});

test.each([
  [false, 'a changed value', '-  g(a, 1);\n+  g(a, 2);'],
  [false, 'an added operand', '-  if (a) g();\n+  if (a && b) g();'],
  [false, 'a new call', '+  save(a);'],
  [false, 'a guard that throws', "+  if (!a) throw new Error('no a');"],
  [true, 'an early exit', '+  if (a === b) return true;'],
  [true, 'filling a cache', '+  this.cache.set(a, b);'],
])('a test that runs the code may rightly miss its break, %s: %s', async (expected, _, lines) => {
  const breaks = await planBreaks([changed('a.js', ` function f(a, b) {\n${lines}\n   return h(a);\n }`)]);
  expect(breaks.map(({ mayBeEquivalent }) => mayBeEquivalent)).toEqual([expected]);
});

test('a new condition around old code is made true, and the old code is not removed', async () => {
  const diff = ' function f(a) {\n+  if (a.isOpen) {\n   g(a);\n   h(a);\n+  }\n+  save(a);\n }';
  expect(await listBreaks(changed('a.js', diff))).toContain('2: this condition was made always true');
});

test('a break that may loop for ever comes last', async () => {
  const diff = '+def f(n):\n+    while n > 0:\n+        n -= 1\n+    save(n)\n+    return n';
  expect((await planBreaks([changed('a.py', diff)])).map(({ line }) => line)).toEqual([1, 4, 3]);
});

test.each([
  ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ['a BOM', (text: string) => `\ufeff${text}`],
  ['text that is not ASCII', (text: string) => text.replace('LIMIT = 3', "LIMIT = '日本語 🎉'.length")],
])('a file with %s is broken alike', async (_, save) => {
  const clean = changed('rank.js', `${FEATURE}\n function old(a) {\n-  return a - 1;\n+  return a + 1;\n }`);
  const saved = await planBreaks([{ path: clean.path, before: save(clean.before ?? ''), after: save(clean.after) }]);
  expect(saved.map(({ apply }) => apply())).toEqual((await planBreaks([clean])).map(({ apply }) => save(apply())));
});

test('a change of line endings alone is no change', async () => {
  const { after } = changed('rank.js', FEATURE);
  const files = ['a.js', 'a.rb'].map((path) => ({ path, before: after, after: after.replaceAll('\n', '\r\n') }));
  expect(await planBreaks(files)).toEqual([]);
});

test('a parse error spoils no other function', async () => {
  expect(await listBreaks(changed('rank.js', `${FEATURE}\n function odd() { return 1 @@ 2; }`))).toEqual(
    FEATURE_BREAKS,
  );
});

test.each([
  ['cannot be parsed', `${'%% ) ]\n'.repeat(20)}`],
  ['is nested too deep', `x = ${'['.repeat(3000)}${']'.repeat(3000)};\n`],
])('a file that %s still has hunks', async (_, rest) => {
  const file = { path: 'a.js', before: `${rest}limit = 1;\n`, after: `${rest}limit = 2;\n` };
  expect((await planBreaks([file])).map(({ apply }) => apply())).toEqual([file.before]);
});

test('a change too long for the shortest diff keeps its hunks apart', async () => {
  const table = (value: number) =>
    Array.from({ length: 1000 }, (_, at) => `name ${at}\nvalue ${at} ${value}\n`).join('');
  const breaks = await planBreaks([{ path: 'table.lua', before: table(1), after: table(2) }]);
  expect(breaks).toHaveLength(1000);
  expect(breaks[500]?.apply()).toBe(table(2).replace('value 500 2', 'value 500 1'));
});

test.each([
  [
    true,
    'a.ts',
    '-export function f(a: string) {\n+export function f<T>(a?: T): T {\n-  return a;\n+  return a as T;\n }',
  ],
  [true, 'a.ts', "+import type { B } from './b';\n-export interface A { a: 1 }\n+export interface A { a: B }"],
  [true, 'a.d.ts', '-export const a: 1;\n+export const a: 2;'],
  [true, 'a.py', '+from typing import Any\n-def f(a):\n+def f(a: Any) -> int:\n     return a'],
  [true, 'a.pyi', '+def f(a: int) -> int: ...'],
  [false, 'a.ts', '-const a: number = 1;\n+const a: 2 = 2;'],
  [false, 'a.ts', '-const a: A = (b + c) * d;\n+const a: B = b + c * d;'],
  [false, 'a.ts', '-enum A { B }\n+enum A { B, C }'],
  [false, 'a.ts', '+// Why.\n const a: number = 1;'],
  [false, 'a.py', '-def f(a):\n+def f(a: int):\n     if a:\n         g()\n-        h()\n+    h()'],
  [false, 'a.rb', '-a = 1\n+a = 2'],
])('changes only types, %s: %s %j', async (expected, path, diff) => {
  expect(await changesOnlyTypes([changed(path, diff)])).toBe(expected);
});
