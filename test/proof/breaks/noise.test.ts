import { expect, test } from 'vitest';
import { ASKS_FOR_SYSTEM, isForOtherSystem } from '../../../src/languages/breaks/untestable.js';
import { planBreaks } from '../../../src/proof/breaks/index.js';
import { changed, listBreaks } from '../../support/breaks.js';

const js = (lines: string) => ` function f(a, b) {\n${lines}\n   return g(a);\n }`;
const py = (lines: string) => ` def f(a, b):\n${lines}\n     return g(a)`;
const go = (lines: string) => ` package a\n func F(a int) (int, error) {\n${lines}\n \treturn g(a)\n }`;
const rs = (lines: string) => ` fn f(a: u8) -> u8 {\n${lines}\n     g(a)\n }`;

test.each([
  ['logging', 'a.js', js("+  console.log('a', a);\n+  this.logger.debug(\n+    b,\n+  );")],
  ['writing to standard error', 'a.js', js("+  process.stderr.write('a');")],
  ['code for another version', 'a.py', py('+    if sys.version_info < (3, 9):\n+        h(a)')],
  ['code for a feature', 'a.rs', rs('+    if cfg!(feature = "std") {\n+        h(a);\n+    }')],
  [
    'the wording of an error',
    'a.js',
    js("-  if (!a)\n-    throw new Error('no a');\n+  if (!a)\n+    throw new Error(`no a in ${b}`);"),
  ],
  [
    'the wording of an error',
    'a.go',
    go(' \tif a < 0 {\n-\t\treturn 0, fmt.Errorf("bad: %s", a)\n+\t\treturn 0, fmt.Errorf("bad: %q", a)\n \t}'),
  ],
  ['a declared field', 'a.ts', ' class A {\n+  declare moved: boolean;\n   size = 0;\n }'],
  ['a rewrite', 'a.js', js('-  if (a.indexOf(b) >= 0) h(a);\n+  if (!a.includes(b)) return;\n+  h(a);')],
  ['logging behind a condition', 'a.js', js("+  if (verbose) {\n+    log.info('a');\n+  }")],
  ['a function that only logs', 'a.js', '+function say(a) {\n+  console.error(a);\n+}'],
  ['logging', 'a.py', py("+    logger.info('a %s', a)\n+    print(b)")],
  ['logging', 'a.go', go('+\tlog.Printf("%d", a)\n+\tfmt.Println(a)')],
  ['logging', 'a.rs', rs('+    eprintln!("{a}");\n+    log::debug!("{a}");')],
  ['logging', 'A.java', ' void f() {\n+  LOG.debug("a");\n }'],
  [
    'types',
    'a.ts',
    '+interface A {\n+  a: 1;\n+}\n-function f(a: any) {\n+function f(a?: A): number {\n-  return g(a);\n+  return g(a!) as number;\n }',
  ],
  ['types', 'a.py', '-def f(a):\n+def f(a: int) -> int:\n     return a'],
  ['comments', 'a.js', js('+  // Why.\n-  h(); /* old */\n+  h(); /* new */')],
  ['a docstring', 'a.py', py('-    """Old."""\n+    """New.\n+\n+    More."""')],
  ['comments', 'a.rb', ' def f\n+  # Why.\n-  g # old\n+  g # new\n end'],
  ['imports', 'a.js', "-import { a } from './a.js';\n+import { a } from './b.js';\n+const { c } = require('c');"],
  [
    'an export list',
    'a.js',
    '-export { a };\n+export { a, b };\n-module.exports = { a };\n+module.exports = { a, b };\n+exports.c = c;',
  ],
  ['an export list', 'a.py', "-__all__ = ['a']\n+__all__ = ['a',\n+           'b']"],
  ['an export list', 'a.rs', ' mod a;\n+pub use a::B;\n+pub mod c;'],
  [
    'formatting',
    'a.js',
    js('-  var c = h(a, "b", x => x)\n+  const c = h(\n+    a,\n+    \'b\',\n+    (x) => x,\n+  );'),
  ],
  ['formatting', 'a.py', py('-    h(a, "b")\n+    h(\n+        a,\n+        \'b\',\n+    )')],
  ['an error that is passed on', 'a.go', go('+\tif err != nil {\n+\t\treturn 0, fmt.Errorf("f: %w", err)\n+\t}')],
  ['an error that is passed on', 'a.js', js('+  if (err) return next(err);')],
  [
    'an error that is passed on',
    'a.py',
    ' def f():\n     try:\n         g()\n     except OSError:\n         h()\n+        raise',
  ],
  [
    'an error that is passed on',
    'a.rs',
    rs('     match h() {\n+        Err(e) => return Err(e),\n         _ => {}\n     }'),
  ],
  ['a renamed variable', 'a.js', js('-  const c = h(a);\n-  c.save(b);\n+  const record = h(a);\n+  record.save(b);')],
  [
    'a renamed function',
    'a.py',
    '-def add(a, b):\n+def total(a, b):\n     return a + b\n def f(a):\n-    add(a, 1)\n+    total(a, 1)',
  ],
  ['moved lines', 'a.js', js('-  save(a, b);\n   check(a);\n   check(b);\n+  save(a, b);')],
  [
    'a moved function',
    'a.go',
    ' package a\n-func A() {\n-\tsave(1)\n-}\n func B() {\n \tsave(2)\n }\n+func A() {\n+\tsave(1)\n+}',
  ],
  ['an extracted variable', 'a.js', js('-  save(a.size * 2 + b);\n+  const twice = a.size * 2;\n+  save(twice + b);')],
  [
    'an extracted expression',
    'a.js',
    `${js('-  save(a.size * 2);\n+  save(twice(a));')}\n+function twice(item) {\n+  return item.size * 2;\n+}`,
  ],
  [
    'extracted lines',
    'a.py',
    `${py('-    c = load(a)\n-    c.add(b, 1)\n-    c.save()\n+    store(a, b)')}\n+def store(a, b):\n+    c = load(a)\n+    c.add(b, 1)\n+    c.save()`,
  ],
  ['an error for what cannot happen', 'a.go', go('+\tif !ok {\n+\t\tpanic("illegal state")\n+\t}')],
  ['a last return without a value', 'a.py', ' def f(a):\n     g(a)\n+    return None'],
  ['a result without its return', 'a.rs', ' fn f(a: u8) -> u8 {\n-    return g(a);\n+    g(a)\n }'],
  ['a hunk that only deletes', 'a.js', js('-  check(a);')],
  ['a field that starts blank', 'a.js', ' class A {\n   constructor() {\n+    this.saved = null;\n   }\n }'],
  ['locks and clean-up', 'a.go', go('+\tmu.Lock()\n+\tdefer mu.Unlock()')],
  ['code for another system', 'a.rs', rs('+    #[cfg(target_os = "wasi")]\n+    {\n+        h(a);\n+    }')],
  ['code for another system', 'a.py', py("+    if sys.platform == 'aix':\n+        h(a)")],
  [
    'an arm for another system',
    'a.rs',
    rs('     match a {\n+        #[cfg(target_os = "wasi")]\n+        1 => return h(a),\n         _ => {}\n     }'),
  ],
  ['code for another system', 'a_plan9.go', go('+\th(a)')],
  [
    'a new field of a struct',
    'a.rs',
    ' struct A {\n+    b: u8,\n }\n fn new() -> A {\n     A {\n+        b: 1,\n     }\n }',
  ],
  [
    'inline tests',
    'a.rs',
    ' #[cfg(test)]\n mod tests {\n+    fn helper() -> u8 {\n+        g(1)\n+    }\n     #[test]\n     fn a() {\n-        check(1);\n+        check(2);\n     }\n }\n+#[test]\n+fn b() {\n+    check(3);\n+}',
  ],
  ['an error in a field that is passed on', 'a.go', go('+\tif r.err != nil {\n+\t\treturn 0, r.err\n+\t}')],
  ['a getter', 'a.go', ' package a\n+func (e *E) Name() string {\n+\treturn e.name\n+}'],
  ['a getter', 'a.py', ' class A:\n     size = 0\n+    def name(self):\n+        return self._name'],
  ['a function that is empty already', 'a.js', '+function never() {\n+  return false;\n+}'],
  ['a new file without a grammar', 'a.rb', '+def f\n+  1\n+end'],
])('no break for %s in %s', async (_, path, diff) => {
  expect(await listBreaks(changed(path, diff))).toEqual([]);
});

