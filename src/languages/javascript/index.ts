import { anyOfExactly } from '../../text/patterns.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyOfExactly(
    /(?<![\w$.])(?:(?:t|ctx|chai)\.)?(?:expect(?:\.soft|\.poll|[A-Z]\w*)?|assert\w*(?:\.\w+){0,2})(?=[(<])/, // Jest, node:assert
    /(?<![\w$.])t\.(?:is|not|true|false|truthy|falsy|ok|notOk|like|regex|match|has|type|error|snapshot)(?=\()/, // AVA, tap
    /(?<![\w$.])t\.(?:\w*(?:[eE]qual|[sS]ame|[tT]hrows?)\w*|rejects|resolves|pass)(?=\()/,
    /(?<=^\s{0,40})\.(?:expect|should)(?=\()/m, // SuperTest, Cypress
  ),
  follows: /\.should\b/,
  catchesFailure: /(?<!\.)\bcatch\b/,
};

export const javascript: Language = {
  name: 'javascript',
  files: /\.[cm]?[jt]sx?$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
};
