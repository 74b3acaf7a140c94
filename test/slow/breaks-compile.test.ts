import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planBreaks } from '../../src/proof/breaks/index.js';
import { changed } from '../support/breaks.js';
import { ROOT, tempFolder } from '../support/processes.js';

// A break that does not compile, or that only throws, says nothing of the tests. So each one here is built and called.

async function brokenVersions(path: string, diff: string, lines: number[]) {
  const file = changed(path, diff);
  const breaks = await planBreaks([file]);
  expect(breaks.map(({ line }) => line).sort((a, b) => a - b)).toEqual(lines);
  return breaks.map(({ apply }) => apply());
}

const filesOf = (versions: string[], name: (at: number) => string) =>
  Object.fromEntries(versions.map((text, at) => [name(at), text]));

function expectToRun(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 100_000 });
  expect(status, stdout + stderr).toBe(0);
}

test('Go has no unused name and no missing return', async () => {
  const diff = `
 package a
-import "strconv"
+import "strings"
 func Use() int {
+	wide := 2
 	total := Count("a b")["a"]
-	total += len(strconv.Itoa(total))
+	total += len(strings.Repeat("a", wide))
 	return total + Sign(total).size
 }
+type box struct{ size int }
+func Sign(n int) *box {
+	switch {
+	case n < 0:
+		return &box{-1}
+	default:
+		return &box{1}
+	}
+}
+func Count(text string) map[string]int {
+	counts := map[string]int{}
+	for at, letter := range text {
+		if isGap := letter == ' '; isGap {
+			continue
+		} else if at > 9 {
+			counts["late"]++
+		}
+	}
+	return counts
+}`;
  const versions = await brokenVersions('a.go', diff, [6, 10, 13, 15, 18, 21, 23]);
  const main = `package main\n${versions.map((_, at) => `import v${at} "m/v${at}"\n`).join('')}func main() {\n${versions.map((_, at) => `v${at}.Use()\n`).join('')}}\n`;
  const files = { 'go.mod': 'module m\ngo 1.18\n', 'main.go': main, ...filesOf(versions, (at) => `v${at}/a.go`) };
  expectToRun(tempFolder(files), 'go', 'run', '.');
});

test('Rust keeps its types, and denies no warning', async () => {
  const diff = `
 //! A module.
 #![deny(warnings)]
 pub fn run() -> usize {
-    let size = 1;
+    let size = label(3).len();
     size + parse("1").map(|pair| pair.0).unwrap_or(0) + Pen::default().wide(1).width
 }
+const fn label(n: u8) -> &'static str {
+    if n > 9 {
+        "many"
+    } else {
+        "few"
+    }
+}
+fn parse(text: &str) -> Result<(usize, String), String> {
+    let mut sum;
+    sum = 0;
+    if let Some(rest) = text.strip_prefix('-') {
+        return Err(rest.to_string());
+    }
+    match text.len() {
+        0 => sum += 9,
+        _ => return Ok((text.len(), text.into())),
+    }
+    Ok((sum, String::new()))
+}
+#[derive(Default)]
+struct Pen { width: usize }
+impl Pen {
+    fn wide(mut self, by: usize) -> Self {
+        self.width += by;
+        self
+    }
+}`;
  const versions = await brokenVersions('a.rs', diff, [4, 7, 8, 9, 11, 14, 17, 21, 22, 29, 30]);
  const main = `${versions.map((_, at) => `mod v${at};\n`).join('')}fn main() {\n${versions.map((_, at) => `v${at}::run();\n`).join('')}}\n`;
  const cwd = tempFolder({ 'main.rs': main, ...filesOf(versions, (at) => `v${at}.rs`) });
  expectToRun(cwd, 'rustc', '--edition=2021', 'main.rs');
  expectToRun(cwd, join(cwd, 'main'));
});

test('TypeScript passes a strict compiler, as under ts-jest, with the same inferred types', async () => {
  const diff = `
+export function words(text: string | undefined, most: number) {
+  if (most < 0) throw new Error('negative');
+  if (typeof text === 'string') {
+    return text.split(' ').slice(0, most);
+  }
+  return [];
+}
+export const shout = (text: string) => text.toUpperCase();
+export function later(): Promise<number> {
+  return Promise.resolve(1);
+}
+export class Pen {
+  width = 0;
+  wide(by: number) {
+    if (by > 1) this.width += by;
+    return this;
+  }
+}`;
  const versions = await brokenVersions('a.ts', diff, [1, 2, 3, 8, 9, 14, 15]);
  const use = (at: number) =>
    `import * as v${at} from './v${at}.js';\nv${at}.words('a b', 1).join();\nv${at}.shout('a').trim();\nv${at}.later().then(String);\nnew v${at}.Pen().wide(2).wide(1);\n`;
  const cwd = tempFolder({
    'main.ts': versions.map((_, at) => use(at)).join(''),
    ...filesOf(versions, (at) => `v${at}.ts`),
  });
  const strict = ['--strict', '--noUnusedLocals', '--noUnusedParameters', '--allowUnreachableCode', 'false'];
  expectToRun(
    cwd,
    join(ROOT, 'node_modules/.bin/tsc'),
    ...strict,
    '--module',
    'nodenext',
    '--lib',
    'es2020',
    'main.ts',
  );
  expectToRun(cwd, process.execPath, 'main.js');
});

test('Python loses no name, and a generator stays one', async () => {
  const diff = `
+def split(text):
+    """Two parts."""
+    if not text:
+        raise ValueError('empty')
+    elif text == '-':
+        head = ''
+    else:
+        head = text[0]
+    text = text.strip()
+    return head, text.upper()
+def evens(n):
+    yield 0
+    for at in range(1, n):
+        if at % 2 == 0: yield at
+class Bag:
+    def __init__(self):
+        self.items = [1]
+    def __len__(self): return len(self.items)
+head, rest = split('ab')
+rest.lower(), list(evens(3)), len(Bag())`;
  const versions = await brokenVersions('a.py', diff, [1, 3, 5, 9, 11, 12, 14, 18]);
  const cwd = tempFolder(filesOf(versions, (at) => `v${at}.py`));
  expectToRun(cwd, 'python3', '-c', versions.map((_, at) => `import v${at}`).join('\n'));
});