test.each([
  ['a.js', js("-  throw new Error('no a');\n+  throw Object.assign(new Error('no a'), { code: 1 });"), 1],
  ['a.js', js('-  save(a.size - b.size, b);\n+  if (!b) h(a);\n+  put(a, b);'), 3],
  ['a.js', js('-  h(Math.floor(a));\n+  h(Math.ceil(a));'), 1],
  ['a.js', js('-  h({ kind: Kind.Old });\n+  h({ kind: Kind.Young });'), 1],
  ['a.js', '+function nameOf(user) {\n+  return user.name;\n+}', 1],
  ['a.js', js('+  Math.log(a);\n+  catalog.info(a);'), 3],
  ['a.js', js("+  if (!a) throw new Error('no a');"), 1],
  ['a.go', go('+\tif err := check(a); err != nil {\n+\t\treturn 0, err\n+\t}'), 1],
  ['a.go', go('+\tif a < 0 {\n+\t\treturn 0, errors.New("negative")\n+\t}'), 1],
  ['a.py', py("+    if sys.platform != 'aix':\n+        h(a)"), 1],
])('what only looks like noise is broken: %s %j', async (path, diff, count) => {
  expect(await listBreaks(changed(path, diff))).toHaveLength(count);
});

test('an old statement is not broken where the diff takes its first line for new', async () => {
  const call = (mark, name) =>
    [`    add(`, `        '${name}',`, `        ${name}=1)`].map((line) => mark + line).join('\n');
  const file = changed('a.py', py([call(' ', 'x'), call('+', 'y'), call(' ', 'z')].join('\n')));
  expect((await listBreaks(file)).filter((each) => each.startsWith('8:'))).toEqual([]);
  expect(await listBreaks(file)).not.toEqual([]);
});

