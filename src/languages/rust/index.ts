import { wording } from '../../text/wordings.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { graftTests, rustCode, rustTests } from './inline-tests.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: wording(/(?<![\w.:])(?:\w+::)?(?:prop_)?assert\w*!?(?=[([{])/, 'assert_eq!(total, 3);'),
  fails: wording(/\bpanic!/, 'panic!();'),
  ignoresFailure: wording(/\blet _ = (?:\w+::)*catch_unwind\(/, 'let _ = std::panic::catch_unwind(|| {'),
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
