import { anyWordingExactly, wording } from '../../text/wordings.js';
import type { Assertions, Language } from '../language.js';
import { breaking } from './breaks.js';
import { failures } from './failures.js';
import { syntax } from './syntax.js';
import { testFiles } from './test-files.js';

const assertions: Assertions = {
  opens: anyWordingExactly(
    { pattern: /(?<![\w.])assert\b/, example: 'assert total == 3' },
    { pattern: /(?<![\w.])(?:\w+\.){0,6}_?assert\w+(?=\()/, example: 'self.assertEqual(total, 3)' },
    { pattern: /(?<![\w.])(?:pytest\.)?(?:raises|warns)(?=\()/, example: 'with pytest.raises(KeyError):' },
    { pattern: /(?<![\w.])expect(?=\()/, example: 'expect(button).to_be_visible()' },
  ),
  fails: wording(/\b(?:(?:pytest|self)\.fail\(|raise AssertionError\b)/, 'pytest.fail(reason)'),
  catchesFailure: wording(/\bexcept(?:\s*:|\b.*\b(?:AssertionError|(?:Base)?Exception)\b)/, 'except AssertionError:'),
  ignoresFailure: wording(
    /\bwith (?:contextlib\.)?suppress\(.*\b(?:AssertionError|(?:Base)?Exception)\b/,
    'with suppress(AssertionError):',
  ),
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