test('an inner class is not taken for that of another class', async () => {
  const outer = (mark, name) =>
    [`class ${name}:`, '    class Link:', '        def cut(self):', `            drop(self, '${name}')`]
      .map((line) => mark + line)
      .join('\n');
  const breaks = await listBreaks(changed('a.py', `${outer('+', 'A')}\n${outer(' ', 'B')}`));
  expect(breaks).toEqual(['3: the body of `cut` was emptied']);
});

test('a field that a constructor sets to nothing is a gap only if no test runs it', async () => {
  const diff = ' class A {\n   constructor(a) {\n     h(a);\n+    this.isOpen = false;\n+    this.size = 1;\n   }\n }';
  const statements = (await planBreaks([changed('a.js', diff)])).filter(({ kind }) => kind === 'statement');
  expect(statements.map(({ line, mayBeEquivalent }) => [line, mayBeEquivalent])).toEqual([
    [4, true],
    [5, false],
  ]);
});

test.each([
  [2, 2],
  [4, 1],
])('one swap in %i functions can give %i gaps', async (count, gaps) => {
  const edit = (at) => ` function f${at}(a) {\n-  return a == ${at};\n+  return a === ${at};\n }`;
  const breaks = await planBreaks([changed('a.js', Array.from({ length: count }, (_, at) => edit(at)).join('\n'))]);
  expect([breaks.length, new Set(breaks.map(({ unit }) => unit)).size]).toEqual([count, gaps]);
});

test.each(ASKS_FOR_SYSTEM)('$example asks for another system', ({ pattern, example }) => {
  expect([pattern.test(example), isForOtherSystem(example)]).toEqual([true, true]);
});
