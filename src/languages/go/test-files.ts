import { captured, codeOnly, type TestFiles } from '../test-files.js';

/** An example runs only if it has an `Output:` comment, so none is expected to. */
const TEST_FUNCTION = /^func (?:\(.*?\) )?((?:Test|Fuzz)(?![a-z]|Main\()[\p{L}\d_]*)\(/gmu;

export const testFiles: TestFiles = {
  commentOrString: /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?/g,
  holdsTests: (path, text) =>
    path.endsWith('_test.go') && /^func (?:\(.*\) )?(?:Test(?!Main\()|Example|Fuzz)/m.test(text),
  declaredTests: (text) => captured(codeOnly(text, testFiles), TEST_FUNCTION),
  ambient: /_test\.go$/,
};
