import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly, wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED } from './syntax.js';

export const ruby: Language = {
  name: 'ruby',
  files: /\.rb$/,
  syntax: {
    comment: '#',
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/(?:test|it) ["']|it\(\s*["']/, /def test_/), "it 'rounds up' do"),
    skips: wording(atLineStart(/x(?:it|describe|context)[( ]\s*['"]/), "xit 'rounds up' do"),
    skipsFromInside: wording(atLineStart(/skip(?: ['"]|$)/), "skip 'slow'"),
    focuses: wording(atLineStart(/f(?:it|describe|context)[( ]\s*['"]/), "fit 'rounds up' do"),
    expectsFailure: wording(atLineStart(/pending(?:[ (]['"]|$)/), 'pending'),
    asksIfTested: anyWordingExactly(
      { pattern: /\bRails\.env(?:\.test\?| [!=]= ['"]test)/, example: 'return if Rails.env.test?' },
      { pattern: /_ENV['"]\] [!=]= ['"]test['"]/, example: "ENV['RACK_ENV'] == 'test'" },
      { pattern: /defined\?\((?:RSpec|Minitest)\)/, example: 'defined?(RSpec)' },
    ),
  },
  assertions: {
    opens: wording(
      /(?<![\w.:])(?:expect(?= ?[({])|is_expected\b|(?:assert|refute)\w*(?=[ (]))/,
      'expect(total).to eq 3',
    ),
    follows: wording(/\.(?:should(?:_not)?|must_\w+|wont_\w+)\b/, 'total.must_equal 3'),
    fails: wording(/\bflunk\b/, 'flunk'),
    catchesFailure: wording(
      /\brescue .*(?:\bException|ExpectationNotMetError|Minitest::Assertion)\b/,
      'rescue Exception',
    ),
  },
};
