import { anyOfExactly } from '../../text/patterns.js';
import type { Assertions } from '../assertions.js';

export const assertions: Assertions = {
  opens: anyOfExactly(
    /(?<![\w$.])(?:(?:t|ctx|chai)\.)?(?:expect(?:\.soft|\.poll|[A-Z]\w*)?|assert\w*(?:\.\w+){0,2})(?=[(<])/, // Jest, node:assert
    /(?<![\w$.])t\.(?:is|not|true|false|truthy|falsy|ok|notOk|like|regex|match|has|type|error|snapshot)(?=\()/, // AVA, tap
    /(?<![\w$.])t\.(?:\w*(?:[eE]qual|[sS]ame|[tT]hrows?)\w*|rejects|resolves|pass)(?=\()/,
    /(?<=^\s{0,40})\.(?:expect|should)(?=\()/m, // SuperTest, Cypress
  ),
  follows: /\.should\b/,
  catchesFailure: /(?<!\.)\bcatch\b/,
};
