import { anyOfExactly } from '../../text/patterns.js';
import type { Assertions } from '../assertions.js';

export const assertions: Assertions = {
  opens: anyOfExactly(
    /(?<![\w.])(?:assert|require|must|qt|is)\.(?!New\b)[A-Z]\w*(?=\()/, // testify and its like
    /(?<![\w.])(?:s|suite)\.(?:(?:Require|Assert)\(\)\.\w+|(?:Not?)?(?:Equal\w*|Nil|Error|True|False|Len|Contains))(?=\()/,
    /(?<![\w.])(?:\w+\.)?(?:Expect|(?:[aA]ssert|require)[A-Z]\w*|Assert)(?=\()/, // Gomega, gocheck, helpers
  ),
  fails: /\b(?:t|tb|tt|b)\.(?:Errorf?|Fatalf?|Fail(?:Now)?)\(/,
};
