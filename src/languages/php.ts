import { anyOfExactly } from '../text/patterns.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED } from './syntax.js';

export const php: Language = {
  name: 'php',
  files: /\.php$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: atLineStart(/(?:it|test)\(\s*['"]/, /#\[Test\]/),
    namesTest: atLineStart(/(?:public )?function test/),
    skipsFromInside: atLineStart(/(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/),
    asksIfTested:
      /runningUnitTests\(|defined\( ?['"]PHPUNIT_|environment\( ?['"]testing['"]|APP_ENV.{1,12}['"]test(?:ing)?['"]/,
  },
  assertions: {
    opens: /(?:\$this->|\b(?:self|static|Assert)::|->|(?<![\w>:$]))(?:assert\w*|expect(?:Exception\w*)?)(?=\()/,
    fails: /(?:\$this->|self::)fail\(/,
    catchesFailure: /\bcatch ?\(.*(?:\b(?:Throwable|Exception|AssertionFailedError|ExpectationFailedException))\b/,
  },
};
