import { captured, codeOnly, type TestFiles } from '../test-files.js';

const COMMENT_OR_STRING = new RegExp(
  [
    /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/, // // comment
    /\b[bc]?r(?<hashes>#*)"[\s\S]*?(?:"\k<hashes>|$)/, // r#"raw"#
    /"(?:[^"\\]|\\[\s\S]?)*(?:"|$)/, // "text"
    /'(?:[^'\\]|\\.[^']{0,8})'/, // '{', '\u{7b}'
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const TEST_FUNCTION = /#\[(?:\w+::)?(?:rs)?test\b[^{};]{0,500}?\bfn (\w+)/g;

export const testFiles: TestFiles = {
  commentOrString: COMMENT_OR_STRING,
  holdsTests: (path, text) => /#\[(?:\w+::)?\w*test\b/.test(text) || /(?:^|\/)tests\/[^/]+\.rs$/.test(path),
  declaredTests: (text) => captured(codeOnly(text, testFiles), TEST_FUNCTION),
};
