import { captured, type TestFiles, withoutComments } from '../test-files.js';

const TYPE_TESTS = /\.(?:(?:test|spec)-d|tst)\.[cm]?tsx?$/;
const OPENS_TESTS = /(?:^|; )(?:await )?(?:describe|suite|test|it)[.(]/m;
const OPENS_INNER_TESTS = /^[ \t]+(?:describe|suite|test|it)(?:\.\w+)?\(\s*['"`]/m;
/** A title with `%`, `$` or an escape reads otherwise in a report. */
const TITLE = /^[ \t]*(?:it|test)(?:\.(?:only|skip|concurrent))?\(\s*['"`]([^'"`\\%$\n]+)['"`]\s*,/gm;
const IMPORT = /\b(?:from|import|require|importActual|requireActual)\s{0,9}(?:\(\s{0,9})?['"`]([^'"`\n]+)['"`]/g;
const TEMPLATE = /`(?:[^`\\]|\\[\s\S])*`/g;

/** Tests inside a function run with the file, unless it only exports that function for others to call. */
function opensTests(text: string): boolean {
  return OPENS_TESTS.test(text) || (OPENS_INNER_TESTS.test(text) && !/^(?:export |(?:module\.)?exports\b)/m.test(text));
}

export const testFiles: TestFiles = {
  commentOrString:
    /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))|\\.|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`(?:[^`\\]|\\[\s\S])*`?/g,
  holdsTests: (path, text) => /[._-](?:test|spec)\.\w+$/.test(path) || TYPE_TESTS.test(path) || opensTests(text),
  declaredTests(text) {
    // A template of several lines may hold the source of a test, as a fixture.
    const code = withoutComments(text, testFiles).replace(TEMPLATE, (found) => (found.includes('\n') ? '' : found));
    return captured(code, TITLE).map((title) => title.trim());
  },
  imports: (text) => captured(withoutComments(text, testFiles), IMPORT),
  definitions: [
    /\b(?:function\*?|class|enum) +([\w$]+)/g, // function clamp
    /^(?:export +)?(?:const|let|var) +([\w$]+)(?![\w$]| *= *require\()/gm, // export const limits
    /\b(?:exports|prototype|this)\.([\w$]+) *=(?!=)/g, // exports.limits =
    /(?<![\w$])([\w$]+) *[:=] *(?:async +)?(?:function\b|(?:\([^()\n]*\)|[\w$]+) *=>)/g, // clamp: (n) =>
    /(?<![\w$.])([\w$]+)\([^()\n]*\)(?:: [^{\n]{1,80})? *\{/g, // size() {
  ],
  typeTests: TYPE_TESTS,
};
