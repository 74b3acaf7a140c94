import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED } from './syntax.js';

export const ruby: Language = {
  name: 'ruby',
  files: /\.rb$/,
  syntax: {
    comment: '#',
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: atLineStart(/(?:test|it) ["']|it\(\s*["']/, /def test_/),
    skips: atLineStart(/x(?:it|describe|context)[( ]\s*['"]/),
    skipsFromInside: atLineStart(/skip(?: ['"]|$)/),
    focuses: atLineStart(/f(?:it|describe|context)[( ]\s*['"]/),
    expectsFailure: atLineStart(/pending(?:[ (]['"]|$)/),
    asksIfTested:
      /\bRails\.env(?:\.test\?| [!=]= ['"]test)|_ENV['"]\] [!=]= ['"]test['"]|defined\?\((?:RSpec|Minitest)\)/,
  },
  assertions: {
    opens: /(?<![\w.:])(?:expect(?= ?[({])|is_expected\b|(?:assert|refute)\w*(?=[ (]))/,
    follows: /\.(?:should(?:_not)?|must_\w+|wont_\w+)\b/,
    fails: /\bflunk\b/,
    catchesFailure: /\brescue .*(?:\bException|ExpectationNotMetError|Minitest::Assertion)\b/,
  },
};
