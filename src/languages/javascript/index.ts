import { anyWordingExactly, wording } from '../../text/wordings.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyWordingExactly(
    {
      pattern: /(?<![\w$.])(?:(?:t|ctx|chai)\.)?(?:expect(?:\.soft|\.poll|[A-Z]\w*)?|assert\w*(?:\.\w+){0,2})(?=[(<])/,
      example: 'expect(total).toBe(3);',
    },
    // AVA and tap.
    {
      pattern:
        /(?<![\w$.])t\.(?:is|not|true|false|truthy|falsy|ok|notOk|like|regex|match|has|type|error|snapshot)(?=\()/,
      example: 't.is(total, 3);',
    },
    {
      pattern: /(?<![\w$.])t\.(?:\w*(?:[eE]qual|[sS]ame|[tT]hrows?)\w*|rejects|resolves|pass)(?=\()/,
      example: 't.deepEqual(rows, []);',
    },
    // SuperTest and Cypress.
    { pattern: /(?<=^\s{0,40})\.(?:expect|should)(?=\()/m, example: '  .expect(200)' },
  ),
  follows: wording(/\.should\b/, 'total.should.equal(3);'),
  catchesFailure: wording(/(?<!\.)\bcatch\b/, '} catch {'),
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
