import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly, wording } from '../text/wordings.js';
import type { Language } from './language.js';
import { atLineStart, CHARACTER, DOUBLE_QUOTED, TRIPLE_QUOTED } from './syntax.js';

/** Java, Kotlin, Scala and Groovy, which share their test frameworks. */
export const jvm: Language = {
  name: 'jvm',
  files: /\.(?:java|kt|scala|groovy)$/,
  syntax: {
    comment: '//',
    strings: anyOfExactly(TRIPLE_QUOTED, DOUBLE_QUOTED, CHARACTER),
    opensTest: wording(atLineStart(/@(?:Parameterized|Repeated)?Test\b/, /(?:it|test)\(\s*"/), '@Test'),
    skips: wording(atLineStart(/@(?:Disabled|Ignore)\b/, /@Test\(.*\benabled ?= ?false/), '@Disabled'),
    skipsFromInside: wording(atLineStart(/(?:\w+\.)?assume(?:True\(false|False\(true)\b/), 'assumeTrue(false);'),
    expectsFailure: wording(
      atLineStart(/@Test\(expected(?:Exceptions)? ?=/, /@(?:ExpectedToFail|PendingFeature)\b/),
      '@Test(expected = IOException.class)',
    ),
    asksIfTested: anyWordingExactly(
      {
        pattern: /(?:forName|startsWith|contains)\("(?:org\.)?(?:junit|testng)\b/,
        example: 'Class.forName("org.junit.Test")',
      },
      {
        pattern: /"(?:surefire\.\w|org\.gradle\.test\.worker")/,
        example: 'System.getProperty("org.gradle.test.worker")',
      },
    ),
  },
  assertions: {
    opens: anyWordingExactly(
      {
        pattern: /(?<![\w.])(?:\w+\.){0,6}(?:assert\w*|verify(?:No\w+)?|expectThrows)(?= ?[(<{])/,
        example: 'assertEquals(3, total);',
      },
      { pattern: /(?<![\w.])assert(?= )/, example: 'assert total == 3' },
    ),
    follows: wording(
      /[ .](?:should|must)(?:(?:Be|Not|Equal|Contain|Have|Throw|Match|Start|End)\w*)?\b(?=[ (<])/,
      'total shouldBe 3',
    ),
    fails: wording(/(?<![\w.])(?:Assert\w*\.)?fail\(/, 'fail();'),
    catchesFailure: wording(/\bcatch ?\(.*\b(?:Assertion\w*Error|Throwable|Error)\b/, '} catch (AssertionError e) {'),
    ignoresFailure: wording(/^\s*runCatching \{/, 'runCatching {'),
  },
};
