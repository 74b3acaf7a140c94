import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { graftTests, rustCode, rustTests } from './inline-tests.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: /(?<![\w.:])(?:\w+::)?(?:prop_)?assert\w*!?(?=[([{])/,
  fails: /\bpanic!/,
  ignoresFailure: /\blet _ = (?:\w+::)*catch_unwind\(/,
};

export const rust: Language = {
  name: 'rust',
  files: /\.rs$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
  inlineTests: { code: rustCode, tests: rustTests, graft: graftTests },
};
