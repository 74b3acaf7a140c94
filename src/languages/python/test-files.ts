import { baseName } from '../../text/paths.js';
import { codeOnly, type TestFiles } from '../test-files.js';

const FROM_IMPORT = /^[ \t]*from +(\.*)([\w.]*) +import +(\([^()]*\)|.*)/gm;
const PLAIN_IMPORT = /^[ \t]*import +(.*)/gm;

const namesIn = (list: string): string[] => list.split(',').flatMap((item) => /[\w.]+/.exec(item)?.[0] ?? []);
const asPath = (module: string): string => module.replaceAll('.', '/');

function declaredTests(text: string): string[] {
  const names: string[] = [];
  let [isInTestClass, isFixture] = [false, false];
  for (const line of codeOnly(text, testFiles).split('\n')) {
    if (/^\w/.test(line)) isInTestClass = /^class (?:Test|\w+\(.*TestCase)/.test(line);
    const [, indent, name] = /^( {4}|\t)?(?:async )?def (\w+)/.exec(line) ?? [];
    if (name?.startsWith('test') && !isFixture && (!indent || isInTestClass)) names.push(name);
    isFixture = !name && (isFixture || /^\s*@(?:\w+\.)?fixture\b/.test(line));
  }
  return names;
}

function imports(text: string): string[] {
  const code = codeOnly(text, testFiles);
  const plain = [...code.matchAll(PLAIN_IMPORT)].flatMap(([, list = '']) => namesIn(list).map(asPath));
  // `from a import b` may name a module `a/b`.
  const from = [...code.matchAll(FROM_IMPORT)].flatMap(([, dots = '', module = '', list = '']) => {
    const folder = dots ? ['.', ...Array(dots.length - 1).fill('..')] : [];
    const path = [...folder, asPath(module)].filter(Boolean).join('/');
    return [path, ...namesIn(list).map((name) => `${path}/${name}`)];
  });
  return [...plain, ...from];
}

export const testFiles: TestFiles = {
  // Triple quotes are mostly documentation.
  commentOrString: /(#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$))|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g,
  holdsTests: (path, text) =>
    baseName(path) !== 'conftest.py' &&
    (/^(?:test_.*|.*_test|tests?)\.py$/.test(baseName(path)) || declaredTests(text).length > 0),
  declaredTests,
  imports,
  definitions: [
    /\b(?:def|class) +(\w+)/g, // def peek
    /(?:^|\bself\.)(\w+) *(?::[^=\n]{1,80})?=(?!=)/gm, // LIMIT = 9
  ],
  ambient: /^conftest\.py$/,
};
