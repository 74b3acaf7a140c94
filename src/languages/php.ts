import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly, wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, DOUBLE_QUOTED, SINGLE_QUOTED } from './syntax.js';

export const php: Language = {
  name: 'php',
  files: /\.php$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(DOUBLE_QUOTED, SINGLE_QUOTED),
    opensTest: wording(atLineStart(/(?:it|test)\(\s*['"]/, /#\[Test\]/), '#[Test]'),
    namesTest: wording(atLineStart(/(?:public )?function test/), 'public function testRoundsUp()'),
    skipsFromInside: wording(
      atLineStart(/(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/),
      '$this->markTestSkipped();',
    ),
    asksIfTested: anyWordingExactly(
      { pattern: /runningUnitTests\(/, example: 'app()->runningUnitTests()' },
      { pattern: /defined\( ?['"]PHPUNIT_/, example: "defined('PHPUNIT_COMPOSER_INSTALL')" },
      { pattern: /environment\( ?['"]testing['"]/, example: "App::environment('testing')" },
      { pattern: /APP_ENV.{1,12}['"]test(?:ing)?['"]/, example: "getenv('APP_ENV') === 'test'" },
    ),
  },
  assertions: {
    opens: wording(
      /(?:\$this->|\b(?:self|static|Assert)::|->|(?<![\w>:$]))(?:assert\w*|expect(?:Exception\w*)?)(?=\()/,
      '$this->assertSame(3, $total);',
    ),
    fails: wording(/(?:\$this->|self::)fail\(/, '$this->fail();'),
    catchesFailure: wording(
      /\bcatch ?\(.*(?:\b(?:Throwable|Exception|AssertionFailedError|ExpectationFailedException))\b/,
      '} catch (Throwable $e) {',
    ),
  },
};
