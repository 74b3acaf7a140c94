import { anyOfExactly } from '../../text/patterns.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyOfExactly(
    /(?<![\w.])(?:assert|require|must|qt|is)\.(?!New\b)[A-Z]\w*(?=\()/, // testify and its like
    /(?<![\w.])(?:s|suite)\.(?:(?:Require|Assert)\(\)\.\w+|(?:Not?)?(?:Equal\w*|Nil|Error|True|False|Len|Contains))(?=\()/,
    /(?<![\w.])(?:\w+\.)?(?:Expect|(?:[aA]ssert|require)[A-Z]\w*|Assert)(?=\()/, // Gomega, gocheck, helpers
  ),
  fails: /\b(?:t|tb|tt|b)\.(?:Errorf?|Fatalf?|Fail(?:Now)?)\(/,
};

export const go: Language = {
  name: 'go',
  files: /\.go$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
};
