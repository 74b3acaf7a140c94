import { anyOfExactly } from '../../text/patterns.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyOfExactly(
    /(?<![\w.])assert\b/,
    /(?<![\w.])(?:\w+\.){0,6}_?assert\w+(?=\()/, // self.assertEqual(, send.assert_called_once(
    /(?<![\w.])(?:pytest\.)?(?:raises|warns)(?=\()/,
    /(?<![\w.])expect(?=\()/, // Playwright
  ),
  fails: /\b(?:pytest|self)\.fail\(|\braise AssertionError\b/,
  catchesFailure: /\bexcept(?:\s*:|\b.*\b(?:AssertionError|(?:Base)?Exception)\b)/,
  ignoresFailure: /\bwith (?:contextlib\.)?suppress\(.*\b(?:AssertionError|(?:Base)?Exception)\b/,
};

export const python: Language = {
  name: 'python',
  files: /\.py$/,
  syntax,
  assertions,
  breaking,
  failures,
  testFiles,
};
