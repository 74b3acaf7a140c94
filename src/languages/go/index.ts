import { anyWordingExactly, wording } from '../../text/wordings.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyWordingExactly(
    {
      pattern: /(?<![\w.])(?:assert|require|must|qt|is)\.(?!New\b)[A-Z]\w*(?=\()/,
      example: 'assert.Equal(t, 3, total)',
    },
    {
      pattern:
        /(?<![\w.])(?:s|suite)\.(?:(?:Require|Assert)\(\)\.\w+|(?:Not?)?(?:Equal\w*|Nil|Error|True|False|Len|Contains))(?=\()/,
      example: 's.Require().NoError(err)',
    },
    {
      pattern: /(?<![\w.])(?:\w+\.)?(?:Expect|(?:[aA]ssert|require)[A-Z]\w*|Assert)(?=\()/,
      example: 'Expect(total).To(Equal(3))',
    },
  ),
  fails: wording(/\b(?:t|tb|tt|b)\.(?:Errorf?|Fatalf?|Fail(?:Now)?)\(/, 't.Fatal(err)'),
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
